#pragma once

#include <array>
#include <cmath>
#include <limits>
#include <type_traits>

#include "gnomon/core/point.hpp"

namespace gnomon::exact {

/// Doubles on both sides of the rounded crossing of ab and cd, found in the type `Wide` without a branch. The crossing
/// is a + (b - a) t, where t = det(c - a, d - c) / det(b - a, d - c).
///
/// Each determinant is off by at most 4 roundings of its magnitude. As the true t is at most 1, t is off by the sum of
/// both over the computed denominator. The other roundings add 5 of the step, and 2 of a result that is rounded twice;
/// each count has a spare. The guards keep over- and underflow out.
///
/// Where all four ends are within a quarter of a, their differences are exact (Sterbenz 1974). A determinant is then
/// off by 1 rounding of its magnitude and 1 of itself, and the step by none, which leaves 6 of the step.
template <class Wide>
struct CrossingBracket {
  CrossingBracket(const Segment& first, const Segment& second) {
    constexpr Wide rounding = std::numeric_limits<Wide>::epsilon() / 2;
    constexpr Wide guard = std::numeric_limits<Wide>::min() * 0x1p100;
    const auto& [a, b] = first;
    const auto& [c, d] = second;
    const Wide ab_x = Wide{b.x} - a.x;
    const Wide ab_y = Wide{b.y} - a.y;
    const Wide cd_x = Wide{d.x} - c.x;
    const Wide cd_y = Wide{d.y} - c.y;
    const std::array terms{(Wide{c.x} - a.x) * cd_y, (Wide{c.y} - a.y) * cd_x, ab_x * cd_y, ab_y * cd_x};
    const Wide magnitude = std::abs(terms[0]) + std::abs(terms[1]) + std::abs(terms[2]) + std::abs(terms[3]);
    const Wide denominator = terms[2] - terms[3];
    is_safe = (unsigned{std::abs(denominator) > 0x1p-40 * magnitude + guard} & unsigned{magnitude < 1 / guard}) != 0;
    const Wide inverse = 1 / denominator;
    const Wide t = (terms[0] - terms[1]) * inverse;
    Wide roundings = 5;
    if constexpr (std::is_same_v<Wide, double>) {
      const double width = std::abs(ab_x) + std::abs(cd_x);
      const double height = std::abs(ab_y) + std::abs(cd_y);
      const bool are_exact = (unsigned{4 * width < std::abs(a.x)} & unsigned{4 * height < std::abs(a.y)}) != 0;
      roundings = are_exact ? 1.25 : 5;
    }
    const Wide t_error = rounding * (roundings * magnitude * std::abs(inverse) + 6);
    const auto bound = [&](double start, Wide step, Wide sign) {
      Wide error = std::abs(step) * t_error + guard;
      if constexpr (!std::is_same_v<Wide, double>) error += 3 * rounding * std::abs(start + t * step);
      return static_cast<double>(start + (t * step + sign * error));
    };
    low = {bound(a.x, ab_x, -1), bound(a.y, ab_y, -1)};
    high = {bound(a.x, ab_x, 1), bound(a.y, ab_y, 1)};
  }

  bool is_safe;  ///< If not, the bounds mean nothing.
  Point low{};
  Point high{};
};

}  // namespace gnomon::exact
