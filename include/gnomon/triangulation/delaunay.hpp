#pragma once

#include <span>

#include "gnomon/core/context.hpp"
#include "gnomon/triangulation/triangulation.hpp"

namespace gnomon {

/// The Delaunay triangulation: no point lies inside the circle of any triangle.
///
/// 1. The triangles tile the convex hull, and every distinct point is a vertex, however close to another.
/// 2. Every decision is exact. Of four points on one circle, the greatest by x and then y counts as just outside it, so
///    the set of triangles does not depend on the order of the input.
/// 3. The result is the same bytes for any number of threads.
/// 4. Equal points share a vertex. Points on one line give no triangle, and `dimension` says so.
///
/// O(n log n) expected, and about 70 bytes a point, result included. Small blocks are built by insertion along a
/// Hilbert curve (Lawson 1977, Buchin 2005) and merged by divide and conquer (Guibas and Stolfi 1985, Dwyer 1987).
/// @throws InvalidInput if a coordinate is not finite.
/// @throws LimitExceeded past 715,827,882 points.
Triangulation delaunay(std::span<const Point> points, const Context& context = {});

}  // namespace gnomon
