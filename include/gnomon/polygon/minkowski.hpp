#pragma once

#include "gnomon/core/context.hpp"
#include "gnomon/core/geometry.hpp"

// Sums of shapes. An operand is any geometry, valid or not, and means what it does to the Booleans. If one is no
// geometry, so is the result. The CRS is kept, and Z and M are not. The result is the same bytes for any number of
// threads. Each throws `InvalidInput` if the operands name different CRSs, and `LimitExceeded` if the sum of two
// vertices lies beyond the largest double.

namespace gnomon {

/// All points p + q for p in `a` and q in `b`: what `b` sweeps as its origin moves over `a`.
///
/// 1. Holes are kept where the other operand fits into them with room to spare. Sums of points and of parallel lines
///    are points and lines.
/// 2. The result is valid as doubles. The sum of two vertices is the nearest double, and crossings are rounded as in
/// the
///    Booleans, so an area that is narrower than an ulp may be lost.
///
/// O(n + m) for two strictly convex polygons. Otherwise O((s + k) log s), where the `convolution` has s = O(nm) edges
/// and k crossings; a long one is filled in short runs that are united in a tree.
Geometry minkowski_sum(const Geometry& a, const Geometry& b, const Context& context = {});

/// The erosion of `a` by `b`: all points p for which p + `b` lies in `a`. It is not the sum with `b` turned about.
///
/// 1. The result is the area of that set: places where `b` fits with no room to spare are left out, and so are the
///    points and lines of `a`.
/// 2. It is a polygon or a multi-polygon that is valid as doubles, and an empty polygon if `b` fits nowhere.
///
/// The time is that of the sum of `b` and the boundary of `a`.
/// @throws InvalidInput if `b` is empty, as it then fits everywhere.
Geometry minkowski_difference(const Geometry& a, const Geometry& b, const Context& context = {});

/// The closed curves that the edges of both operands make when they are merged by direction (Guibas, Ramshaw and Stolfi
/// 1983), as a multi-line. Each edge of one is moved to the vertices of the other that turn through its direction.
///
/// 1. Every vertex turns counter-clockwise, so a reflex one adds a loop. A line is followed there and back.
/// 2. Filled by the positive rule, the curves are the area of `minkowski_sum`. There are none for two holes, or for a
///    hole whose box is too small for that of the other ring.
///
/// O(n + m + s) for s edges in the result, once the operands are valid. Two convex polygons give one ring of n + m.
/// @throws LimitExceeded past 2^26 edges.
Geometry convolution(const Geometry& a, const Geometry& b, const Context& context = {});

}  // namespace gnomon
