#include "exact/signs.hpp"

#include "exact/tiers.hpp"

namespace gnomon::exact {
namespace {

/// Whether the four points, in any order, have only two values of x and two of y. Then they are corners of a rectangle,
/// the commonest tie in gridded data.
bool are_box_corners(const Point& a, const Point& b, const Point& c, const Point& d) {
  const auto has_two_values = [](double p, double q, double r, double s) {
    const double low = std::min(std::min(p, q), std::min(r, s));
    const double high = std::max(std::max(p, q), std::max(r, s));
    const auto is_end = [&](double v) { return static_cast<int>(v <= low) | static_cast<int>(v >= high); };
    return (is_end(p) & is_end(q) & is_end(r) & is_end(s)) != 0;
  };
  return has_two_values(a.x, b.x, c.x, d.x) && has_two_values(a.y, b.y, c.y, d.y);
}

}  // namespace

int unfiltered_orientation(const Point& a, const Point& b, const Point& c) {
  // Both products vanish for repeated points, and along a line parallel to an axis.
  if ((a.x == c.x || b.y == c.y) && (a.y == c.y || b.x == c.x)) return 0;
  return exact_sign<Orientation>(a, b, c);
}

int unfiltered_turn(const Segment& first, const Segment& second) {
  const auto& [a, b] = first;
  const auto& [c, d] = second;
  if ((a.x == b.x || c.y == d.y) && (a.y == b.y || c.x == d.x)) return 0;
  return exact_sign<Turn>(first, second);
}

int unfiltered_in_circle(const Point& a, const Point& b, const Point& c, const Point& d) {
  return are_box_corners(a, b, c, d) ? 0 : exact_sign<InCircle>(a, b, c, d);
}

int ring_orientation(std::span<const Point> ring) {
  std::size_t least = 0;
  for (std::size_t i = 1; i + 1 < ring.size(); ++i) {
    if (ring[i].x <= ring[least].x && ring[i] < ring[least]) least = i;
  }
  return orientation(ring[(least == 0 ? ring.size() - 1 : least) - 1], ring[least], ring[least + 1]);
}

// Raising one corner tilts the plane of the lifted triangle about the opposite side, and puts d below the plane if it
// is on that corner's side. No three distinct points of a circle are collinear, so one step always decides.
bool breaks_tie_inwards(const Point& a, const Point& b, const Point& c, const Point& d) {
  const Point* const greatest = &std::max(std::max(a, b), std::max(c, d));
  if (greatest == &d) return false;
  if (greatest == &a) return exact::orientation(d, b, c) > 0;
  if (greatest == &b) return exact::orientation(a, d, c) > 0;
  return exact::orientation(a, b, d) > 0;
}

}  // namespace gnomon::exact
