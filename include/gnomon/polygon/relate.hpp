#pragma once

#include <string>

#include "gnomon/core/context.hpp"
#include "gnomon/core/geometry.hpp"

// How two geometries lie to each other (Clementini, Di Felice and van Oosterom 1993). All of these guarantee:
//
// 1. The answer is exact: no crossing is rounded.
// 2. An operand is the union of its parts, and an invalid one has the meaning that `make_valid` gives it. So an edge
//    between two polygons is interior, and a line or a point adds nothing where a polygon already is.
// 3. The boundary of lines is where an odd number of them end. A point has none.
// 4. Each named predicate agrees with `relate`. It is quicker where boxes or single points settle the matter, and
//    skips the edges that are too far from the other operand to count.
//
// No geometry counts as an empty one. Each takes O((n + k) log n) for n vertices and k crossings, and throws
// `InvalidInput` if the operands name different CRSs.

namespace gnomon {

/// The DE-9IM matrix, row by row: the dimension of what the interior, boundary and exterior of `a` share with those of
/// `b`. Each of the nine characters is 0, 1, 2, or F for nothing.
std::string relate(const Geometry& a, const Geometry& b, const Context& context = {});

/// They share a point.
bool intersects(const Geometry& a, const Geometry& b, const Context& context = {});

/// They share no point.
bool disjoint(const Geometry& a, const Geometry& b, const Context& context = {});

/// `b` has points, and all of them are in `a`.
bool covers(const Geometry& a, const Geometry& b, const Context& context = {});

/// `b` covers `a`.
bool covered_by(const Geometry& a, const Geometry& b, const Context& context = {});

/// `a` covers `b`, and their interiors meet.
bool contains(const Geometry& a, const Geometry& b, const Context& context = {});

/// `b` contains `a`.
bool within(const Geometry& a, const Geometry& b, const Context& context = {});

/// They share a point, but their interiors do not.
bool touches(const Geometry& a, const Geometry& b, const Context& context = {});

/// Both are lines whose interiors meet in points only; or their dimensions differ, and the interior of the lower one
/// lies partly in the other's interior and partly in its exterior.
bool crosses(const Geometry& a, const Geometry& b, const Context& context = {});

/// Both have the dimension of what their interiors share, and the interior of each reaches outside the other.
bool overlaps(const Geometry& a, const Geometry& b, const Context& context = {});

/// They have the same points, however they are written. Two empty geometries are equal.
bool equals(const Geometry& a, const Geometry& b, const Context& context = {});

}  // namespace gnomon
