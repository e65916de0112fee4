#pragma once

#include <functional>
#include <span>

#include "gnomon/core/geometry.hpp"
#include "support/oracle.hpp"

// Segments, rings and areas by brute force. Signs and areas are exact, and no code is shared with the library.

namespace gnomon::test::oracle {

/// What `orientation` gives, but cheap enough for millions of calls.
int side(Point a, Point b, Point p);

/// Whether the point lies on the closed segment.
bool is_on(const Segment& segment, Point p);

/// Whether two segments share just one point, strictly inside both.
bool cross(const Segment& first, const Segment& second);

/// Where the lines of two segments meet. They must not be parallel.
Vector crossing(const Segment& first, const Segment& second);

/// The winding number of a closed ring round the point just after the start of `probe`, which is not on the ring.
int winding_number(std::span<const Point> ring, const Segment& probe);

/// Whether a point that is on no ring lies in a polygon, valid or not: inside its shell by the non-zero rule, and in
/// none of its holes.
bool fills(const Geometry& geometry, Point p);

/// Positive if the closed ring runs counter-clockwise.
Rational signed_area(std::span<const Point> ring);

/// The sum over all rings.
Rational signed_area(const Geometry& geometry);

/// The area of the points for which `keep(in a, in b)` holds, with unrounded crossings. O(n^4).
Rational area_where(const Geometry& a, const Geometry& b, const std::function<bool(bool, bool)>& keep);

/// The distance to the nearest segment, to within a hundredth of an ulp of the largest coordinate.
long double distance_to(std::span<const Segment> segments, Point p);

/// The gap between doubles at the largest coordinate.
double largest_ulp(std::span<const Segment> segments);

}  // namespace gnomon::test::oracle
