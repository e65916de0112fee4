#pragma once

#include <span>

#include "exact/filter.hpp"

// The predicates as the library's own loops call them: the filter inline, the rest out of line, and no check that the
// points are finite. The contracts are in gnomon/exact/predicates.hpp.

namespace gnomon::exact {

int unfiltered_orientation(const Point& a, const Point& b, const Point& c);
int unfiltered_in_circle(const Point& a, const Point& b, const Point& c, const Point& d);

inline int orientation(const Point& a, const Point& b, const Point& c) {
  const auto estimate = filtered<Orientation>(Orientation::differences(a, b, c));
  if (!estimate.is_certain()) [[unlikely]]
    return unfiltered_orientation(a, b, c);
  return 2 * static_cast<int>(estimate.value > 0) - 1;
}

int unfiltered_turn(const Segment& first, const Segment& second);

/// 1 if the second direction points to the left of the first, -1 if to the right, and 0 if they are parallel.
inline int turn(const Segment& first, const Segment& second) {
  const auto estimate = filtered<Turn>(Turn::differences(first, second));
  if (!estimate.is_certain()) [[unlikely]]
    return unfiltered_turn(first, second);
  return 2 * static_cast<int>(estimate.value > 0) - 1;
}

inline int in_circle(const Point& a, const Point& b, const Point& c, const Point& d) {
  const auto estimate = filtered<InCircle>(InCircle::differences(a, b, c, d));
  if (!estimate.is_certain()) [[unlikely]]
    return unfiltered_in_circle(a, b, c, d);
  return 2 * static_cast<int>(estimate.value > 0) - 1;
}

/// Settles a d that lies exactly on the circle of counter-clockwise a, b, c and differs from them.
bool breaks_tie_inwards(const Point& a, const Point& b, const Point& c, const Point& d);

/// Whether d is inside the circle of counter-clockwise a, b, c, where all four differ.
///
/// Of four points on one circle, the greatest by x and then y counts as just outside the circle of the others. That is
/// a symbolic perturbation of the lifted points (Devillers and Teillaud 2011), so all calls agree with each other, and
/// the Delaunay triangulation that they define depends on nothing but the coordinates.
inline bool is_inside_circle(const Point& a, const Point& b, const Point& c, const Point& d) {
  const int side = exact::in_circle(a, b, c, d);
  return side != 0 ? side > 0 : breaks_tie_inwards(a, b, c, d);
}

/// 1 if a simple closed ring without repeated vertices runs counter-clockwise, and -1 if it runs clockwise. O(n).
int ring_orientation(std::span<const Point> ring);

/// For p on the line through a and b: whether it is strictly between them.
inline bool is_strictly_between(const Point& a, const Point& b, const Point& p) {
  return (a < p && p < b) || (b < p && p < a);
}

}  // namespace gnomon::exact
