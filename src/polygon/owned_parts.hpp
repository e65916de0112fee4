#pragma once

#include <optional>
#include <span>
#include <vector>

#include "gnomon/core/context.hpp"
#include "gnomon/core/layer.hpp"
#include "search/box_tree.hpp"

// Decides by boxes which parts of layers must go into an arrangement, and which must go into the same one.

namespace gnomon::polygon {

/// A point, line or polygon that is not empty. It borrows its geometry.
struct OwnedPart {
  Part part;
  Dimensions dimensions;
  Index owner;
  Box box;                      ///< Holds it wherever snapping may move it.
  std::optional<Box> window{};  ///< As for `Operands::add`.
};

/// Always in order of their owners.
using OwnedParts = std::vector<OwnedPart>;

void add_parts(OwnedParts& parts, const Geometry& geometry, Index owner, const std::optional<double>& grid_size);

/// Row i is owner `first_owner + i`.
OwnedParts parts_of(const Layer& layer, Index first_owner, const std::optional<double>& grid_size);

/// Tells what of other parts is near these. It borrows them.
class Vicinity {
 public:
  Vicinity(std::span<const OwnedPart> parts, const Context& context);

  /// The others whose boxes meet one of these, each with a window round those that it meets.
  [[nodiscard]] OwnedParts narrow(std::span<const OwnedPart> others) const;

  /// Those of these whose boxes meet the box round all the others.
  [[nodiscard]] OwnedParts around(std::span<const OwnedPart> others) const;

 private:
  std::span<const OwnedPart> parts_;
  search::BoxTree tree_;
};

/// Whether the boxes of the lines and polygons meet dozens of others on average, as those of a tiling do not.
bool is_crowded(std::span<const OwnedPart> parts, const Context& context);

/// Sets of whole owners whose boxes do not meet those of another set. Small ones are gathered, to make a task.
std::vector<OwnedParts> clusters_of(OwnedParts parts, const Context& context);

/// Sets of whole owners that share no vertex with another set. Owners of a single point are gathered.
std::vector<OwnedParts> families_of(const OwnedParts& parts);

}  // namespace gnomon::polygon
