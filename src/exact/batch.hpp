#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>

#include "gnomon/core/point.hpp"

namespace gnomon::exact {

/// A power of two that divides every coordinate, or 0 if the points are too many such steps apart for it to help.
double lattice_step(std::span<const Point> points);

/// Many questions about a point p and a counter-clockwise triangle a, b, c, filtered together in vector code.
///
/// A single predicate makes the processor guess its sign, and half the guesses are wrong. A batch has no branch: the
/// caller fills it, filters it, and settles the few questions left open with the predicates of signs.hpp. Every answer
/// is exact. A NaN coordinate leaves its question open.
struct TriangleBatch {
  static constexpr std::size_t capacity = 64;

  /// Bit i speaks of question i. No question is in both sets.
  struct Answers {
    std::uint64_t inside;  ///< p is inside the circle.
    std::uint64_t open;
  };

  /// Answers the first `count` as `is_inside_circle` does; p must be none of the corners. With the `lattice_step` of
  /// the points it settles ties too, which are a quarter of all questions on a grid.
  [[nodiscard]] Answers filter_circles(std::size_t count, double step = 0) const;

  /// For each of the first `count` that is in neither set, p is strictly beyond the side opposite corner `exits[i]`.
  Answers filter_circles_and_sides(std::size_t count);

  alignas(64) std::array<Point, capacity> a{};
  std::array<Point, capacity> b{};
  std::array<Point, capacity> c{};
  std::array<Point, capacity> p{};
  std::array<std::uint64_t, capacity> exits{};  ///< As wide as a double, so that no value changes lanes.
};

}  // namespace gnomon::exact
