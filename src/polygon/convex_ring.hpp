#pragma once

#include <span>

#include "gnomon/core/point.hpp"

namespace gnomon::polygon {

/// Whether a ring turns left at every vertex and goes round once, which makes it a valid shell. The ring does not
/// repeat its first vertex. Exact, O(n).
bool is_strictly_convex(std::span<const Point> ring);

/// Whether a path that is straight at `b` goes back the way it came.
inline bool reverses(Point a, Point b, Point c) { return (a < b) == (c < b); }

}  // namespace gnomon::polygon
