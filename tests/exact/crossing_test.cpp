#include "exact/crossing.hpp"

#include <cmath>
#include <vector>

#include "support/checkers.hpp"
#include "support/plane_oracle.hpp"
#include "support/shapes.hpp"

namespace gnomon::test {
namespace {

struct Twins {
  exact::ExactPoint point;
  oracle::Vector rational;
};

bool share_one_point(const Segment& a, const Segment& b) {
  const auto is_beside = [](const Segment& line, const Segment& ends) {
    return oracle::side(line.from, line.to, ends.from) == oracle::side(line.from, line.to, ends.to);
  };
  return !is_beside(a, b) && !is_beside(b, a);
}

/// All points that two segments share, and the doubles nearest to each. They borrow the segments.
std::vector<Twins> meetings_of(const std::vector<Segment>& segments) {
  std::vector<Twins> meetings;
  for (std::size_t i = 0; i < segments.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      if (!share_one_point(segments[i], segments[j])) continue;
      const exact::ExactPoint point(segments[i], segments[j]);
      meetings.push_back({point, oracle::crossing(segments[i], segments[j])});
      meetings.push_back({point.rounded, oracle::coordinates(point.rounded)});
    }
  }
  return meetings;
}

TEST(Crossing, TheQuickOracleAgreesWithRationals) {
  for_each_shape_source(3000, [](ShapeSource& source) {
    const Points p = source.path(3);
    EXPECT_EQ(oracle::side(p[0], p[1], p[2]), oracle::orientation(p[0], p[1], p[2]));
    EXPECT_TRUE(2 * oracle::signed_area(Points{p[0], p[1], p[2], p[0]}) == oracle::twice_area(p[0], p[1], p[2]));
  });
}

TEST(Crossing, IsTheNearestDoublesInAnyOrder) {
  for_each_shape_source(case_count(1000), [](ShapeSource& source) {
    const std::vector<Segment> segments = source.segments(5);
    for (const auto& [point, rational] : meetings_of(segments)) {
      if (!point.is_crossing()) continue;
      const Point nearest{oracle::nearest(rational[0]), oracle::nearest(rational[1])};
      ASSERT_EQ(point.rounded, nearest);
      ASSERT_EQ(exact::crossing(*point.second, {point.first->to, point.first->from}), nearest);
    }
  });
}

TEST(Crossing, IsTheNearestDoublesForShortSegmentsFarFromTheOrigin) {
  Random random(1);
  std::size_t crossings = 0;
  for (std::size_t i = 0; i < case_count(20'000); ++i) {
    const double scale = std::ldexp(1.0, 500 * (static_cast<int>(i % 16 == 0) - static_cast<int>(i % 16 == 1)));
    const double offset = std::ldexp(1 + random.fraction(), 4 + static_cast<int>(random.below(12)));
    const auto end = [&] { return Point{(offset + random.fraction()) * scale, (random.fraction() - offset) * scale}; };
    const std::vector<Segment> segments{{end(), end()}, {end(), end()}};
    for (const auto& [point, rational] : meetings_of(segments)) {
      if (!point.is_crossing()) continue;
      ++crossings;
      ASSERT_EQ(point.rounded, (Point{oracle::nearest(rational[0]), oracle::nearest(rational[1])}));
    }
  }
  EXPECT_GT(crossings, case_count(20'000) / 8);
}

TEST(Crossing, BreaksATieToEven) {
  for (const int steps : {0, 1, 2, 3}) {
    const Segment steep{{nudged(1, steps), -1}, {nudged(1, steps + 1), 1}};
    EXPECT_EQ(exact::crossing(steep, {{0, 0}, {3, 0}}), (Point{nudged(1, steps + steps % 2), 0}));
  }
}

TEST(Crossing, ComparesAsRationalsDo) {
  for_each_shape_source(case_count(1000) / 2, [](ShapeSource& source) {
    const std::vector<Segment> segments = source.segments(5);
    const std::vector<Twins> meetings = meetings_of(segments);
    for (const Twins& a : meetings) {
      for (const Twins& b : meetings) {
        ASSERT_EQ(exact::compare(a.point, b.point), int{b.rational < a.rational} - int{a.rational < b.rational});
        ASSERT_EQ(exact::compare_along(&Point::y, a.point, b.point), sgn(a.rational[1] - b.rational[1]));
      }
    }
  });
}

TEST(Crossing, LiesOnTheSideThatRationalsSay) {
  for_each_shape_source(case_count(1000) / 2, [](ShapeSource& source) {
    const std::vector<Segment> segments = source.segments(5);
    for (const auto& [point, p] : meetings_of(segments)) {
      for (const Segment& line : segments) {
        const auto& [a, b] = line;
        const int side =
            sgn((p[1] - a.y) * (oracle::Rational(b.x) - a.x) - (p[0] - a.x) * (oracle::Rational(b.y) - a.y));
        ASSERT_EQ(exact::side_of(line, point), side);
      }
    }
  });
}

}  // namespace
}  // namespace gnomon::test
