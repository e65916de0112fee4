#pragma once

#include <array>
#include <span>

#include "gnomon/core/context.hpp"
#include "gnomon/core/layer.hpp"

namespace gnomon {

struct ConvexHullOptions {
  bool keep_collinear = false;  ///< List every point on the boundary, not only the corners.
};

/// The convex hull of points in the plane. Every index refers to the input.
struct ConvexHull {
  /// Counter-clockwise from the least point, by x and then y. If all lie on one line, in order along it.
  Array<Index> vertices;

  /// The point of each of the `vertices`.
  Array<Point> coordinates;

  /// The edges: each vertex with the next, and in dimension 2 the last with the first.
  Array<std::array<Index, 2>> facets;

  /// 2 for a polygon; 1 if the points lie on one line; 0 if they are all equal; -1 if there are none.
  int dimension = -1;
};

/// The smallest convex set that holds the points.
///
/// 1. Every decision is exact: each vertex is a strict corner, and no point lies outside.
/// 2. With `keep_collinear`, every distinct point on the boundary is a vertex.
/// 3. Of equal points, the first is used.
/// 4. The result is the same bytes for any number of threads.
///
/// O(n log n) at worst. One pass in vector code drops the points inside the hull of a sample, which is nearly all of
/// them unless most are near the boundary; the rest go through the monotone chain (Andrew 1979).
/// @throws InvalidInput if a coordinate is not finite.
ConvexHull convex_hull(std::span<const Point> points, const ConvexHullOptions& options = {},
                       const Context& context = {});

/// The hull of a geometry's vertices: a polygon, a line or a point by its dimension, and an empty polygon if there are
/// none. Vertices keep their Z and M, and the CRS is kept.
Geometry convex_hull(const Geometry& geometry, const ConvexHullOptions& options = {}, const Context& context = {});

/// One row, with the hull as a geometry.
Layer to_layer(const ConvexHull& hull);

/// The same for a hull of `source.points()`, keeping Z, M and the CRS.
/// @throws InvalidInput if `source` does not have the hull's vertices.
Layer to_layer(const ConvexHull& hull, const Layer& source);

}  // namespace gnomon
