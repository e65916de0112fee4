#pragma once

#include "gnomon/core/array.hpp"
#include "gnomon/core/point.hpp"

namespace gnomon::polygon {

/// Bridges the dents on the right of a ring that a disc of that radius enters by no more than `tolerance`, which is at
/// most half the radius. Under a large radius few vertices are left. O(n).
///
/// Each step glues a triangle to the area on the ring's left. That area may come to overlap itself, but it stays a
/// surface without folds, which is all that `OffsetTracer` needs. The ring does not repeat its first vertex.
void bridge_dents(Array<Point>& ring, double radius, double tolerance);

}  // namespace gnomon::polygon
