#include <algorithm>
#include <cmath>
#include <functional>
#include <memory>
#include <vector>

#include "cases.hpp"
#include "core/random.hpp"
#include "exact/batch.hpp"
#include "exact/interior_filter.hpp"
#include "gnomon/convex/convex_hull.hpp"
#include "support/checkers.hpp"
#include "support/contracts.hpp"
#include "support/oracle.hpp"

namespace gnomon::test {
namespace {

using exact::InteriorFilter;
using exact::TriangleBatch;

/// A counter-clockwise triangle and a point, with the exact answers.
struct Question {
  PlanarCase points;
  int in_circle;
  std::array<int, 3> sides;
};

std::vector<Question> questions_of(const std::vector<PlanarCase>& cases) {
  std::vector<Question> questions;
  for (auto [a, b, c, p] : cases) {
    const int turn = oracle::orientation(a, b, c);
    if (turn == 0) continue;
    if (turn < 0) std::swap(a, b);
    questions.push_back({{a, b, c, p},
                         oracle::in_circle(a, b, c, p),
                         {oracle::orientation(b, c, p), oracle::orientation(c, a, p), oracle::orientation(a, b, p)}});
  }
  return questions;
}

bool is_true(TriangleBatch::Answer answer, const Question& question) {
  if (answer == TriangleBatch::in_circle) return question.in_circle > 0;
  if (answer == TriangleBatch::outside_circle) return question.in_circle < 0;
  return question.sides.at(static_cast<std::size_t>(answer - TriangleBatch::beyond_side)) < 0;
}

/// Asks in batches of every size, expects each answer to be true, and returns the share that were `unsure`.
double unsure_share(std::span<const Question> questions, void (TriangleBatch::*filter)(std::size_t)) {
  const auto batch = std::make_unique<TriangleBatch>();
  double unsure = 0;
  for (std::size_t first = 0, count = 0; first < questions.size(); first += count) {
    count = std::min(count % TriangleBatch::capacity + 1, questions.size() - first);
    for (std::size_t i = 0; i < count; ++i) {
      std::tie(batch->a[i], batch->b[i], batch->c[i], batch->p[i]) = std::tuple_cat(questions[first + i].points);
    }
    std::invoke(filter, *batch, count);
    for (std::size_t i = 0; i < count; ++i) {
      const bool is_unsure = batch->answers[i] == TriangleBatch::unsure;
      unsure += is_unsure ? 1 : 0;
      EXPECT_TRUE(is_unsure || is_true(batch->answers[i], questions[first + i]))
          << text_of(questions[first + i].points);
    }
  }
  return unsure / static_cast<double>(questions.size());
}

void expect_unsure_share(const std::vector<Question>& questions, double least, double most) {
  for_each_vector_target([&] {
    for (const auto filter : {&TriangleBatch::filter_circles, &TriangleBatch::filter_circles_and_sides}) {
      const double share = unsure_share(questions, filter);
      EXPECT_TRUE(least <= share && share <= most) << share;
    }
  });
}

TEST(TriangleBatch, IsNeverWrong) { expect_unsure_share(questions_of(planar_cases()), 0.1, 0.9); }

TEST(TriangleBatch, IsRarelyUnsureInGeneralPosition) {
  for (const char* name : {"uniform", "map offsets"}) {
    const Points p = point_set(name, 3000);
    std::vector<PlanarCase> cases;
    for (std::size_t i = 3; i < p.size(); ++i) cases.push_back({p[i - 3], p[i - 2], p[i - 1], p[i]});
    expect_unsure_share(questions_of(cases), 0, 0.001);
  }
}

TEST(TriangleBatch, IsUnsureOfNaN) {
  std::vector<Question> questions(8, {{{{0, 0}, {4, 0}, {0, 4}, {9, -1}}}, 0, {}});
  for (std::size_t i = 0; i < 8; ++i) {
    Point& p = questions[i].points[i / 2];
    (i % 2 == 0 ? p.x : p.y) = std::nan("");
  }
  expect_unsure_share(questions, 1, 1);
}

std::vector<Index> kept_by(const InteriorFilter& filter, const Points& points) {
  std::vector<Index> kept(points.size());
  kept.resize(filter.keep(points, kept));
  return kept;
}

/// The corners, and points within a few ulps of each edge.
Points near_boundary(std::span<const Point> corners) {
  Random random(0);
  Points points(corners.begin(), corners.end());
  for (std::size_t i = 0; i < 600; ++i) {
    const Point a = corners[i % corners.size()];
    const Point b = corners[(i + 1) % corners.size()];
    const double t = std::floor(64 * random.fraction()) / 64;
    points.push_back({(1 - t) * a.x + t * b.x, (1 - t) * a.y + t * b.y});
    points.back().y = nudged(points.back().y, static_cast<int>(random.below(5)) - 2);
  }
  return points;
}

bool is_strictly_inside(std::span<const Point> corners, Point p) {
  for (std::size_t i = 0; i < corners.size(); ++i) {
    if (oracle::orientation(corners[i], corners[(i + 1) % corners.size()], p) <= 0) return false;
  }
  return true;
}

TEST(InteriorFilter, DropsOnlyPointsThatAreStrictlyInside) {
  for_each_point_set({24, 25, 200}, [](const Points& all) {
    const ConvexHull hull = convex_hull(std::span(all).first(std::min<std::size_t>(all.size(), 12)));
    if (hull.dimension < 2) return;
    Points points = near_boundary(hull.coordinates);
    points.insert(points.end(), all.begin(), all.end());
    std::vector<Index> needed;
    for (Index i = 0; i < points.size(); ++i) {
      if (!is_strictly_inside(hull.coordinates, points[i])) needed.push_back(i);
    }
    for_each_vector_target([&] {
      const std::vector<Index> kept = kept_by(InteriorFilter(hull.coordinates, {}), points);
      EXPECT_EQ(std::ranges::adjacent_find(kept, std::greater_equal{}), kept.end());
      EXPECT_TRUE(std::ranges::includes(kept, needed));
    });
  });
}

TEST(InteriorFilter, KeepsHardlyAnyPointThatIsInside) {
  for (const char* name : {"uniform", "map offsets", "sliver"}) {
    const Points points = point_set(name, 2000);
    const Array<Point> corners = convex_hull(points).coordinates;
    for_each_vector_target(
        [&] { EXPECT_LT(kept_by(InteriorFilter(corners, {}), points).size(), corners.size() + 20); });
  }
}

TEST(InteriorFilter, KeepsTheBoxsBoundaryAndWhatIsNotFinite) {
  const Points odd{{0, 1}, {4, 1}, {1, 0}, {1, 4}, {NAN, 1}, {1, NAN}, {NAN, NAN}, {HUGE_VAL, 1}, {1, -HUGE_VAL}};
  Points points(17 * 16, {2, 2});
  std::vector<Index> expected;
  for (Index i = 0; i < odd.size(); ++i) points[expected.emplace_back(17 * i)] = odd[i];
  const Box box{{0, 0}, {4, 4}};
  const Points corners{{0, 0}, {4, 0}, {4, 4}, {0, 4}};
  for_each_vector_target([&] {
    EXPECT_EQ(kept_by(InteriorFilter({}, box), points), expected);
    EXPECT_EQ(kept_by(InteriorFilter(corners, {}), points), expected);
    EXPECT_EQ(kept_by(InteriorFilter(corners, box), points), expected);
  });
}

}  // namespace
}  // namespace gnomon::test
