#pragma once

#include "gnomon/core/point.hpp"

namespace gnomon::exact {

/// The doubles nearest to the one point that two segments share. They must share one, and not be parallel.
Point crossing(const Segment& first, const Segment& second);

/// A point given by doubles, or the unrounded crossing of two segments, which it borrows.
struct ExactPoint {
  ExactPoint(Point point) : rounded(point) {}  // NOLINT(*-explicit-*): every point is one
  ExactPoint(const Segment& a, const Segment& b) : ExactPoint(crossing(a, b), a, b) {}
  ExactPoint(Point nearest, const Segment& a, const Segment& b) : rounded(nearest), first(&a), second(&b) {}

  [[nodiscard]] bool is_crossing() const { return first != nullptr; }

  Point rounded;
  const Segment* first = nullptr;
  const Segment* second = nullptr;
};

/// The sign of a's coordinate less b's.
int compare_along(double Point::* axis, const ExactPoint& a, const ExactPoint& b);

/// The sign of a less b, by x and then y. Rounding keeps order, so only equal doubles need a second look.
inline int compare(const ExactPoint& a, const ExactPoint& b) {
  if (a.rounded.x != b.rounded.x) return a.rounded.x < b.rounded.x ? -1 : 1;
  const int along_x = compare_along(&Point::x, a, b);
  return along_x != 0 ? along_x : compare_along(&Point::y, a, b);
}

/// 1 if the point is left of the segment's line, -1 if it is right of it, and 0 if it is on it.
int side_of(const Segment& line, const ExactPoint& point);

}  // namespace gnomon::exact
