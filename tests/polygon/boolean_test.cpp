#include "gnomon/polygon/boolean.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <set>

#include "gnomon/exact/measure.hpp"
#include "gnomon/io/encodings.hpp"
#include "gnomon/polygon/polygon_from_rings.hpp"
#include "polygon/boolean_checks.hpp"
#include "support/checkers.hpp"
#include "support/contracts.hpp"

namespace gnomon::test {
namespace {

testing::AssertionResult is_like(const Geometry& result, std::string_view wkt) {
  const Geometry expected = from_wkt(wkt);
  if (result.type() != expected.type()) return testing::AssertionFailure() << result << " is of another type";
  return have_same_segments(result, expected);
}

/// Whether an octilinear geometry holds a point as a closed set. Its rings cut the plane round it in at most 8 sectors.
bool holds(const Geometry& geometry, Point p) {
  for (const Part& part : geometry.parts()) {
    if (part.type == GeometryType::polygon || part.paths.empty()) continue;
    const std::span<const Point> path = part.paths[0].points;
    for (std::size_t i = 0; i < path.size(); ++i) {
      if (oracle::is_on({path[i], path[std::min(i + 1, path.size() - 1)]}, p)) return true;
    }
  }
  for (const Point way : {Point{2, 1}, {1, 2}, {-1, 2}, {-2, 1}, {-2, -1}, {-1, -2}, {1, -2}, {2, -1}}) {
    if (oracle::fills(geometry, {p.x + way.x / 1024, p.y + way.y / 1024})) return true;
  }
  return false;
}

/// The multiples of `step`, up to `count` of them each way from a point.
Points grid_round(Point middle, double step, int count) {
  Points points;
  for (int i = -count; i <= count; ++i) {
    for (int j = -count; j <= count; ++j) points.push_back({middle.x + i * step, middle.y + j * step});
  }
  return points;
}

/// A point in each vertex, edge and face that octilinear shapes can make.
Points octilinear_cells() { return grid_round({1.5, 1.5}, 0.25, 6); }

/// Small triangles all over a square of that side.
std::vector<Geometry> confetti(std::size_t count, double side, Family family = Family::scattered) {
  ShapeSource source(family, count);
  std::vector<Geometry> triangles;
  while (triangles.size() < count) {
    const Point at{std::floor(side * source.random().fraction()), std::floor(side * source.random().fraction())};
    Points corners = source.path(3);
    for (Point& corner : corners) corner = {corner.x + at.x, corner.y + at.y};
    triangles.push_back(Geometry::polygon(corners));
  }
  return triangles;
}

TEST(ValidResult, RefusesEachKindOfFault) {
  EXPECT_TRUE(is_valid_result(from_wkt("MULTIPOLYGON(((0 0,9 0,9 9,0 9,0 0),(0 4,4 8,4 1,0 4)),((2 4,4 3,3 5,2 4)))")));
  for (const std::string_view wkt : {
           "POLYGON((0 0,0 1,1 0,0 0))",
           "POLYGON((0 0,1 0,1 0,0 1,0 0))",
           "POLYGON((0 0,9 0,0 2,1 2,0 0))",
           "POLYGON((0 0,4 0,4 4,2 0,0 4,0 0))",
           "POLYGON((0 0,4 0,6 0,4 0,0 4,0 0))",
           "POLYGON((0 0,4 0,4 4,0 4,0 0),(5 5,5 6,6 5,5 5))",
           "POLYGON((0 0,4 0,4 4,0 4,0 0),(0 2,4 2,2 1,0 2))",
           "POLYGON((0 0,9 0,9 9,0 9,0 0),(1 1,1 8,8 1,1 1),(2 2,2 3,3 2,2 2))",
           "MULTIPOLYGON(((0 0,1 0,0 1,0 0)),((1 0,1 1,0 1,1 0)))",
           "MULTIPOLYGON(((0 0,9 0,0 9,0 0)),((1 1,2 1,1 2,1 1)))",
           "MULTIPOLYGON(((0 0,4 0,4 4,0 4,0 0)),((6 2,4 3,2 2,4 1,6 2)))",
           "GEOMETRYCOLLECTION(POLYGON((0 0,4 0,0 4,0 0)),LINESTRING(-1 1,0 1,1 1))",
           "GEOMETRYCOLLECTION(LINESTRING(0 0,2 2),POINT(1 1))",
       }) {
    EXPECT_FALSE(is_valid_result(from_wkt(wkt))) << wkt;
  }
}

TEST(Boolean, Guarantee1AnOperandIsAClosedSetWhetherValidOrNot) {
  for_each_shape_source({Family::octilinear}, 300, [](ShapeSource& source) {
    const Geometry operand = source.any();
    const Geometry result = union_all(operand);
    ASSERT_TRUE(is_valid_result(result));
    for (const Point p : octilinear_cells()) ASSERT_EQ(holds(result, p), holds(operand, p)) << p << operand << result;
  });
  EXPECT_EQ(area(union_all(from_wkt("POLYGON((0 0,2 0,2 2,0 2,0 0,2 0,2 2,0 2,0 0))"))), 4);
  EXPECT_TRUE(is_like(union_all(from_wkt("LINESTRING(1 2,1 2)")), "POINT(1 2)"));
  EXPECT_TRUE(is_like(union_all(from_wkt("POLYGON((0 0,1 1,2 2,0 0))")), "POLYGON EMPTY"));
}

TEST(Boolean, Guarantee2TheResultIsTheValidClosureOfTheSetsBoolean) {
  for_each_shape_source({Family::octilinear}, 100, [](ShapeSource& source) {
    const Geometry a = source.any();
    const Geometry b = source.any();
    std::vector<Geometry> results;
    for (const BooleanOperation& operation : boolean_operations) {
      ASSERT_TRUE(is_valid_result(results.emplace_back(operation(a, b))));
    }
    for (const Point p : octilinear_cells()) {
      unsigned nearby = 0;
      for (const Point q : grid_round(p, 1.0 / 64, 2)) nearby |= 1U << (int{holds(a, q)} + 2 * int{holds(b, q)});
      for (std::size_t i = 0; i < results.size(); ++i) {
        ASSERT_EQ(holds(results[i], p), (nearby & boolean_operations[i].table) != 0)
            << p << " in the " << boolean_operations[i].name << " of " << a << " and " << b << ": " << results[i];
      }
    }
  });
}

TEST(Boolean, Guarantee3VerticesKeepTheirBitsAndCrossingsAreTheNearestDoubles) {
  for_each_shape_source({Family::scattered}, 300, [](ShapeSource& source) {
    const Geometry a = source.area();
    const Geometry b = source.area();
    const std::vector<Segment> edges = segments_of(gathered(GeometryType::collection, {a, b}));
    std::set<Point> allowed;
    for (const Segment& first : edges) {
      allowed.insert(first.from);
      for (const Segment& second : edges) {
        if (&first == &second) break;
        if (!oracle::cross(first, second)) continue;
        const oracle::Vector exact = oracle::crossing(first, second);
        allowed.insert({oracle::nearest(exact[0]), oracle::nearest(exact[1])});
      }
    }
    for (const BooleanOperation& operation : boolean_operations) {
      const Geometry result = operation(a, b);
      for (const Point p : result.points()) ASSERT_TRUE(allowed.contains(p)) << p << a << b;
    }
  });
  const Geometry kept = union_of(rectangle(-0.0, 1, 2, 3), rectangle(1, 2, 4, 4));
  EXPECT_TRUE(std::signbit(std::ranges::min(kept.points()).x));
}

TEST(Boolean, Guarantee4KeepsAndInterpolatesZAndMAndKeepsTheCrs) {
  // On both operands z is x + 2y and m is 10 - x.
  const Geometry a = from_wkt("SRID=3857;POLYGON ZM((0 0 0 10,4 0 4 6,4 4 12 6,0 4 8 10,0 0 0 10))");
  for (const std::string_view wkt : {"POLYGON ZM((1 1 3 9,9 1 11 1,1 9 19 9,1 1 3 9))", "POLYGON((2 -1,6 3,9 -1,2 -1))",
                                     "LINESTRING ZM(-2 1 0 12,6 3 12 4)"}) {
    for (const BooleanOperation& operation : boolean_operations) {
      const Geometry b = from_wkt(wkt);
      const Geometry result = operation(a, b);
      EXPECT_EQ(result.crs(), "EPSG:3857");
      ASSERT_EQ(result.dimensions(), (Dimensions{true, true}));
      const auto [points, z, m] = result.vertices();
      for (std::size_t i = 0; i < points.size(); ++i) {
        const bool has_none = !b.dimensions().z && std::ranges::count(b.points(), points[i]) > 0;
        EXPECT_TRUE(has_none ? std::isnan(z[i]) : z[i] == points[i].x + 2 * points[i].y) << result;
        EXPECT_TRUE(has_none ? std::isnan(m[i]) : m[i] == 10 - points[i].x) << result;
      }
    }
  }
}

TEST(Boolean, Guarantee5IsTheSameBytesForAnyNumberOfThreads) {
  const std::vector<Geometry> triangles = confetti(12'000, 120);
  const Geometry a = union_all(triangles, {}, {.threads = 1});
  const Geometry b = gathered(GeometryType::multi_polygon, confetti(3000, 120));
  const std::string alone = to_wkb(symmetric_difference(a, b, {}, {.threads = 1}));
  for (const unsigned threads : {2U, 5U}) {
    EXPECT_TRUE(to_wkb(union_all(triangles, {}, {.threads = threads})) == to_wkb(a));
    EXPECT_TRUE(to_wkb(symmetric_difference(a, b, {}, {.threads = threads})) == alone);
  }
}

TEST(Boolean, KeepsWhereOperandsOnlyTouchUnlessAskedForAreasOnly) {
  const Geometry a = rectangle(0, 0, 2, 2);
  EXPECT_TRUE(is_like(intersection(a, rectangle(2, 1, 3, 3)), "LINESTRING(2 1,2 2)"));
  EXPECT_TRUE(is_like(intersection(a, rectangle(2, 2, 3, 3)), "POINT(2 2)"));
  EXPECT_TRUE(is_like(intersection(a, rectangle(2, 1, 3, 3), {.areas_only = true}), "POLYGON EMPTY"));
  EXPECT_TRUE(is_like(union_of(a, Geometry::point({5, 5}), {.areas_only = true}), "POLYGON((0 0,2 0,2 2,0 2,0 0))"));
}

TEST(Boolean, AnEmptyResultHasTheTypeThatTheOperandsSuggest) {
  const Geometry square = rectangle(0, 0, 2, 2);
  EXPECT_TRUE(is_like(intersection(square, rectangle(5, 5, 6, 6)), "POLYGON EMPTY"));
  EXPECT_TRUE(is_like(intersection(square, from_wkt("LINESTRING(5 5,6 6)")), "LINESTRING EMPTY"));
  EXPECT_TRUE(is_like(difference(Geometry::point({1, 1}), square), "POINT EMPTY"));
  EXPECT_TRUE(is_like(intersection(square, from_wkt("POLYGON EMPTY")), "POLYGON EMPTY"));
  EXPECT_TRUE(have_same_segments(difference(square, from_wkt("GEOMETRYCOLLECTION(POINT EMPTY)")), square));
  EXPECT_TRUE(is_like(union_all(std::vector<Geometry>{}), "GEOMETRYCOLLECTION EMPTY"));
  EXPECT_EQ(union_of(square, Geometry{}).type(), GeometryType::none);
  EXPECT_TRUE(have_same_segments(union_all(std::vector{Geometry{}, square}), square));
}

TEST(Boolean, GridSizePutsEveryVertexOnTheGrid) {
  using enum Family;
  for_each_shape_source({scattered, tenths, coincident, concurrent}, case_count(2000), [](ShapeSource& source) {
    const Geometry a = source.any();
    const Geometry b = source.area();
    const double lines_per_unit = std::array{1.0, 4.0, 5.0, 10.0, 1000.0, 1e14}[source.random().below(6)];
    const BooleanOperation& operation = boolean_operations[source.random().below(4)];
    const Geometry result = operation(a, b, {.grid_size = 1 / lines_per_unit});
    ASSERT_TRUE(is_boolean(result, operation, a, b, source.random(), 1.5 / lines_per_unit));
    for (const Point p : result.points()) {
      for (const double value : {p.x, p.y}) ASSERT_EQ(std::round(value * lines_per_unit) / lines_per_unit, value);
    }
  });
  EXPECT_EQ(union_of(rectangle(0, 0, 1, 1), rectangle(1.01, 0, 2, 1), {.grid_size = 0.1}).parts().size(), 1U);
}

TEST(Boolean, MinAreaDropsSmallerPolygonsAndNothingElse) {
  const Geometry a = from_wkt("GEOMETRYCOLLECTION(POLYGON((0 0,6 0,6 1,0 1,0 0)),POINT(9 9))");
  const Geometry cut = rectangle(1, -1, 2, 2);
  EXPECT_EQ(area(difference(a, cut, {.min_area = 1})), 5);
  EXPECT_EQ(area(difference(a, cut, {.min_area = 1.5})), 4);
  EXPECT_TRUE(is_like(difference(a, cut, {.min_area = 5}), "POINT(9 9)"));
  EXPECT_TRUE(is_like(intersection(rectangle(0, 0, 6, 1), cut, {.min_area = 5}), "POLYGON EMPTY"));
}

TEST(Boolean, RefusesBadOptionsAndDifferentCrss) {
  constexpr double nan = std::numeric_limits<double>::quiet_NaN();
  const Geometry a = from_wkt("SRID=3857;POLYGON((0 0,2 0,0 2,0 0))");
  for (const BooleanOperation& operation : boolean_operations) {
    for (const double size : {0.0, -1.0, nan, std::numeric_limits<double>::infinity(), 1e-30}) {
      EXPECT_TRUE(refuses([&] { operation(a, a, {.grid_size = size}); }, "grid_size"));
    }
    for (const double least : {-1.0, nan}) {
      EXPECT_TRUE(refuses([&] { operation(a, rectangle(1, -1, 3, 0.5), {.min_area = least}); }, "min_area"));
    }
    EXPECT_TRUE(refuses([&] { operation(a, from_wkt("SRID=4326;POLYGON((1 -1,3 1,1 0.5,1 -1))")); }, "EPSG:4326"));
  }
}

TEST(Boolean, NestsManyRings) {
  // Each long ring passes under all the islands, so finding what is below them takes the sweep.
  std::vector<Points> rings;
  for (int i = 1; i <= 150; ++i) {
    const double r = i;
    rings.push_back({{-r, -r}, {1000 + r, -r}, {1000 + r, 1 + r}, {-r, 1 + r}});
    rings.push_back({{3 * r, 0}, {3 * r + 1, 0}, {3 * r, 1}});
    rings.push_back({{3 * r, 0.25 - r}, {3 * r + 1, 0.25 - r}, {3 * r, 0.75 - r}});
  }
  const Geometry result = polygon_from_rings(rings);
  EXPECT_TRUE(is_valid_result(result));
  EXPECT_EQ(result.parts().size(), 75U + 150U + 75U);
}

TEST(UnionAll, IsWhatFoldingGives) {
  for (const Family family : {Family::scattered, Family::integers, Family::tenths, Family::octilinear}) {
    for (const std::size_t count : {15U, 17U, 140U, 400U}) {
      const std::vector<Geometry> shapes = confetti(count, family == Family::tenths ? 2 : 12, family);
      Geometry folded = shapes.front();
      for (const Geometry& shape : shapes) folded = union_of(folded, shape);
      const Geometry all = gathered(GeometryType::multi_polygon, shapes);
      const Geometry united = union_all(shapes);
      Random random(count);
      EXPECT_TRUE(is_boolean(united, boolean_operations[1], all, folded, random));
      EXPECT_TRUE(abs(oracle::signed_area(united) - oracle::signed_area(folded)) <= area_tolerance(all, {}));
      EXPECT_EQ(union_all(Layer(shapes)), united);
    }
  }
}

TEST(UnionAll, CascadesOverAnyShapes) {
  for_each_shape_source(24, [](ShapeSource& source) {
    std::vector<Geometry> shapes(36);
    for (Geometry& shape : shapes) shape = source.any();
    const Geometry all = gathered(GeometryType::collection, shapes);
    EXPECT_TRUE(is_boolean(union_all(shapes), boolean_operations[1], all, {}, source.random()));
  });
}

TEST(UnionAll, ObeysItsContext) {
  const std::vector<Geometry> triangles = confetti(3000, 60);
  expect_obeys_context([&](const Context& context) { union_all(triangles, {}, context); });
}

TEST(PolygonFromRings, FillsByEachRule) {
  for_each_shape_source({Family::scattered, Family::integers, Family::tenths}, 150, [](ShapeSource& source) {
    const std::vector rings{source.path(6), source.path(5), source.path(3)};
    std::vector<Geometry> filled;
    for (const FillRule rule : {FillRule::even_odd, FillRule::nonzero, FillRule::positive, FillRule::negative}) {
      ASSERT_TRUE(is_valid_result(filled.emplace_back(polygon_from_rings(rings, {.fill_rule = rule}))));
    }
    for (const Point p : grid_round({0.3 + 1e-3 * source.random().fraction(), 0.3141}, 0.1234, 4)) {
      int winding = 0;
      for (const Points& ring : rings) winding += oracle::winding_number(Geometry::polygon(ring).points(), {p, p});
      const std::array expected{winding % 2 != 0, winding != 0, 0 < winding, winding < 0};
      for (std::size_t i = 0; i < filled.size(); ++i) ASSERT_EQ(oracle::fills(filled[i], p), expected[i]) << p;
    }
  });
}

}  // namespace
}  // namespace gnomon::test
