#pragma once

#include <array>
#include <string_view>

#include "gnomon/polygon/boolean.hpp"
#include "support/plane_oracle.hpp"
#include "support/shapes.hpp"
#include "support/valid_result.hpp"

namespace gnomon::test {

struct BooleanOperation {
  [[nodiscard]] bool keeps(bool in_a, bool in_b) const { return ((table >> (int{in_a} + 2 * int{in_b})) & 1U) != 0; }

  Geometry operator()(const Geometry& a, const Geometry& b, const BooleanOptions& options = {},
                      const Context& context = {}) const {
    return function(a, b, options, context);
  }

  std::string_view name;
  Geometry (*function)(const Geometry&, const Geometry&, const BooleanOptions&, const Context&);
  unsigned table;
};

inline constexpr std::array<BooleanOperation, 4> boolean_operations{{
    {"intersection", intersection, 0b1000},
    {"union", union_of, 0b1110},
    {"difference", difference, 0b0010},
    {"symmetric difference", symmetric_difference, 0b0110},
}};

/// Whether the result is valid, its vertices are within `reach` of the operands' edges, and it fills the right ones of
/// some points that are farther from them. The reach is at least 16 ulps.
testing::AssertionResult is_boolean(const Geometry& result, const BooleanOperation& operation, const Geometry& a,
                                    const Geometry& b, Random& random, double reach = 0);

/// Whether both have the same points and segments, in any order and direction.
testing::AssertionResult have_same_segments(const Geometry& a, const Geometry& b);

/// How much the area of a Boolean can change if all edges move by 16 ulps.
oracle::Rational area_tolerance(const Geometry& a, const Geometry& b);

}  // namespace gnomon::test
