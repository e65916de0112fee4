#include "exact/crossing.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <optional>

#include "exact/construction.hpp"
#include "exact/crossing_bracket.hpp"
#include "exact/signs.hpp"

namespace gnomon::exact {
namespace {

/// The coordinate, if one of the segments keeps it constant.
std::optional<double> shared_coordinate(double Point::* axis, const Segment& first, const Segment& second) {
  if (first.from.*axis == first.to.*axis) return first.from.*axis;
  if (second.from.*axis == second.to.*axis) return second.from.*axis;
  return std::nullopt;
}

template <class Wide>
std::optional<Point> crossing_if_certain(const Segment& first, const Segment& second) {
  CrossingBracket<Wide> bracket(first, second);
  if (!bracket.is_safe) return std::nullopt;
  for (const auto axis : {&Point::x, &Point::y}) {
    if (bracket.low.*axis == bracket.high.*axis) continue;
    const std::optional<double> shared = shared_coordinate(axis, first, second);
    if (!shared) return std::nullopt;
    bracket.low.*axis = *shared;
  }
  return bracket.low;
}

/// Plain doubles settle most crossings of segments that are short beside their coordinates. The 64 digits of x87 settle
/// about 97 in 100 of any, several times faster than an `Estimate`.
std::optional<Point> quick_crossing(const Segment& first, const Segment& second) {
  const auto& [a, b] = first;
  if (32 * (std::abs(b.x - a.x) + std::abs(b.y - a.y)) < std::min(std::abs(a.x), std::abs(a.y))) {
    if (const std::optional<Point> point = crossing_if_certain<double>(first, second)) return point;
  }
  if constexpr (std::numeric_limits<long double>::digits != 64) return std::nullopt;
  return crossing_if_certain<long double>(first, second);
}

template <class Number>
Fractions<Number, 2> fractions_of(const Segment& first, const Segment& second) {
  const Number x(first.from.x);
  const Number y(first.from.y);
  const Number ab_x = Number(first.to.x) - x;
  const Number ab_y = Number(first.to.y) - y;
  const Number cd_x = Number(second.to.x) - Number(second.from.x);
  const Number cd_y = Number(second.to.y) - Number(second.from.y);
  const Number along = determinant(Number(second.from.x) - x, Number(second.from.y) - y, cd_x, cd_y);
  const Number weight = determinant(ab_x, ab_y, cd_x, cd_y);
  return {{x * weight + ab_x * along, y * weight + ab_y * along}, weight};
}

template <class Number>
Fractions<Number, 2> fractions_of(const ExactPoint& point) {
  if (point.is_crossing()) return fractions_of<Number>(*point.first, *point.second);
  return {{Number(point.rounded.x), Number(point.rounded.y)}, Number(1.0)};
}

int denominator_sign(const ExactPoint& point) { return point.is_crossing() ? turn(*point.first, *point.second) : 1; }

bool is_on(const Segment& line, Point p) { return orientation(line.from, line.to, p) == 0; }

/// Whether rounding lost nothing, as is common on grids.
bool is_unrounded(const ExactPoint& point) {
  return !point.is_crossing() || (is_on(*point.first, point.rounded) && is_on(*point.second, point.rounded));
}

bool is_unrounded(double Point::* axis, const ExactPoint& point) {
  return !point.is_crossing() || shared_coordinate(axis, *point.first, *point.second) || is_unrounded(point);
}

bool is_made_from(const ExactPoint& point, const Segment& segment) {
  const Segment reversed{segment.to, segment.from};
  return point.is_crossing() &&
         (*point.first == segment || *point.second == segment || *point.first == reversed || *point.second == reversed);
}

}  // namespace

Point crossing(const Segment& first, const Segment& second) {
  // Adding zero gives a zero one sign, whichever way it was reached.
  if (const std::optional<Point> p = quick_crossing(first, second)) return {p->x + 0.0, p->y + 0.0};
  const auto nearest = construct([&]<class Number>(const Number&) { return fractions_of<Number>(first, second); });
  if (!nearest) throw InvalidInput("parallel segments have no crossing");
  return {(*nearest)[0] + 0.0, (*nearest)[1] + 0.0};
}

int compare_along(double Point::* axis, const ExactPoint& a, const ExactPoint& b) {
  if (a.rounded.*axis != b.rounded.*axis) return a.rounded.*axis < b.rounded.*axis ? -1 : 1;
  if (a.is_crossing() && is_made_from(b, *a.first) && is_made_from(b, *a.second)) return 0;
  if (is_unrounded(axis, a) && is_unrounded(axis, b)) return 0;
  const std::size_t k = axis == &Point::x ? 0 : 1;
  return denominator_sign(a) * denominator_sign(b) * sign_of([&]<class Number>(const Number&) {
           const auto p = fractions_of<Number>(a);
           const auto q = fractions_of<Number>(b);
           return determinant(p.numerators[k], p.denominator, q.numerators[k], q.denominator);
         });
}

int side_of(const Segment& line, const ExactPoint& point) {
  const auto& [a, b] = line;
  const Point p = point.rounded;
  if (!point.is_crossing()) return orientation(a, b, p);
  if (is_made_from(point, line)) return 0;

  // Rounding moved each coordinate by at most one unit roundoff of itself, or by less than the guard. That counts here
  // as magnitude, whose bound has several such units.
  auto estimate = filtered<Turn>(Turn::differences(line, {a, p}));
  estimate.magnitude +=
      std::abs(b.x - a.x) * (std::abs(p.y) + underflow_guard) + std::abs(b.y - a.y) * (std::abs(p.x) + underflow_guard);
  if (estimate.is_certain()) return estimate.value > 0 ? 1 : -1;
  if (is_unrounded(point)) return orientation(a, b, p);
  return denominator_sign(point) * sign_of([&]<class Number>(const Number&) {
           const auto [numerators, weight] = fractions_of<Number>(point);
           return determinant(Number(b.x) - Number(a.x), Number(b.y) - Number(a.y),
                              numerators[0] - Number(a.x) * weight, numerators[1] - Number(a.y) * weight);
         });
}

}  // namespace gnomon::exact
