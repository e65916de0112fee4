#include "gnomon/convex/convex_hull.hpp"

#include <algorithm>
#include <vector>

#include "gnomon/core/geometry_builder.hpp"
#include "support/checkers.hpp"
#include "support/contracts.hpp"
#include "support/oracle.hpp"

namespace gnomon::test {
namespace {

constexpr ConvexHullOptions with_collinear{.keep_collinear = true};

bool are_identical(const ConvexHull& a, const ConvexHull& b) {
  return a.vertices == b.vertices && same_bytes(a.coordinates, b.coordinates) && a.facets == b.facets &&
         a.dimension == b.dimension;
}

/// The points on a line through two points that has nothing to its right, or just the outermost on each such line.
Points boundary_by_brute_force(const Points& input, bool keep_collinear) {
  const Points points = sorted_distinct(input);
  Points boundary = points.size() == 1 ? points : Points{};
  for (const Point a : points) {
    for (const Point b : points) {
      const auto rules_out = [&](Point p) {
        const int side = oracle::orientation(a, b, p);
        return side < 0 || (side == 0 && !keep_collinear && (p < std::min(a, b) || p > std::max(a, b)));
      };
      if (a != b && std::ranges::none_of(points, rules_out)) boundary.push_back(a);
    }
  }
  return sorted_distinct(boundary);
}

void expect_hulls(const ConvexHullOptions& options) {
  for_each_point_set({3, 4, 9, 40, 255, 256, 2000}, [&](const Points& points) {
    EXPECT_TRUE(is_hull(convex_hull(points, options), points, options));
  });
  for_each_large_point_set([&](const Points& points) {
    EXPECT_TRUE(is_hull(convex_hull(points, options), points, options, Signs::library));
  });
}

TEST(ConvexHull, Guarantee1EachVertexIsAStrictCornerAndNoPointIsOutside) { expect_hulls({}); }

TEST(ConvexHull, Guarantee2KeepCollinearListsEveryBoundaryPoint) { expect_hulls(with_collinear); }

TEST(ConvexHull, Guarantee3UsesTheFirstOfEqualPoints) {
  for_each_point_set({5, 600}, [](const Points& points) {
    Points repeated = points;
    for (const Point p : shuffled(points)) repeated.push_back({p.x == 0 ? -p.x : p.x, p.y == 0 ? -p.y : p.y});
    EXPECT_TRUE(are_identical(convex_hull(repeated), convex_hull(points)));
    EXPECT_TRUE(are_identical(convex_hull(repeated, with_collinear), convex_hull(points, with_collinear)));
  });
}

TEST(ConvexHull, Guarantee4IsTheSameBytesForAnyNumberOfThreads) {
  for_each_large_point_set([](const Points& points) {
    const ConvexHull serial = convex_hull(points, with_collinear, {.threads = 1});
    EXPECT_TRUE(are_identical(convex_hull(points, with_collinear, {.threads = 2}), serial));
    EXPECT_TRUE(are_identical(convex_hull(points, with_collinear, {.threads = 5}), serial));
  });
}

TEST(ConvexHull, IsTheSameBytesForAnyVectorWidth) {
  for_each_point_set({1500}, [](const Points& points) {
    const ConvexHull expected = convex_hull(points, with_collinear);
    for_each_vector_target([&] { EXPECT_TRUE(are_identical(convex_hull(points, with_collinear), expected)); });
  });
}

TEST(ConvexHull, DoesNotDependOnTheOrderOfTheInput) {
  for_each_point_set({7, 1000}, [](const Points& points) {
    const ConvexHull hull = convex_hull(points);
    EXPECT_EQ(convex_hull(shuffled(points)).coordinates, hull.coordinates);
    EXPECT_EQ(convex_hull(sorted_distinct(points)).coordinates, hull.coordinates);
  });
}

TEST(ConvexHull, JoinsSlabsOfExtremePoints) {
  for (const PointSet& set : awkward_point_sets(17'000)) {
    if (set.is_extreme) {
      EXPECT_TRUE(is_hull(convex_hull(set.points), set.points, {}, Signs::library)) << set.name;
    }
  }
}

TEST(ConvexHull, AgreesWithBruteForce) {
  for_each_point_set({3, 6, 14}, [](const Points& points) {
    for (const bool keep_collinear : {false, true}) {
      Points found = pick(points, convex_hull(points, {.keep_collinear = keep_collinear}).vertices);
      std::ranges::sort(found);
      EXPECT_EQ(found, boundary_by_brute_force(points, keep_collinear));
    }
  });
}

// From O'Rourke 1998, Table 3.1 and Figures 3.4 and 3.9.
TEST(ConvexHull, MatchesTheTextbook) {
  const Points collinear{{3, 3},  {3, 5},   {0, 1}, {2, 5}, {-2, 2}, {-3, 2}, {6, 5}, {-3, 4}, {-5, 2}, {-5, -1},
                         {1, -2}, {-3, -2}, {4, 2}, {5, 1}, {-5, 1}, {3, -2}, {0, 5}, {0, 0},  {7, 4}};
  EXPECT_EQ(convex_hull(collinear).vertices, (Array<Index>{9, 11, 15, 18, 6, 16, 7, 8}));
  const Points ten{{7, 4}, {6, 5}, {3, 3}, {0, 5}, {-2, 3}, {-2, 2}, {-5, 1}, {0, 0}, {-3, -2}, {3, -2}};
  EXPECT_EQ(convex_hull(ten).vertices, (Array<Index>{6, 8, 9, 0, 1, 3}));
  const Points parabola{{2, 4}, {3, 9}, {5, 25}, {8, 64}, {9, 81}, {10, 100}};
  EXPECT_EQ(convex_hull(parabola).vertices, (Array<Index>{0, 1, 2, 3, 4, 5}));
}

TEST(ConvexHull, RefusesPointsThatAreNotFinite) {
  expect_refuses_non_finite_points([](const Points& points) { convex_hull(points); });
}

TEST(ConvexHull, ReportsProgressAndCanBeCancelled) {
  for (const char* name : {"uniform", "parabola"}) {
    const Points points = point_set(name, 2 * parallel_size);
    expect_obeys_context([&](const Context& context) { convex_hull(points, {}, context); });
  }
}

TEST(ConvexHull, OfAGeometryHasTheTypeOfItsDimension) {
  const auto hull_of = [](const Points& points) { return convex_hull(Geometry::multi_point(points)); };
  EXPECT_EQ(convex_hull(Geometry()).type(), GeometryType::none);
  EXPECT_EQ(hull_of({}), Geometry::polygon({}));
  EXPECT_EQ(hull_of({{1, 2}, {1, 2}}), Geometry::point({1, 2}));
  EXPECT_EQ(hull_of({{2, 2}, {0, 0}, {1, 1}}), Geometry::line_string(Points{{0, 0}, {2, 2}}));
  EXPECT_EQ(hull_of({{0, 4}, {1, 1}, {4, 0}, {0, 0}}), Geometry::polygon(Points{{0, 0}, {4, 0}, {0, 4}}));
}

TEST(ConvexHull, KeepsZAndMAndTheCrs) {
  const Points points{{0, 4}, {1, 1}, {4, 0}, {0, 0}};
  GeometryBuilder builder;
  builder.begin(GeometryType::line_string);
  for (const Point p : points) builder.add_vertex(p, p.x + 10, p.y + 20);
  builder.end();
  const Layer source = builder.finish("EPSG:3857");

  const Geometry hull = convex_hull(source[0]);
  EXPECT_EQ(hull.crs(), "EPSG:3857");
  EXPECT_TRUE(same_bytes(hull.vertices().z, std::array{10.0, 14.0, 10.0, 10.0}));
  EXPECT_TRUE(same_bytes(hull.vertices().m, std::array{20.0, 20.0, 24.0, 20.0}));
  const Layer layer = to_layer(convex_hull(points), source);
  EXPECT_EQ(layer[0], hull);
  EXPECT_EQ(layer.crs(), "EPSG:3857");
}

TEST(ConvexHull, BecomesALayerOfOneRow) {
  for_each_point_set({12}, [](const Points& points) {
    const Layer layer = to_layer(convex_hull(points));
    EXPECT_TRUE(is_well_formed(layer.array()));
    ASSERT_EQ(layer.size(), 1U);
    EXPECT_EQ(layer[0], convex_hull(Geometry::multi_point(points)));
  });
}

TEST(ConvexHull, RefusesAnotherLayerAsItsSource) {
  const ConvexHull hull = convex_hull(Points{{0, 0}, {1, 0}, {0, 1}});
  EXPECT_TRUE(refuses([&] { to_layer(hull, Layer(Points{{0, 0}, {1, 0}})); }, "not made from"));
  EXPECT_TRUE(refuses([&] { to_layer(hull, Layer(Points{{0, 0}, {1, 0}, {0, 2}})); }, "not made from"));
}

TEST(HullChecker, NoticesWrongHulls) {
  const Points points{{0, 0}, {4, 0}, {0, 4}, {2, 0}, {3, 3}, {0, 0}};
  EXPECT_FALSE(is_hull(convex_hull(std::span(points).first(4)), points));
  EXPECT_FALSE(is_hull(convex_hull(points, with_collinear), points));
  EXPECT_FALSE(is_hull(convex_hull(points), points, with_collinear));
  ConvexHull later_twin = convex_hull(points);
  later_twin.vertices[0] = later_twin.facets.front()[0] = later_twin.facets.back()[1] = 5;
  EXPECT_FALSE(is_hull(later_twin, points));
}

}  // namespace
}  // namespace gnomon::test
