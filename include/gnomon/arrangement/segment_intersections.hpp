#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>

#include "gnomon/arrangement/intersect_segments.hpp"
#include "gnomon/core/context.hpp"
#include "gnomon/core/layer.hpp"

namespace gnomon {

/// The bounds are for n segments and k pairs, and hold on any input.
enum class SegmentIntersectionsMethod : std::uint8_t {
  boxes,        ///< Joins boxes on all threads, and gives way to the sweep if too many meet. O((n + k) log n).
  sweep,        ///< Bentley and Ottmann 1979. O((n + k) log n).
  trapezoidal,  ///< Randomised incremental (Clarkson and Shor 1989; Mulmuley 1990). O(n log n + k) expected.
};

struct SegmentIntersectionsOptions {
  SegmentIntersectionsMethod method = SegmentIntersectionsMethod::boxes;
  std::uint64_t seed = 0;  ///< For the order in which `trapezoidal` inserts.
};

/// Pairs of segments that meet, and what `intersect_segments` says of each.
struct SegmentIntersections {
  Array<std::array<Index, 2>> pairs;  ///< Positions in the input; sorted, and each pair once.
  Array<Point> points;                ///< For each pair, its least shared point, by x and then y.
  Array<SegmentMeeting> kinds;        ///< For each pair.
  Array<Segment> overlaps;            ///< For each pair whose kind is `overlap`, in order, the whole shared stretch.

  friend bool operator==(const SegmentIntersections&, const SegmentIntersections&) = default;
};

/// Every pair of closed segments that share a point.
///
/// 1. The pairs are exact, and each (i, j) has i < j. So m segments through one point give m (m - 1) / 2 pairs, and a
///    segment without length meets all that hold its point.
/// 2. A crossing is the exact point, correctly rounded. An overlap is one pair, and keeps its extent in `overlaps`.
/// 3. The result is the same bytes for any method, seed and number of threads.
///
/// @throws InvalidInput if a coordinate is not finite.
/// @throws LimitExceeded past `max_elements` pairs.
SegmentIntersections segment_intersections(std::span<const Segment> segments,
                                           const SegmentIntersectionsOptions& options = {},
                                           const Context& context = {});

/// Where the lines and rings of a layer meet each other or themselves. Its points are not looked at.
///
/// 1. Each row is a point, or a line of two vertices for an overlap. Its attributes are `kind`, and the input's rows
///    `a` and `b`, with a <= b. Rows are sorted by those two and then by place.
/// 2. The vertex between consecutive segments is no meeting, nor is the one that closes a ring or a line.
/// 3. Two rows get a place once, however many of their segments meet there, and no point at an end of their overlaps.
/// 4. Z and M are interpolated along the segment of `a`, and the CRS is kept.
Layer segment_intersections(const Layer& layer, const SegmentIntersectionsOptions& options = {},
                            const Context& context = {});

/// Two segments that meet, or none if all are disjoint. A shared end counts.
///
/// Of the segments that hold the least shared point, by x and then y, they are the first two in the input.
/// O(n log n) however many pairs meet, as the sweep stops there (Shamos and Hoey 1976).
/// @throws InvalidInput if a coordinate is not finite.
std::optional<std::array<Index, 2>> any_intersection(std::span<const Segment> segments, const Context& context = {});

/// Every pair of a red and a blue segment that meet, where segments of one colour touch at most.
///
/// 1. A pair is a position in `red` and one in `blue`. All else is as in `segment_intersections`.
/// 2. Segments of one colour that cross or overlap are refused. Those of different colours may do anything.
///
/// O(n log n + k), by a sweep that stops only at the ends of segments (Mantler and Snoeyink 2000).
/// @throws InvalidInput if a coordinate is not finite, or two segments of one colour cross or overlap.
/// @throws LimitExceeded past `max_elements` pairs.
SegmentIntersections red_blue_intersections(std::span<const Segment> red, std::span<const Segment> blue,
                                            const Context& context = {});

/// One row for each pair: a point, or a line for an overlap. The attributes are the pair, `a` and `b`, and `kind`.
/// @throws InvalidInput if the arrays do not belong together.
Layer to_layer(const SegmentIntersections& intersections, const Context& context = {});

}  // namespace gnomon
