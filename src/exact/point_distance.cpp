#include "exact/point_distance.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

#include "exact/construction.hpp"
#include "exact/formulas.hpp"

namespace gnomon::exact {
namespace {

Point difference(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }

/// Whether no product of two such vectors overflows, or loses digits that matter to underflow.
bool is_moderate(Point vector) {
  const double size = std::max(std::abs(vector.x), std::abs(vector.y));
  return size > 0x1p-200 && size < 0x1p200;
}

double length_of(Point v) { return is_moderate(v) ? std::sqrt(v.x * v.x + v.y * v.y) : std::hypot(v.x, v.y); }

/// A dot product gets the wrong sign only where the end and the line are equally far but for terms of second order.
/// The determinant is off by 4 roundings of its magnitude, so by 128 of itself; the rest add 5, and 2^-45 is 256.
std::optional<double> distance_by_doubles(Point p, const Segment& segment) {
  const Point along = difference(segment.to, segment.from);
  const Point from_start = difference(p, segment.from);
  const Point from_end = difference(p, segment.to);
  if (!is_moderate(along) || !is_moderate(from_start) || !is_moderate(from_end)) return std::nullopt;
  if (from_start.x * along.x + from_start.y * along.y <= 0) return length_of(from_start);
  if (from_end.x * along.x + from_end.y * along.y >= 0) return length_of(from_end);
  const double left = along.x * from_start.y;
  const double right = along.y * from_start.x;
  if (32 * std::abs(left - right) < std::abs(left) + std::abs(right) + underflow_guard) return std::nullopt;
  return std::abs(left - right) / length_of(along);
}

/// Whether the segment leads away from the point at its start.
bool lies_behind(Point p, Point from, Point to) {
  return sign_of([&]<class Number>(const Number&) {
           return (Number(p.x) - Number(from.x)) * (Number(to.x) - Number(from.x)) +
                  (Number(p.y) - Number(from.y)) * (Number(to.y) - Number(from.y));
         }) <= 0;
}

/// The segment's length is its longer extent times a factor from 1 to the root of 2, and only that factor is rounded.
double distance_to_line(Point p, const Segment& line) {
  const Point a = line.from;
  const Point b = line.to;
  Point along = difference(b, a);
  if (std::isinf(along.x) || std::isinf(along.y)) along = difference({b.x / 2, b.y / 2}, {a.x / 2, a.y / 2});
  const bool is_steep = std::abs(along.y) > std::abs(along.x);
  const double factor = std::hypot(1.0, is_steep ? along.x / along.y : along.y / along.x);
  const auto quotient = construct([&]<class Number>(const Number&) {
    const Number x = Number(b.x) - Number(a.x);
    const Number y = Number(b.y) - Number(a.y);
    return Fractions<Number, 1>{{determinant(x, y, Number(p.x) - Number(a.x), Number(p.y) - Number(a.y))},
                                (is_steep ? y : x) * Number(factor)};
  });
  return quotient ? std::abs(quotient->front()) : length_of(difference(p, a));
}

}  // namespace

double point_distance(Point point, const Segment& segment) {
  const auto& [from, to] = segment;
  if (from == to) return length_of(difference(point, from));
  if (const std::optional<double> quick = distance_by_doubles(point, segment)) return *quick;
  if (lies_behind(point, from, to)) return length_of(difference(point, from));
  if (lies_behind(point, to, from)) return length_of(difference(point, to));
  return distance_to_line(point, segment);
}

}  // namespace gnomon::exact
