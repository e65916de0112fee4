#pragma once

#include "gnomon/core/geometry.hpp"

namespace gnomon {

/// The points in both of two convex shapes, each a polygon, a straight line or a point.
///
/// 1. Which vertices and crossings are in both is decided exactly. Vertices keep their bits, and a crossing is the
/// double
///    nearest to the exact one.
/// 2. The result is the convex hull of those, so it is convex and valid as doubles: a counter-clockwise polygon, a line
///    or a point. An empty one has the type of the operand of lower dimension.
/// 3. A ring may run either way and have repeated and collinear vertices. One without area is nothing.
/// 4. The CRS is kept, and Z and M are not.
///
/// O(n + m), by merging the lower and upper chains (Shamos and Hoey 1976).
/// @throws InvalidInput, which names the vertex, if an operand is not convex; or if they name different CRSs.
Geometry convex_intersection(const Geometry& a, const Geometry& b);

}  // namespace gnomon
