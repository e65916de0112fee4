#pragma once

#include <cstdint>
#include <string_view>

#include "gnomon/core/point.hpp"

namespace gnomon {

/// What two segments share.
enum class SegmentMeeting : std::uint8_t {
  none,
  crossing,  ///< One point, strictly inside both.
  touch,     ///< One point, which is an end of at least one of them.
  overlap,   ///< A stretch of positive length.
};

/// The name as it is spelled above.
std::string_view name_of(SegmentMeeting kind);

struct SegmentIntersection {
  SegmentMeeting kind = SegmentMeeting::none;
  Point point{};  ///< The least shared point, by x and then y; (0, 0) if there is none.
  Point end{};    ///< The greatest, which differs only for an overlap.

  friend bool operator==(const SegmentIntersection&, const SegmentIntersection&) = default;
};

/// What two closed segments share. One without length is a point, which can only touch.
///
/// 1. `kind` is exact.
/// 2. A crossing is the exact point, correctly rounded. A touch and the ends of an overlap are ends of the input.
/// 3. Swapping the segments, or the ends of one, gives an equal result.
///
/// @throws InvalidInput if a coordinate is not finite.
SegmentIntersection intersect_segments(const Segment& a, const Segment& b);

}  // namespace gnomon
