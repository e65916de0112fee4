#include <algorithm>
#include <cmath>
#include <limits>
#include <vector>

#include "core/random.hpp"
#include "gnomon/arrangement/intersect_circles.hpp"
#include "gnomon/arrangement/interval_intersections.hpp"
#include "gnomon/arrangement/segment_intersections.hpp"
#include "gnomon/core/spatial_order.hpp"
#include "support/checkers.hpp"
#include "support/contracts.hpp"
#include "support/oracle.hpp"

namespace gnomon::test {
namespace {

using oracle::Rational;
using Method = SegmentIntersectionsMethod;
using Pair = std::array<Index, 2>;
using Segments = std::vector<Segment>;

constexpr std::array methods{Method::boxes, Method::sweep, Method::trapezoidal};
constexpr double not_a_number = std::numeric_limits<double>::quiet_NaN();

/// Solves for the crossing of the lines. If they are parallel, all that is shared lies between ends that both hold.
SegmentIntersection shared_by(const Segment& a, const Segment& b) {
  const Rational before = oracle::twice_area(b.from, b.to, a.from);
  const Rational after = oracle::twice_area(b.from, b.to, a.to);
  if (sgn(before) * sgn(after) > 0) return {};
  if (sgn(before) * sgn(after) < 0 &&
      sgn(oracle::twice_area(a.from, a.to, b.from)) * sgn(oracle::twice_area(a.from, a.to, b.to)) < 0) {
    const Rational t = before / (before - after);
    const auto at = [&](double from, double to) { return oracle::nearest(from * (1 - t) + to * t); };
    const Point point{at(a.from.x, a.to.x), at(a.from.y, a.to.y)};
    return {SegmentMeeting::crossing, point, point};
  }
  const auto holds = [](const Segment& s, Point p) {
    return std::min(s.from, s.to) <= p && p <= std::max(s.from, s.to) && oracle::twice_area(s.from, s.to, p) == 0;
  };
  Points ends;
  for (const Point p : {a.from, a.to, b.from, b.to}) {
    if (holds(a, p) && holds(b, p)) ends.push_back(p);
  }
  if (ends.empty()) return {};
  ends = sorted_distinct(ends);
  return {ends.size() == 1 ? SegmentMeeting::touch : SegmentMeeting::overlap, ends.front(), ends.back()};
}

/// Without `blue`, of the red segments among themselves.
SegmentIntersections by_brute_force(const Segments& red, const Segments* blue = nullptr) {
  const Segments& others = blue != nullptr ? *blue : red;
  SegmentIntersections all;
  for (Index i = 0; i < red.size(); ++i) {
    for (Index j = blue != nullptr ? 0 : i + 1; j < others.size(); ++j) {
      const auto [kind, point, end] = shared_by(red[i], others[j]);
      if (kind == SegmentMeeting::none) continue;
      all.pairs.push_back({i, j});
      all.points.push_back(point);
      all.kinds.push_back(kind);
      if (kind == SegmentMeeting::overlap) all.overlaps.push_back({point, end});
    }
  }
  return all;
}

/// Small grids are full of verticals, overlaps, points and shared crossings; grids of tenths, of near misses.
void for_each_small_input(const std::function<void(const Segments&)>& test) {
  for (std::uint64_t seed = 0; seed < 600 && !testing::Test::HasFailure(); ++seed) {
    SCOPED_TRACE(testing::Message() << "seed " << seed);
    Random random(seed);
    const double step = std::array{1.0, 1.0, 1.0, 0.1, 0.1, 5e-324, 4e307}[seed % 7];
    const std::size_t side = 2 + random.below(7);
    const auto coordinate = [&] { return (static_cast<double>(random.below(side)) - 3) * step; };
    Segments segments(random.below(seed % 7 < 5 ? 24 : 8));
    for (Segment& s : segments) s = {{coordinate(), coordinate()}, {coordinate(), coordinate()}};
    test(segments);
  }
  for_each_point_set({24}, [&](const Points& points) {
    Segments segments;
    for (std::size_t i = 0; i + 1 < points.size(); i += 2) segments.push_back({points[i], points[i + 1]});
    test(segments);
  });
}

Segments short_segments(std::size_t count) {
  Random random(count);
  const double reach = 4 / std::sqrt(static_cast<double>(count));
  Segments segments(count);
  for (auto& [from, to] : segments) {
    from = {random.fraction(), random.fraction()};
    to = {from.x + reach * (random.fraction() - 0.5), from.y + reach * (random.fraction() - 0.5)};
  }
  return segments;
}

/// Disjoint, though all their boxes meet.
Segments diagonals(std::size_t count, double offset = 0) {
  Segments segments;
  for (std::size_t i = 0; i < count; ++i) {
    const double x = static_cast<double>(i) + offset;
    segments.push_back({{x, 0}, {x + 1e6, 1e6}});
  }
  return segments;
}

bool is_more_than_touch(const Segment& a, const Segment& b) {
  const SegmentMeeting kind = shared_by(a, b).kind;
  return kind == SegmentMeeting::crossing || kind == SegmentMeeting::overlap;
}

TEST(IntersectSegments, IsExactCorrectlyRoundedAndSymmetric) {
  for_each_small_input([](const Segments& segments) {
    for (std::size_t i = 1; i < segments.size(); ++i) {
      const Segment& a = segments[i - 1];
      const Segment& b = segments[i];
      EXPECT_TRUE(intersect_segments(a, b) == shared_by(a, b));
      EXPECT_TRUE(intersect_segments(b, {a.to, a.from}) == shared_by(a, b));
    }
  });
}

TEST(SegmentIntersections, PairsAreExactAndPointsCorrectlyRounded) {
  std::uint64_t seed = 0;
  for_each_small_input([&](const Segments& segments) {
    const SegmentIntersections right = by_brute_force(segments);
    for (const Method method : methods) {
      const SegmentIntersections found = segment_intersections(segments, {method, ++seed});
      EXPECT_EQ(found.pairs, right.pairs) << "method " << static_cast<int>(method);
      EXPECT_TRUE(found == right);
    }
  });
}

TEST(SegmentIntersections, ManyThroughOnePointGiveEveryPair) {
  Segments segments;
  for (int i = 0; i < 20; ++i) segments.push_back({{0, -1.0 * i}, {1, 1.0 + 2 * i}});
  for (const Method method : methods) {
    EXPECT_EQ(segment_intersections(segments, {method}).points, Array<Point>(20 * 19 / 2, Point{1.0 / 3, 1.0 / 3}));
  }
}

TEST(SegmentIntersections, AnOverlapIsOnePairAndKeepsItsExtent) {
  const Segments segments{{{0, 0}, {0, 5}}, {{0, 9}, {0, 2}}, {{0, 3}, {0, 3}}};
  const SegmentIntersections right{{{0, 1}, {0, 2}, {1, 2}},
                                   {{0, 2}, {0, 3}, {0, 3}},
                                   {SegmentMeeting::overlap, SegmentMeeting::touch, SegmentMeeting::touch},
                                   {{{0, 2}, {0, 5}}}};
  for (const Method method : methods) EXPECT_TRUE(segment_intersections(segments, {method}) == right);
  EXPECT_TRUE(to_layer(right)[0] == Geometry::line_string(Points{{0, 2}, {0, 5}}));
  EXPECT_TRUE(refuses([&] { to_layer({right.pairs, right.points, right.kinds, {}}); }, "for each overlap"));
}

TEST(SegmentIntersections, SameBytesForAnyMethodSeedAndThreads) {
  const Segments segments = short_segments(9000);
  const SegmentIntersections first = segment_intersections(segments, {}, {.threads = 1});
  EXPECT_GT(first.pairs.size(), 5000U);
  EXPECT_TRUE(std::ranges::is_sorted(first.pairs));
  for (const Method method : methods) {
    const SegmentIntersections other = segment_intersections(segments, {method, 7}, {.threads = 3});
    EXPECT_TRUE(other == first && same_bytes(other.points, first.points));
  }
}

TEST(SegmentIntersections, TheDefaultAgreesWithTheSweepOnAnySpread) {
  for (const PointSet& set : awkward_point_sets(3000)) {
    if (set.is_extreme) continue;
    const Points points = sorted_distinct(set.points);
    const Array<Index> order = hilbert_order(points);
    Segments segments;
    for (std::size_t i = 2; i < order.size(); ++i) segments.push_back({points[order[i - i % 3]], points[order[i]]});
    if (segments.size() > 9) segments.insert(segments.end(), {{points[0], points.back()}, {{-1e308, 1}, {1e308, 0}}});
    EXPECT_TRUE(segment_intersections(segments) == segment_intersections(segments, {Method::sweep})) << set.name;
  }
}

TEST(SegmentIntersections, BatchesAgreeWithOnePairAtATimeOnEveryVectorTarget) {
  Random random(3);
  std::vector<Segment> segments(5000);
  for (Segment& segment : segments) {
    segment.from = {100 * random.fraction() - 20, 100 * random.fraction()};
    segment.to = {segment.from.x + 4 * random.fraction() - 2, segment.from.y + 4 * random.fraction() - 2};
  }
  const SegmentIntersections swept = segment_intersections(segments, {.method = SegmentIntersectionsMethod::sweep});
  ASSERT_GT(swept.pairs.size(), 1000U);
  for_each_vector_target([&] {
    const SegmentIntersections found = segment_intersections(segments);
    ASSERT_EQ(found.pairs, swept.pairs);
    for (std::size_t i = 0; i < found.pairs.size(); ++i) {
      ASSERT_EQ(found.points[i], intersect_segments(segments[found.pairs[i][0]], segments[found.pairs[i][1]]).point);
    }
  });
}

TEST(SegmentIntersections, TheDefaultGivesWayToTheSweepOnLongDiagonals) {
  Segments segments = diagonals(5000);
  segments.push_back({{0, 1}, {3.5, 1}});
  bool has_swept = false;
  const Context context{.progress = [&](std::string_view stage, double) { has_swept |= stage == "sweeping"; }};
  for (const Method method : methods) {
    EXPECT_EQ(segment_intersections(segments, {method}, context).pairs, (Array<Pair>{{0, 5000}, {1, 5000}, {2, 5000}}));
    EXPECT_TRUE(has_swept);
  }
}

TEST(SegmentIntersections, ObeysTheContext) {
  const Segments segments = short_segments(40'000);
  expect_obeys_context([&](const Context& context) { segment_intersections(segments, {}, context); });
  const Segments red = diagonals(8000);
  expect_obeys_context([&](const Context& context) { segment_intersections(red, {Method::sweep}, context); });
  expect_obeys_context([&](const Context& context) { red_blue_intersections(red, diagonals(5000, 0.5), context); });
  std::stop_source source;
  source.request_stop();
  EXPECT_THROW(segment_intersections(red, {Method::trapezoidal}, {.stop = source.get_token()}), Cancelled);
}

TEST(SegmentIntersections, RefusesWhatIsNotFinite) {
  const Segments bad{{{0, 0}, {1, 1}}, {{0, 0}, {1, not_a_number}}};
  EXPECT_TRUE(refuses([&] { segment_intersections(bad); }, "segment 1 is not finite", 1));
  EXPECT_TRUE(refuses([&] { any_intersection(bad); }, "segment 1 is not finite", 1));
  EXPECT_TRUE(refuses([&] { intersect_segments(bad[0], bad[1]); }, "segment 1 is not finite", 1));
  EXPECT_TRUE(refuses([&] { red_blue_intersections({}, bad); }, "blue segment 1 is not finite", 1));
}

TEST(AnyIntersection, FindsAPairIfAndOnlyIfThereIsOne) {
  for_each_small_input([](const Segments& candidates) {
    Segments kept;
    for (const Segment& segment : candidates) {
      kept.push_back(segment);
      const Array<Pair> pairs = by_brute_force(kept).pairs;
      const std::optional<Pair> found = any_intersection(kept);
      EXPECT_TRUE(found ? std::ranges::count(pairs, *found) == 1 : pairs.empty());
      if (!pairs.empty()) kept.pop_back();
    }
  });
}

TEST(AnyIntersection, StopsAtTheLeastPoint) {
  Segments lattice;
  for (int i = 50'000; i > 0; --i)
    lattice.insert(lattice.end(), {{{0, 1.0 * i}, {1e6, 1.0 * i}}, {{1.0 * i, 0}, {1.0 * i, 1e6}}});
  EXPECT_EQ(any_intersection(lattice), (Pair{99'998, 99'999}));
}

TEST(RedBlueIntersections, PairsAreThoseOfTheTwoColours) {
  Segments blue;
  for_each_small_input([&](const Segments& candidates) {
    Segments red;
    for (const Segment& segment : candidates) {
      if (std::ranges::none_of(red, [&](const Segment& other) { return is_more_than_touch(segment, other); }))
        red.push_back(segment);
    }
    for (const Segments* other : {&blue, &red}) {
      const SegmentIntersections found = red_blue_intersections(red, *other);
      const SegmentIntersections right = by_brute_force(red, other);
      EXPECT_EQ(found.pairs, right.pairs);
      EXPECT_TRUE(found == right);
    }
    blue = red;
  });
}

TEST(RedBlueIntersections, RefusesSegmentsOfOneColourThatCrossOrOverlap) {
  for_each_small_input([](const Segments& segments) {
    Segments kept;
    for (const Segment& segment : segments) {
      kept.push_back(segment);
      if (std::any_of(kept.begin(), kept.end() - 1, [&](const Segment& s) { return is_more_than_touch(s, segment); })) {
        EXPECT_TRUE(refuses([&] { red_blue_intersections({}, kept); }, "blue segments", kept.size() - 1));
        return;
      }
    }
  });
  const Segments cross{{{0, 0}, {2, 2}}, {{0, 2}, {2, 0}}};
  EXPECT_TRUE(refuses([&] { red_blue_intersections(cross, {}); }, "red segments 0 and 1 cross at (1, 1)"));
}

TEST(IntervalIntersections, GivesEveryPairInOrder) {
  Random random(1);
  for (const std::size_t count : {0U, 1U, 2U, 9U, 60U, 700U}) {
    std::vector<Interval> intervals(count);
    for (auto& [min, max] : intervals) {
      min = static_cast<double>(random.below(30));
      max = min + static_cast<double>(random.below(5));
    }
    Array<Pair> right;
    for (Index i = 0; i < count; ++i) {
      for (Index j = i + 1; j < count; ++j) {
        if (intervals[i].min <= intervals[j].max && intervals[j].min <= intervals[i].max) right.push_back({i, j});
      }
    }
    EXPECT_EQ(interval_intersections(intervals), right);
  }
  EXPECT_TRUE(refuses([] { interval_intersections(std::vector<Interval>{{0, 1}, {3, 2}}); }, "ends before", 1));
  EXPECT_TRUE(refuses([] { interval_intersections(std::vector<Interval>{{0, not_a_number}}); }, "not finite", 0));
}

/// Works in the frame of the two centres, with square roots of far more digits than any input can cancel.
void expect_right_for_circles(const Circle& a, const Circle& b) {
  const auto wide = [](double value) { return mpf_class(value, 16384); };
  const mpf_class dx = wide(b.center.x) - a.center.x;
  const mpf_class dy = wide(b.center.y) - a.center.y;
  const mpf_class distance = sqrt(dx * dx + dy * dy);
  const int outer = cmp(distance, wide(a.radius) + b.radius);
  const int inner = cmp(distance, abs(wide(a.radius) - b.radius));
  using enum CircleMeeting;
  const CircleMeeting kind = a == b       ? equal
                             : outer >= 0 ? (outer > 0 ? apart : outer_touch)
                             : inner <= 0 ? (inner < 0 ? nested : inner_touch)
                                          : crossing;
  const CircleIntersection found = intersect_circles(a, b);
  ASSERT_EQ(found.kind, kind);
  ASSERT_EQ(found.points.size(), kind == crossing ? 2U : kind == outer_touch || kind == inner_touch ? 1U : 0U);
  for (std::size_t i = 0; i < found.points.size(); ++i) {
    const mpf_class along = (distance + (wide(a.radius) - b.radius) * (wide(a.radius) + b.radius) / distance) / 2;
    const mpf_class left = sqrt(abs(wide(a.radius) * a.radius - along * along)) * (kind != crossing ? 0
                                                                                   : i == 0         ? 1
                                                                                                    : -1);
    const auto expect_near = [&](double value, const mpf_class& right) {
      const double size = std::max(std::abs(value), kind == crossing ? std::min(a.radius, b.radius) : 0);
      EXPECT_TRUE(2 * abs(right - value) <= wide(nudged(size, 1) - size) * (kind == crossing ? 8 : 1));
    };
    expect_near(found.points[i].x, a.center.x + (along * dx - left * dy) / distance);
    expect_near(found.points[i].y, a.center.y + (along * dy + left * dx) / distance);
  }
}

TEST(IntersectCircles, KindIsExactAndPointsAreWithinTheBound) {
  Random random(2);
  for (std::size_t i = 0; i < 2000; ++i) {
    const double step = std::array{1.0, 1.0, 0.1, 5e-324, 0x1p1015}[i % 5];
    const auto number = [&] { return static_cast<double>(random.below(6)) * step; };
    const Circle a{{number(), number()}, number()};
    Circle b{{number(), -number()}, number()};
    expect_right_for_circles(a, b);
    const double distance = std::hypot(a.center.x - b.center.x, a.center.y - b.center.y);
    b.radius = std::abs(nudged(distance + (i % 2 == 0 ? a.radius : -a.radius), static_cast<int>(i % 3) - 1));
    expect_right_for_circles(a, b);
  }
  EXPECT_EQ(intersect_circles({{0, 0}, 5}, {{6, 0}, 5}).points, (Points{{3, 4}, {3, -4}}));
}

TEST(IntersectCircles, RefusesWhatHasNoAnswer) {
  EXPECT_TRUE(refuses([] { intersect_circles({{0, 0}, 1}, {{0, 0}, -1}); }, "circle 1 has a negative radius", 1));
  EXPECT_TRUE(refuses([] { intersect_circles({{0, not_a_number}, 1}, {{0, 0}, 1}); }, "circle 0 is not finite", 0));
  EXPECT_THROW(intersect_circles({{1.7e308, 0}, 1e308}, {{1.7e308, 1e308}, 1e308}), LimitExceeded);
}

}  // namespace
}  // namespace gnomon::test
