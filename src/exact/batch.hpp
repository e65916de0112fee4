#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "gnomon/core/point.hpp"

namespace gnomon::exact {

/// Many questions about a point p and a counter-clockwise triangle a, b, c, filtered together in vector code.
///
/// A single predicate makes the processor guess its sign, and half the guesses are wrong. A batch has no branch: the
/// caller fills it, filters it, and settles the few `unsure` answers with the predicates of signs.hpp. An answer other
/// than `unsure` is exact. A NaN coordinate gives `unsure`.
struct TriangleBatch {
  static constexpr std::size_t capacity = 128;

  // As wide as a double, so that comparisons become answers without changing lanes.
  using Answer = std::int64_t;
  static constexpr Answer unsure = 0;
  static constexpr Answer in_circle = 1;
  static constexpr Answer outside_circle = 2;
  /// `beyond_side + k`: p is strictly beyond the side opposite corner k.
  static constexpr Answer beyond_side = 4;

  /// Answers the first `count` with `in_circle`, `outside_circle` or `unsure`.
  void filter_circles(std::size_t count);

  /// Answers the first `count` with `in_circle`, else with a side, else with `unsure`.
  void filter_circles_and_sides(std::size_t count);

  alignas(64) std::array<Point, capacity> a{};
  std::array<Point, capacity> b{};
  std::array<Point, capacity> c{};
  std::array<Point, capacity> p{};
  std::array<Answer, capacity> answers{};
};

}  // namespace gnomon::exact
