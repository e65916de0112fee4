#pragma once

#include <array>

#include "gnomon/core/context.hpp"
#include "gnomon/core/layer.hpp"

namespace gnomon {

/// Triangles on a set of points. Every index refers to `points`, except those in `neighbors`.
struct Triangulation {
  /// The input, in order and bit for bit.
  Array<Point> points;

  /// The corners of each triangle, counter-clockwise. No triangle is flat.
  Array<std::array<Index, 3>> triangles;

  /// `neighbors[t][k]` is the triangle across the side opposite corner k of triangle t, or `no_index`.
  Array<std::array<Index, 3>> neighbors;

  /// For each point, the vertex that stands for it: the first point equal to it. Only those appear elsewhere.
  Array<Index> representative;

  /// Every vertex on the convex hull, counter-clockwise from the least. If all lie on one line, in order along it.
  Array<Index> hull;

  /// 2 if there are triangles; 1 if the points lie on one line; 0 if they are all equal; -1 if there are none.
  int dimension = -1;
};

/// Each edge once, with its lower index first. Points on one line are joined to their neighbours along it. O(n).
Array<std::array<Index, 2>> edges(const Triangulation& triangulation);

/// One polygon for each triangle. The attributes `a`, `b` and `c` are the indices of its corners.
Layer to_layer(const Triangulation& triangulation, const Context& context = {});

/// The same for a triangulation of `source.points()`. Corners keep their Z and M, the CRS is kept, and `a`, `b` and `c`
/// are the corners' rows in `source`.
/// @throws InvalidInput if `source` has a different number of points.
Layer to_layer(const Triangulation& triangulation, const Layer& source, const Context& context = {});

/// Like `to_layer`, with one line for each of the `edges` and the attributes `a` and `b`.
Layer edges_to_layer(const Triangulation& triangulation, const Layer& source, const Context& context = {});

}  // namespace gnomon
