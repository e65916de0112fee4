#pragma once

#include <cstdint>
#include <vector>

#include "core/indexed_points.hpp"
#include "gnomon/core/context.hpp"

namespace gnomon {

enum class Axis : std::uint8_t { x, y };

/// Points grouped into the leaves of a complete kd-tree. Node 1 is the root, node k has the children 2k and 2k + 1,
/// and cell i is node `cells() + i`.
///
/// 1. Along a node's axis, every point of its first child is strictly below every point of its second. So equal
///    points share a cell.
/// 2. A node whose sample cannot be cut passes all its points to the first child. Otherwise each child has at least
///    two distinct points.
struct Partition {
  std::vector<Axis> axes;      ///< For each inner node.
  std::vector<Index> offsets;  ///< Where each cell's points begin, and then the total.

  [[nodiscard]] std::size_t cells() const { return offsets.size() - 1; }
};

/// Copies the points into cells of about `cell_size` or fewer, keeping their order within a cell. The cuts are the
/// medians of a sample, so clusters and outliers do not unbalance them. There are at most 4096 cells.
/// @throws InvalidInput if `from` is a caller's input and a coordinate is not finite.
Partition partition(PointSource from, IndexedPoints to, std::size_t cell_size, const Context& context);

}  // namespace gnomon
