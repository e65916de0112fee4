#include "gnomon/triangulation/delaunay.hpp"

#include <algorithm>
#include <array>
#include <vector>

#include "support/checkers.hpp"
#include "support/contracts.hpp"
#include "support/oracle.hpp"

namespace gnomon::test {
namespace {

using Triangle = std::array<Point, 3>;

bool are_identical(const Triangulation& a, const Triangulation& b) {
  return same_bytes(a.points, b.points) && a.triangles == b.triangles && a.neighbors == b.neighbors &&
         a.representative == b.representative && a.hull == b.hull && a.dimension == b.dimension;
}

/// The triangles in a form that does not depend on their order or on any index.
std::vector<Triangle> shapes(const Triangulation& triangulation) {
  std::vector<Triangle> result;
  for (const auto [a, b, c] : triangulation.triangles) {
    Triangle& corners = result.emplace_back();
    corners = {triangulation.points[a], triangulation.points[b], triangulation.points[c]};
    std::ranges::rotate(corners, std::ranges::min_element(corners));
  }
  std::ranges::sort(result);
  return result;
}

std::vector<Triangle> shapes_by_brute_force(const Points& input) {
  const Points points = sorted_distinct(input);
  std::vector<Triangle> result;
  for (const Point a : points) {
    for (const Point b : points) {
      for (const Point c : points) {
        if (b <= a || c <= a || oracle::orientation(a, b, c) <= 0) continue;
        if (std::ranges::none_of(points, [&](Point p) { return oracle::is_inside_circle(a, b, c, p); }))
          result.push_back({a, b, c});
      }
    }
  }
  return result;
}

TEST(Delaunay, Guarantee1TilesTheHullAndUsesEveryDistinctPoint) {
  for_each_point_set({3, 4, 5, 6, 7, 8, 17, 64, 129, 257, 1100},
                     [](const Points& points) { EXPECT_TRUE(is_triangulation(delaunay(points), points)); });
}

TEST(Delaunay, Guarantee2EveryCircleIsExactlyEmpty) {
  for_each_point_set({4, 5, 9, 30, 400},
                     [](const Points& points) { EXPECT_TRUE(is_delaunay(delaunay(points), points)); });
}

TEST(Delaunay, Guarantee2TheGreatestOfATiedFourIsOutside) {
  const std::vector<Triangle> expected{{{{0, 0}, {1, 0}, {0, 1}}}, {{{0, 1}, {1, 0}, {1, 1}}}};
  Points square{{0, 0}, {0, 1}, {1, 0}, {1, 1}};
  for (bool is_new = true; is_new; is_new = std::ranges::next_permutation(square).found) {
    EXPECT_EQ(shapes(delaunay(square)), expected);
  }
}

TEST(Delaunay, Guarantee2DoesNotDependOnTheOrderOfTheInput) {
  for_each_point_set({10, 400}, [](const Points& points) {
    const std::vector<Triangle> expected = shapes(delaunay(points));
    EXPECT_EQ(shapes(delaunay(shuffled(points))), expected);
    EXPECT_EQ(shapes(delaunay(sorted_distinct(points))), expected);
  });
}

TEST(Delaunay, Guarantee3IsTheSameBytesForAnyNumberOfThreads) {
  for_each_large_point_set([](const Points& points) {
    const Triangulation serial = delaunay(points, {.threads = 1});
    EXPECT_TRUE(is_delaunay(serial, points, Signs::library));
    EXPECT_TRUE(are_identical(delaunay(points, {.threads = 2}), serial));
  });
  const Points points = point_set("duplicates", 4 * parallel_size);
  EXPECT_TRUE(are_identical(delaunay(points, {.threads = 5}), delaunay(points, {.threads = 1})));
}

TEST(Delaunay, Guarantee4EqualPointsShareAVertex) {
  const Triangulation result = delaunay(Points{{1, 0}, {-0.0, 0}, {1, 0}, {0, 1}, {0, -0.0}});
  EXPECT_EQ(result.representative, (Array<Index>{0, 1, 0, 3, 1}));
  EXPECT_EQ(result.hull, (Array<Index>{1, 0, 3}));
  EXPECT_EQ(result.triangles.size(), 1U);
}

TEST(Delaunay, Guarantee4FlatInputGivesItsDimension) {
  EXPECT_EQ(delaunay({}).dimension, -1);
  EXPECT_EQ(delaunay(Points{{1, 2}, {1, 2}}).dimension, 0);
  const Triangulation line = delaunay(Points{{2, 2}, {0, 0}, {3, 3}, {1, 1}, {2, 2}});
  EXPECT_EQ(line.dimension, 1);
  EXPECT_EQ(line.hull, (Array<Index>{1, 3, 0, 2}));
  EXPECT_TRUE(line.triangles.empty());
}

TEST(Delaunay, IsTheSameBytesForAnyVectorWidth) {
  for_each_point_set({150}, [](const Points& points) {
    const Triangulation expected = delaunay(points);
    for_each_vector_target([&] { EXPECT_TRUE(are_identical(delaunay(points), expected)); });
  });
}

// Blocks that are flat, empty or one point meet in many ways when few places are repeated often.
TEST(Delaunay, JoinsFlatAndCrowdedBlocks) {
  for (std::uint64_t seed = 1; seed <= 12; ++seed) {
    for (const PointSet& set : awkward_point_sets(3 * seed + 2, seed)) {
      Points points;
      for (int copy = 0; copy < 30; ++copy) points.insert(points.end(), set.points.begin(), set.points.end());
      points = shuffled(points, seed);
      EXPECT_TRUE(is_delaunay(delaunay(points), points, Signs::library)) << set.name << ", seed " << seed;
    }
  }
}

TEST(Delaunay, AgreesWithBruteForce) {
  for_each_point_set({3, 5, 11},
                     [](const Points& points) { EXPECT_EQ(shapes(delaunay(points)), shapes_by_brute_force(points)); });
}

// The points of O'Rourke 1998, Table 5.1.
TEST(Delaunay, MatchesTheTextbook) {
  const Triangulation result = delaunay(Points{
      {31, -76}, {-13, 21}, {-63, -83}, {-5, -66}, {87, -94}, {40, 71}, {23, -46}, {64, -80}, {0, -57}, {-14, 2}});
  Triangulation expected = result;
  expected.triangles = {{0, 3, 2}, {0, 2, 4}, {0, 8, 3}, {0, 4, 7}, {0, 7, 6}, {0, 6, 8}, {1, 2, 9},
                        {1, 6, 5}, {1, 9, 6}, {2, 3, 8}, {2, 8, 9}, {4, 5, 7}, {5, 6, 7}, {6, 9, 8}};
  EXPECT_EQ(shapes(result), shapes(expected));
  EXPECT_EQ(result.hull, (Array<Index>{2, 4, 5, 1}));
}

TEST(Delaunay, RefusesPointsThatAreNotFinite) {
  expect_refuses_non_finite_points([](const Points& points) { delaunay(points); });
}

TEST(Delaunay, ReportsProgressAndCanBeCancelled) {
  const Points points = point_set("uniform", parallel_size);
  expect_obeys_context([&](const Context& context) { delaunay(points, context); });
}

TEST(DelaunayChecker, NoticesTheWrongDiagonal) {
  for (const double corner : {1.0, 2.0}) {
    const Points points{{0, 0}, {1, 0}, {corner, corner}, {0, 1}};
    Triangulation flipped = delaunay(points);
    flipped.triangles = {{0, 1, 2}, {0, 2, 3}};
    flipped.neighbors = {{no_index, 1, no_index}, {no_index, no_index, 0}};
    EXPECT_TRUE(is_triangulation(flipped, points));
    EXPECT_FALSE(is_delaunay(flipped, points));
    flipped.triangles.pop_back();
    flipped.neighbors = {{no_index, no_index, no_index}};
    EXPECT_FALSE(is_triangulation(flipped, points));
  }
}

}  // namespace
}  // namespace gnomon::test
