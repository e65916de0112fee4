#pragma once

#include <optional>
#include <string>
#include <vector>

#include "gnomon/core/context.hpp"
#include "gnomon/core/layer.hpp"

namespace gnomon {

struct DissolveOptions {
  std::vector<std::string> by{};      ///< Rows that agree in these attributes are a group. With none, all rows are.
  std::vector<std::string> sum{};     ///< Attributes to add up over each group. Nulls are skipped.
  std::vector<std::string> first{};   ///< Attributes to take from each group's first row.
  std::optional<double> grid_size{};  ///< Snap-round all groups together to multiples of this.
  double min_area = 0;                ///< Leave out each polygon that is smaller.
  std::string row_attribute{};        ///< If not empty, a new attribute that lists the rows of each group.
};

/// Unites the rows of each group.
///
/// 1. There is one row for each group, in order of first appearance, with the guarantees of `union_all`. Numbers are
///    compared by value, and rows whose value is null or absent are a group too.
/// 2. Neighbouring groups have identical vertices along their border, with no gap or overlap between them. Among rows
///    whose boxes each meet dozens of others, that holds for borders with shared vertices that no other row crosses.
/// 3. Any other attribute, and the id, keeps its value where the rows of a group agree. Where they differ it is null,
///    and a warning names it.
///
/// O((n + k) log n) for n vertices and k crossings. A group whose rows overlap heavily is united on its own first, so
/// most crossings deep inside it do not count.
/// @throws InvalidInput if an attribute is unknown or named twice, a value to add up is not a number, the layer has
/// `row_attribute` already, or an option is out of range.
Layer dissolve(const Layer& layer, const DissolveOptions& options = {}, const Context& context = {});

}  // namespace gnomon
