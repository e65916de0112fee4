#pragma once

#include <array>
#include <cstddef>
#include <tuple>

#include "gnomon/core/point.hpp"

// Every predicate is the sign of a homogeneous polynomial in differences of coordinates. Each is written here once,
// over the number type, and every tier evaluates the same text.

namespace gnomon::exact {

/// `a - b`, left for each tier to compute in its own way.
struct Difference {
  double a;
  double b;
};

/// The determinant of the rows (a, b) and (c, d).
template <class Number>
constexpr auto determinant(const Number& a, const Number& b, const Number& c, const Number& d) {
  return a * d - b * c;
}

/// The determinant of three rows of three.
template <class Number>
constexpr auto determinant(const Number* u, const Number* v, const Number* w) {
  return u[0] * determinant(v[1], v[2], w[1], w[2]) + v[0] * determinant(w[1], w[2], u[1], u[2]) +
         w[0] * determinant(u[1], u[2], v[1], v[2]);
}

template <class Number>
constexpr auto squared_length(const Number& x, const Number& y) {
  return x * x + y * y;
}

template <class Number>
constexpr auto squared_length(const Number* v) {
  return squared_length(v[0], v[1]) + v[2] * v[2];
}

struct Orientation {
  static constexpr int degree = 2;

  static constexpr std::array<Difference, 4> differences(Point a, Point b, Point c) {
    return {{{a.x, c.x}, {a.y, c.y}, {b.x, c.x}, {b.y, c.y}}};
  }

  template <class Number>
  static constexpr auto value(const std::array<Number, 4>& d) {
    return determinant(d[0], d[1], d[2], d[3]);
  }
};

/// The same determinant, of two directions.
struct Turn : Orientation {
  static constexpr std::array<Difference, 4> differences(Segment a, Segment b) {
    return {{{a.to.x, a.from.x}, {a.to.y, a.from.y}, {b.to.x, b.from.x}, {b.to.y, b.from.y}}};
  }
};

struct InCircle {
  static constexpr int degree = 4;

  static constexpr std::array<Difference, 6> differences(Point a, Point b, Point c, Point d) {
    return {{{a.x, d.x}, {a.y, d.y}, {b.x, d.x}, {b.y, d.y}, {c.x, d.x}, {c.y, d.y}}};
  }

  template <class Number>
  static constexpr auto value(const std::array<Number, 6>& d) {
    const auto& [ax, ay, bx, by, cx, cy] = d;
    return squared_length(ax, ay) * determinant(bx, by, cx, cy) + squared_length(bx, by) * determinant(cx, cy, ax, ay) +
           squared_length(cx, cy) * determinant(ax, ay, bx, by);
  }
};

/// Each point less `origin`, one coordinate after the other.
template <class... Points>
constexpr auto differences_from(Point3 origin, Points... points) {
  std::array<Difference, 3 * sizeof...(points)> result{};
  auto next = result.begin();
  for (const Point3 p : {points...}) {
    *next++ = {p.x, origin.x};
    *next++ = {p.y, origin.y};
    *next++ = {p.z, origin.z};
  }
  return result;
}

struct Orientation3 {
  static constexpr int degree = 3;

  static constexpr auto differences(Point3 a, Point3 b, Point3 c, Point3 d) { return differences_from(d, a, b, c); }

  template <class Number>
  static constexpr auto value(const std::array<Number, 9>& d) {
    return determinant(d.data(), &d[3], &d[6]);
  }
};

struct InSphere {
  static constexpr int degree = 5;

  static constexpr auto differences(Point3 a, Point3 b, Point3 c, Point3 d, Point3 e) {
    return differences_from(e, a, b, c, d);
  }

  template <class Number>
  static constexpr auto value(const std::array<Number, 12>& rows) {
    const auto [a, b, c, d] = std::array{rows.data(), &rows[3], &rows[6], &rows[9]};
    return (squared_length(d) * determinant(a, b, c) - squared_length(c) * determinant(a, b, d)) +
           (squared_length(b) * determinant(a, c, d) - squared_length(a) * determinant(b, c, d));
  }
};

/// A formula's value, with each difference made a number by `convert`.
template <class Formula, std::size_t Count, class Convert>
constexpr auto evaluate(const std::array<Difference, Count>& differences, Convert convert) {
  return std::apply([&](auto... d) { return Formula::value(std::array{convert(d)...}); }, differences);
}

}  // namespace gnomon::exact
