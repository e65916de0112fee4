#pragma once

#include <span>

#include "core/indexed_points.hpp"
#include "gnomon/core/context.hpp"

namespace gnomon::convex {

/// The points that may lie on the hull, in input order. `inner` is a counter-clockwise convex polygon on some of the
/// points; what is strictly inside it is dropped, and so are most repeats of an earlier point.
/// @throws InvalidInput if a coordinate is not finite.
PointBuffer hull_candidates(std::span<const Point> points, std::span<const Point> inner, const Context& context);

}  // namespace gnomon::convex
