#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "gnomon/core/circle.hpp"

namespace gnomon {

/// How two circles lie to each other.
enum class CircleMeeting : std::uint8_t {
  apart,        ///< Each is outside the other.
  outer_touch,  ///< The same, but for one shared point. So is a circle of radius zero that lies on the other.
  crossing,     ///< They share two points.
  inner_touch,  ///< One is inside the other, but for one shared point.
  nested,       ///< One is inside the other.
  equal,
};

/// The name as it is spelled above.
std::string_view name_of(CircleMeeting kind);

struct CircleIntersection {
  CircleMeeting kind = CircleMeeting::apart;

  /// One for a touch. Two for a crossing: first the one on the left of the way from a's centre to b's. Else none.
  std::vector<Point> points{};
};

/// Where two circles meet, as curves.
///
/// 1. `kind` is exact.
/// 2. A touch is the exact point, correctly rounded.
/// 3. A coordinate of a crossing is off by at most 4 ulps of itself or of the smaller radius, whichever is larger. That
///    holds however nearly the circles touch.
///
/// @throws InvalidInput if a number is not finite or a radius is negative.
/// @throws LimitExceeded if a shared point lies beyond the largest double.
CircleIntersection intersect_circles(const Circle& a, const Circle& b);

}  // namespace gnomon
