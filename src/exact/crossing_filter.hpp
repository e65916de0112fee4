#pragma once

#include <algorithm>
#include <cmath>

#include "exact/filter.hpp"

namespace gnomon::exact {

/// Whether two segments cross, from three determinants and one error bound rather than four of each.
///
/// A side is a determinant of differences, or the difference of two such, so each of its terms has been through at most
/// 5 roundings. The terms' magnitudes sum to at most `width * height`, which overflows if any of them does.
struct CrossingFilter {
  CrossingFilter(const Segment& a, const Segment& b) {
    const Point along_a{a.to.x - a.from.x, a.to.y - a.from.y};
    const Point along_b{b.to.x - b.from.x, b.to.y - b.from.y};
    const Point between{b.from.x - a.from.x, b.from.y - a.from.y};
    const double turn = determinant(along_a.x, along_a.y, along_b.x, along_b.y);
    const double a_from = determinant(between.x, between.y, along_b.x, along_b.y);
    const double b_from = determinant(between.x, between.y, along_a.x, along_a.y);
    const double a_to = a_from - turn;
    const double b_to = b_from - turn;
    const double width = std::abs(along_a.x) + std::abs(along_b.x) + std::abs(between.x);
    const double height = std::abs(along_a.y) + std::abs(along_b.y) + std::abs(between.y);
    const double least =
        std::min(std::min(std::abs(a_from), std::abs(a_to)), std::min(std::abs(b_from), std::abs(b_to)));
    is_certain = Filtered<5>{least, width * height + underflow_guard}.is_certain();
    cross =
        (static_cast<unsigned>((a_from > 0) != (a_to > 0)) & static_cast<unsigned>((b_from > 0) != (b_to > 0))) != 0;
  }

  bool is_certain;  ///< If so, no end lies on the other segment's line, and `cross` is right.
  bool cross;
};

}  // namespace gnomon::exact
