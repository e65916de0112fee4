#include "support/oracle.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstdint>
#include <limits>
#include <utility>

namespace gnomon::test::oracle {
namespace {

/// The differences between the last point and each of the others.
Matrix relative_to_last(Matrix points) {
  const Vector last = points.back();
  points.pop_back();
  for (Vector& point : points) {
    for (std::size_t k = 0; k < point.size(); ++k) point[k] -= last[k];
  }
  return points;
}

Rational squared_length(const Vector& vector) {
  Rational sum = 0;
  for (const Rational& value : vector) sum += value * value;
  return sum;
}

/// The vectors raised to the paraboloid.
Matrix lifted(Matrix vectors) {
  for (Vector& vector : vectors) vector.push_back(squared_length(vector));
  return vectors;
}

}  // namespace

Vector coordinates(Point point) { return {point.x, point.y}; }
Vector coordinates(Point3 point) { return {point.x, point.y, point.z}; }

// By minors along the last row. Elimination would divide, and reducing such fractions is slow.
Rational determinant(Matrix rows) {
  const Vector last = std::move(rows.back());
  rows.pop_back();
  if (rows.empty()) return last[0];
  if (rows.size() == 1) return rows[0][0] * last[1] - rows[0][1] * last[0];
  Rational sum = 0;
  for (std::size_t k = 0; k < last.size(); ++k) {
    Matrix minor = rows;
    for (Vector& row : minor) row.erase(row.begin() + static_cast<std::ptrdiff_t>(k));
    sum += ((k + rows.size()) % 2 == 0 ? 1 : -1) * last[k] * determinant(std::move(minor));
  }
  return sum;
}

double nearest(const Rational& value) {
  constexpr double infinity = std::numeric_limits<double>::infinity();
  const Rational size = abs(value);
  const Rational beyond = Rational(1) << 1024;
  if (size >= beyond) return sgn(value) * infinity;
  const double below = size.get_d();  // GMP truncates.
  const double above = std::nextafter(below, infinity);
  const int side = cmp(2 * size, Rational(below) + (above == infinity ? beyond : Rational(above)));
  const bool up = side > 0 || (side == 0 && std::bit_cast<std::uint64_t>(below) % 2 == 1);
  return sgn(value) * (up ? above : below);
}

Rational twice_area(Point a, Point b, Point c) {
  return (Rational(b.x) - a.x) * (Rational(c.y) - a.y) - (Rational(b.y) - a.y) * (Rational(c.x) - a.x);
}

int orientation(Point a, Point b, Point c) { return sgn(twice_area(a, b, c)); }

int orientation(Point3 a, Point3 b, Point3 c, Point3 d) {
  return sgn(determinant(relative_to_last({coordinates(a), coordinates(b), coordinates(c), coordinates(d)})));
}

int in_circle(Point a, Point b, Point c, Point d) {
  return sgn(determinant(lifted(relative_to_last({coordinates(a), coordinates(b), coordinates(c), coordinates(d)}))));
}

int in_sphere(Point3 a, Point3 b, Point3 c, Point3 d, Point3 e) {
  const Matrix points{coordinates(a), coordinates(b), coordinates(c), coordinates(d), coordinates(e)};
  return sgn(determinant(lifted(relative_to_last(points))));
}

// A point on the circle is beyond one side, and counts as inside if that side ends at the greatest of the four.
bool is_inside_circle(Point a, Point b, Point c, Point p) {
  if (const int sign = in_circle(a, b, c, p); sign != 0) return sign > 0;
  for (const auto& [from, to, apex] : {std::array{a, b, c}, std::array{b, c, a}, std::array{c, a, b}}) {
    if (orientation(from, to, p) < 0) return std::max(from, to) > std::max(apex, p);
  }
  return false;
}

// With the last corner as the origin, the centre c has 2 c.v = v.v for each other corner v. Cramer's rule solves that.
std::optional<Vector> circumcenter(const Matrix& corners) {
  const Matrix sides = relative_to_last(corners);
  const Rational volume = determinant(sides);
  if (volume == 0) return std::nullopt;
  Vector center = corners.back();
  for (std::size_t k = 0; k < center.size(); ++k) {
    Matrix replaced = sides;
    for (Vector& row : replaced) row[k] = squared_length(row);
    center[k] += determinant(replaced) / (2 * volume);
  }
  return center;
}

}  // namespace gnomon::test::oracle
