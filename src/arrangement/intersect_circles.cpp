#include "gnomon/arrangement/intersect_circles.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "core/input_checks.hpp"
#include "exact/construction.hpp"

// With d from a's centre to b's, D = |d|^2 and A = D + ra^2 - rb^2, the common chord has its middle at a + d A / 2D.
// Its ends lie to either side by d, turned a quarter, times sqrt(4 D ra^2 - A^2) / 2D.

namespace gnomon {
namespace {

template <class Number>
struct Terms {
  Terms(const Circle& a, const Circle& b)
      : x(Number(b.center.x) - Number(a.center.x)),
        y(Number(b.center.y) - Number(a.center.y)),
        distance(exact::squared_length(x, y)),
        along(distance + Number(a.radius) * Number(a.radius) - Number(b.radius) * Number(b.radius)) {}

  Number x;
  Number y;
  Number distance;  ///< D
  Number along;     ///< A
};

void require_circle(const Circle& circle, std::size_t position) {
  const auto& [center, radius] = circle;
  if (is_finite(center) && std::isfinite(radius) && radius >= 0) return;
  throw InvalidInput(fmt::format("circle {} {}: centre ({}, {}), radius {}", position,
                                 radius < 0 ? "has a negative radius" : "is not finite", center.x, center.y, radius),
                     position);
}

CircleMeeting meeting_of(const Circle& a, const Circle& b) {
  if (a == b) return CircleMeeting::equal;
  const auto distance_against = [&](double first, double second) {
    return exact::sign_of([&]<class Number>(const Number&) {
      const Number sum = Number(first) + Number(second);
      return Terms<Number>(a, b).distance - sum * sum;
    });
  };
  const int outer = distance_against(a.radius, b.radius);
  if (outer >= 0) return outer > 0 ? CircleMeeting::apart : CircleMeeting::outer_touch;
  const int inner = distance_against(a.radius, -b.radius);
  return inner > 0 ? CircleMeeting::crossing : inner == 0 ? CircleMeeting::inner_touch : CircleMeeting::nested;
}

Point middle_of_chord(const Circle& a, const Circle& b) {
  const auto middle = *exact::construct([&]<class Number>(const Number&) {
    const Terms<Number> terms(a, b);
    const Number weight = terms.distance + terms.distance;
    return exact::Fractions<Number, 2>{
        {Number(a.center.x) * weight + terms.x * terms.along, Number(a.center.y) * weight + terms.y * terms.along},
        weight};
  });
  return {middle[0], middle[1]};
}

/// From the chord's middle to its left end. The squares are correctly rounded, in a unit near the smaller radius so
/// that they cannot overflow. That leaves 1.5 ulps of the radius here; the middle and the sum add at most one each.
Point half_of_chord(const Circle& a, const Circle& b) {
  const double unit = std::ldexp(1.0, std::ilogb(std::min(a.radius, b.radius)));
  const auto squares = *exact::construct([&]<class Number>(const Number&) {
    const Terms<Number> terms(a, b);
    const Number diameter = Number(a.radius) + Number(a.radius);
    const Number radicand = terms.distance * diameter * diameter - terms.along * terms.along;
    const Number weight = (terms.distance + terms.distance) * Number(unit);
    return exact::Fractions<Number, 2>{{radicand * terms.y * terms.y, radicand * terms.x * terms.x}, weight * weight};
  });
  return {std::copysign(unit * std::sqrt(squares[0]), a.center.y - b.center.y),
          std::copysign(unit * std::sqrt(squares[1]), b.center.x - a.center.x)};
}

}  // namespace

std::string_view name_of(CircleMeeting kind) {
  constexpr std::array names{"apart", "outer_touch", "crossing", "inner_touch", "nested", "equal"};
  return names.at(static_cast<std::size_t>(kind));
}

CircleIntersection intersect_circles(const Circle& a, const Circle& b) {
  require_circle(a, 0);
  require_circle(b, 1);
  CircleIntersection result{meeting_of(a, b)};
  if (result.kind == CircleMeeting::crossing) {
    const Point middle = middle_of_chord(a, b);
    const Point half = half_of_chord(a, b);
    result.points = {{middle.x + half.x, middle.y + half.y}, {middle.x - half.x, middle.y - half.y}};
  } else if (result.kind == CircleMeeting::outer_touch || result.kind == CircleMeeting::inner_touch) {
    result.points = {middle_of_chord(a, b)};
  }
  for (const Point p : result.points) exact::require_representable(std::array{p.x, p.y}, "a point on both circles");
  return result;
}

}  // namespace gnomon
