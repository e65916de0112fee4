#pragma once

#include "gnomon/core/context.hpp"
#include "gnomon/core/layer.hpp"

namespace gnomon {

/// Rounds all rows together to multiples of `grid_size`, by snap rounding (Greene 1986, Hobby 1999).
///
/// 1. Every vertex is on the grid, and no boundary moves by more than half a cell along either axis. A size such as 0.1
///    stands for a tenth, so the third line is at 0.3.
/// 2. Shared borders stay shared, with identical vertices, and areas that did not overlap still do not.
/// 3. The result is valid as doubles. An area that is left without width and a line that is left without length go, and
///    a warning counts the rows that became empty. Other lines keep their direction and stay in one piece.
/// 4. Rows keep their order, attributes, Z and M. The result is the same bytes for any number of threads.
///
/// O((n + k) log n) for n vertices, and k crossings and passes of an edge through a cell that has a vertex.
/// @throws InvalidInput unless the size is positive, finite, and coarser than the doubles at the largest coordinate.
Layer snap_to_grid(const Layer& layer, double grid_size, const Context& context = {});
Geometry snap_to_grid(const Geometry& geometry, double grid_size, const Context& context = {});

}  // namespace gnomon
