#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "polygon/owned_parts.hpp"
#include "polygon/pieces.hpp"

namespace gnomon::polygon {

/// Cuts the parts of layers into pieces, with an arrangement for each cluster of them.
class LayerCutter {
 public:
  /// @throws InvalidInput if the grid size or the area is out of range.
  LayerCutter(const PieceRules& rules, const std::optional<double>& grid_size, double min_area);

  /// The pieces that are not empty, by source.
  [[nodiscard]] std::vector<Piece> cut(OwnedParts parts, const Context& context) const;

  /// The same, with `parts_for(i)` cut on its own for each i below `count`.
  [[nodiscard]] std::vector<Piece> cut_each(std::size_t count, const std::function<OwnedParts(std::size_t)>& parts_for,
                                            const Context& context) const;

 private:
  [[nodiscard]] std::vector<Piece> cut_together(const OwnedParts& parts, const Context& context) const;

  PieceRules rules_;
  arrangement::NodingOptions noding_;
  double min_area_;
};

/// Sets the attribute in which a caller asked to be told the source rows, unless it has no name.
/// @throws InvalidInput if the layer has it already.
void add_row_attribute(Layer& layer, Column rows);

}  // namespace gnomon::polygon
