#include "gnomon/arrangement/segment_intersections.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "arrangement/box_joins.hpp"
#include "arrangement/classic/segment_methods.hpp"
#include "arrangement/segment_pair.hpp"
#include "arrangement/sweep.hpp"
#include "core/bits.hpp"
#include "core/box_math.hpp"
#include "core/parallel.hpp"
#include "core/random.hpp"
#include "exact/crossing_batch.hpp"

// A method only finds the pairs. They are sorted and described in one place, so all methods give the same bytes.

namespace gnomon {
namespace {

using arrangement::Pairs;

/// Whether a sample shows many boxes that meet and no segments that do. A join would then only spend its budget.
bool defeats_boxes(std::span<const Segment> segments) {
  constexpr std::size_t samples = 128;
  if (segments.size() < 32 * samples) return false;
  Random random(0);
  std::size_t near = 0;
  for (std::size_t i = 0; i < samples; ++i) {
    const Segment& a = segments[random.below(segments.size())];
    const Segment& b = segments[random.below(segments.size())];
    if (&a == &b || !meet(box_of(a), box_of(b))) continue;
    if (arrangement::unfiltered_meeting_of(a, b) != SegmentMeeting::none) return false;
    ++near;
  }
  return 4 * near > samples;
}

Pairs find_pairs(std::span<const Segment> segments, const SegmentIntersectionsOptions& options,
                 const Context& context) {
  std::optional<std::vector<Pairs>> lists;
  if (options.method == SegmentIntersectionsMethod::boxes && !defeats_boxes(segments)) {
    lists = arrangement::pairs_by_strips(segments, context);
    if (!lists) lists = arrangement::pairs_by_tree(segments, context);
  }
  if (!lists) {
    lists.emplace().push_back(options.method == SegmentIntersectionsMethod::trapezoidal
                                  ? arrangement::pairs_by_trapezoids(segments, options.seed, context)
                                  : arrangement::pairs_by_sweep(segments, context));
  }
  return arrangement::sorted_pairs(*lists, segments.size(), context);
}

SegmentIntersections describe(Pairs pairs, std::span<const Segment> firsts, std::span<const Segment> seconds,
                              const Context& context) {
  const Chunks chunks{pairs.size(), 8192};
  Array<Point> points(pairs.size());
  Array<SegmentMeeting> kinds(pairs.size());
  std::vector<Array<Segment>> overlaps(chunks.count());
  parallel_for(context, "placing points", chunks.count(), [&](std::size_t chunk) {
    exact::CrossingBatch batch;
    for (std::size_t first = chunks.begin(chunk); first < chunks.end(chunk); first += exact::CrossingBatch::capacity) {
      const std::size_t count = std::min(exact::CrossingBatch::capacity, chunks.end(chunk) - first);
      for (std::size_t i = 0; i < count; ++i) {
        const arrangement::Pair ahead = pairs[std::min(first + i + 24, pairs.size() - 1)];
        __builtin_prefetch(&seconds[ahead[1]].from);
        __builtin_prefetch(&seconds[ahead[1]].to);
        batch.a[i] = firsts[pairs[first + i][0]];
        batch.b[i] = seconds[pairs[first + i][1]];
      }
      const auto [crossing, doubtful] = batch.answer(count);
      batch.place(crossing, &points[first]);
      std::ranges::fill(std::span(kinds).subspan(first, count), SegmentMeeting::crossing);
      for_each_bit(doubtful, [&](std::size_t i) {
        const SegmentMeeting kind = arrangement::unfiltered_meeting_of(batch.a[i], batch.b[i]);
        const SegmentIntersection shared = arrangement::intersection_of(batch.a[i], batch.b[i], kind);
        points[first + i] = shared.point;
        kinds[first + i] = kind;
        if (kind == SegmentMeeting::overlap) overlaps[chunk].push_back({shared.point, shared.end});
      });
    }
  });
  SegmentIntersections result{std::move(pairs), std::move(points), std::move(kinds), {}};
  for (const Array<Segment>& some : overlaps) result.overlaps.insert(result.overlaps.end(), some.begin(), some.end());
  return result;
}

}  // namespace

SegmentIntersections segment_intersections(std::span<const Segment> segments,
                                           const SegmentIntersectionsOptions& options, const Context& context) {
  arrangement::require_segments(segments);
  return describe(find_pairs(segments, options, context), segments, segments, context);
}

std::optional<std::array<Index, 2>> any_intersection(std::span<const Segment> segments, const Context& context) {
  arrangement::require_segments(segments);
  std::optional<std::array<Index, 2>> found;
  const auto stop = [&](const exact::ExactPoint& /*point*/, std::span<const Index> met) {
    std::ranges::partial_sort_copy(met, found.emplace());
    return false;
  };
  arrangement::sweep_meetings(segments, stop, context);
  return found;
}

SegmentIntersections red_blue_intersections(std::span<const Segment> red, std::span<const Segment> blue,
                                            const Context& context) {
  arrangement::require_segments(red, "red segment");
  arrangement::require_segments(blue, "blue segment");
  Pairs pairs = arrangement::sorted_pairs(std::array{arrangement::pairs_by_bundles(red, blue, context)},
                                          std::max(red.size(), blue.size()), context);
  return describe(std::move(pairs), red, blue, context);
}

}  // namespace gnomon
