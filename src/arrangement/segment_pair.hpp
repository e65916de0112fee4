#pragma once

#include <algorithm>
#include <span>
#include <string_view>

#include "exact/crossing_filter.hpp"
#include "gnomon/arrangement/intersect_segments.hpp"

// Two segments at a time, as the library's own loops need them: without a check that they are finite.

namespace gnomon::arrangement {

/// The same segment from its lesser end, by x and then y.
inline Segment rightwards(const Segment& segment) {
  return segment.to < segment.from ? Segment{segment.to, segment.from} : segment;
}

SegmentMeeting unfiltered_meeting_of(const Segment& a, const Segment& b);

/// How the two meet. It constructs nothing. Two that are near cross about half of the time, so no branch asks that.
inline SegmentMeeting meeting_of(const Segment& a, const Segment& b) {
  const exact::CrossingFilter filter(a, b);
  if (!filter.is_certain) [[unlikely]]
    return unfiltered_meeting_of(a, b);
  return filter.cross ? SegmentMeeting::crossing : SegmentMeeting::none;
}

/// What the two share, given how they meet.
SegmentIntersection intersection_of(const Segment& a, const Segment& b, SegmentMeeting kind);

/// Refuses the first segment that is not finite, and too many of them. `noun` is what the message calls one.
void require_segments(std::span<const Segment> segments, std::string_view noun = "segment");

}  // namespace gnomon::arrangement
