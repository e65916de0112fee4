#include "arrangement/segment_pair.hpp"

#include <fmt/core.h>

#include <array>

#include "core/input_checks.hpp"
#include "exact/crossing.hpp"
#include "exact/signs.hpp"
#include "gnomon/core/error.hpp"

namespace gnomon {
namespace arrangement {
namespace {

/// Shared ends are common, and need not take the predicate's slow path.
int side_of(const Segment& line, const Point& p) {
  return p == line.from || p == line.to ? 0 : exact::orientation(line.from, line.to, p);
}

/// From the later start to the earlier end. On one line, that is what the two share.
Segment common_range(const Segment& a, const Segment& b) {
  return {std::max(rightwards(a).from, rightwards(b).from), std::min(rightwards(a).to, rightwards(b).to)};
}

/// For two that touch. The point is an end of one of them, and so an end of their common range.
Point touching_end(const Segment& a, const Segment& b) {
  const Segment range = common_range(a, b);
  return side_of(a, range.from) == 0 && side_of(b, range.from) == 0 ? range.from : range.to;
}

}  // namespace

SegmentMeeting unfiltered_meeting_of(const Segment& a, const Segment& b) {
  const std::array of_b{side_of(a, b.from), side_of(a, b.to)};
  if (of_b[0] * of_b[1] > 0) return SegmentMeeting::none;
  const std::array of_a{side_of(b, a.from), side_of(b, a.to)};
  if (of_a[0] * of_a[1] > 0) return SegmentMeeting::none;
  if (of_a[0] * of_a[1] * of_b[0] * of_b[1] != 0) return SegmentMeeting::crossing;
  if ((of_a[0] | of_a[1] | of_b[0] | of_b[1]) != 0) return SegmentMeeting::touch;
  const auto [from, to] = common_range(a, b);
  return from < to ? SegmentMeeting::overlap : from == to ? SegmentMeeting::touch : SegmentMeeting::none;
}

SegmentIntersection intersection_of(const Segment& a, const Segment& b, SegmentMeeting kind) {
  if (kind == SegmentMeeting::none) return {};
  if (kind == SegmentMeeting::overlap) {
    const auto [from, to] = common_range(a, b);
    return {kind, from, to};
  }
  const Point point = kind == SegmentMeeting::crossing ? exact::crossing(a, b) : touching_end(a, b);
  return {kind, point, point};
}

void require_segments(std::span<const Segment> segments, std::string_view noun) {
  require_at_most(segments.size(), "segments", max_elements / 2);
  for (std::size_t i = 0; i < segments.size(); ++i) {
    const auto& [from, to] = segments[i];
    if (is_finite(from) && is_finite(to)) continue;
    throw InvalidInput(fmt::format("{} {} is not finite: ({}, {}) to ({}, {})", noun, i, from.x, from.y, to.x, to.y),
                       i);
  }
}

}  // namespace arrangement

std::string_view name_of(SegmentMeeting kind) {
  constexpr std::array names{"none", "crossing", "touch", "overlap"};
  return names.at(static_cast<std::size_t>(kind));
}

SegmentIntersection intersect_segments(const Segment& a, const Segment& b) {
  arrangement::require_segments(std::array{a, b});
  return arrangement::intersection_of(a, b, arrangement::meeting_of(a, b));
}

}  // namespace gnomon
