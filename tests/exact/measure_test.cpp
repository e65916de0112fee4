#include "gnomon/exact/measure.hpp"

#include <cmath>
#include <limits>
#include <vector>

#include "gnomon/core/geometry_builder.hpp"
#include "support/checkers.hpp"
#include "support/contracts.hpp"
#include "support/oracle.hpp"

namespace gnomon::test {
namespace {

using oracle::Rational;

struct Mass {
  void add(const Rational& weight, const Rational& at_x, const Rational& at_y) {
    total += weight;
    x += weight * at_x;
    y += weight * at_y;
  }

  [[nodiscard]] Point center() const { return {oracle::nearest(x / total), oracle::nearest(y / total)}; }

  Rational total;
  Rational x;
  Rational y;
};

/// Each ring as a fan of triangles; the first is the shell.
Mass mass_of_polygon(const std::vector<Points>& rings) {
  Mass mass;
  for (const Points& ring : rings) {
    Mass fan;
    for (std::size_t i = 2; i < ring.size(); ++i) {
      const auto [a, b, c] = std::array{ring[0], ring[i - 1], ring[i]};
      fan.add(oracle::twice_area(a, b, c) / 2, (Rational(a.x) + b.x + c.x) / 3, (Rational(a.y) + b.y + c.y) / 3);
    }
    if (fan.total != 0)
      mass.add(abs(fan.total) * (&ring == rings.data() ? 1 : -1), fan.x / fan.total, fan.y / fan.total);
  }
  return mass;
}

/// Each edge's length is good to 200 bits.
Mass mass_of_line(const Points& points) {
  Mass mass;
  for (std::size_t i = 1; i < points.size(); ++i) {
    const Rational dx = Rational(points[i].x) - points[i - 1].x;
    const Rational dy = Rational(points[i].y) - points[i - 1].y;
    const mpf_class root(sqrt(mpf_class(dx * dx + dy * dy, 200)), 200);
    mass.add(Rational(root), points[i - 1].x + dx / 2, points[i - 1].y + dy / 2);
  }
  return mass;
}

/// Runs `test` on the points as one ring, and as a shell with a hole. Few of these polygons are valid.
void for_each_polygon(const std::function<void(const Geometry&, const Mass&)>& test) {
  for_each_point_set({3, 4, 5, 6, 7, 8, 30, 200}, [&](const Points& points) {
    test(Geometry::polygon(points), mass_of_polygon({points}));
    if (points.size() < 6) return;
    const std::vector<Points> rings{{points.begin() + 3, points.end()}, {points.begin(), points.begin() + 3}};
    test(Geometry::polygon(rings[0], std::span(rings).subspan(1)), mass_of_polygon(rings));
  });
}

Geometry collection(const std::vector<Geometry>& members, const char* crs = "") {
  GeometryBuilder builder;
  builder.begin(GeometryType::collection);
  for (const Geometry& member : members) builder.add(member);
  builder.end();
  return builder.finish(crs)[0];
}

Points square(double low, double high) { return {{low, low}, {high, low}, {high, high}, {low, high}}; }

TEST(Area, Guarantee1IsTheNearestDouble) {
  for_each_polygon(
      [](const Geometry& polygon, const Mass& mass) { EXPECT_EQ(area(polygon), oracle::nearest(mass.total)); });
  EXPECT_EQ(area(Geometry::polygon(square(1e15, 1e15 + 0.5))), 0.25);
  EXPECT_EQ(area(Geometry::polygon(square(0, 1e200))), HUGE_VAL);
}

TEST(Area, Guarantee2TakesRingsEitherWayAndRepairsNothing) {
  const Points clockwise{{0, 0}, {0, 4}, {4, 4}, {4, 0}};
  EXPECT_EQ(area(Geometry::polygon(clockwise, std::array{square(1, 2)})), 15);
  EXPECT_EQ(area(Geometry::polygon(square(-1, 5), std::array{clockwise})), 20);
  EXPECT_EQ(area(collection({Geometry::polygon(clockwise), collection({Geometry::polygon(square(0, 4))})})), 32);
  EXPECT_EQ(area(Geometry::polygon(Points{{0, 0}, {2, 2}, {2, 0}, {0, 2}})), 0);
}

TEST(Area, IsZeroWithoutAPolygon) {
  EXPECT_EQ(area(Geometry()), 0);
  EXPECT_EQ(area(Geometry::line_string(Points{{0, 0}, {1, 0}, {0, 1}, {0, 0}})), 0);
}

TEST(Length, IsWithinItsBound) {
  for_each_point_set({2, 3, 10, 1000}, [](const Points& points) {
    const Rational truth = mass_of_line(points).total;
    const double found = length(Geometry::line_string(points));
    if (std::isinf(oracle::nearest(truth))) {
      EXPECT_EQ(found, HUGE_VAL);
      return;
    }
    ASSERT_TRUE(std::isfinite(found));
    const Rational subnormal_rounding = Rational(std::numeric_limits<double>::denorm_min()) * points.size();
    EXPECT_TRUE(abs(found - truth) <= truth * 0x1p-50 + subnormal_rounding) << found;
  });
}

TEST(Length, DoesNotLoseShortEdgesAfterALongOne) {
  Points points{{0x1p54, 0}, {0, 0}};
  for (int i = 1; i <= 1000; ++i) points.push_back({0, 1.0 * i});
  EXPECT_EQ(length(Geometry::line_string(points)), 0x1p54 + 1000);
}

TEST(Length, CountsEveryLineAndRing) {
  const Geometry all = collection({Geometry::point({7, 7}), Geometry::line_string(Points{{0, 0}, {3, 4}}),
                                   Geometry::polygon(square(0, 4), std::array{square(1, 2)})});
  EXPECT_EQ(length(all), 5 + 16 + 4);
}

TEST(Centroid, Guarantee1OfAnAreaIsTheNearestPoint) {
  for_each_polygon([](const Geometry& polygon, const Mass& mass) {
    if (mass.total == 0) return;
    const Point expected = mass.center();
    if (std::isinf(expected.x) || std::isinf(expected.y)) {
      EXPECT_THROW(centroid(polygon), LimitExceeded);
    } else {
      EXPECT_EQ(centroid(polygon).points()[0], expected);
    }
  });
}

TEST(Centroid, Guarantee1OfPointsIsTheNearestPoint) {
  for_each_point_set({2, 3, 100}, [](const Points& points) {
    if (points.empty()) return;
    Mass mass;
    for (const Point p : points) mass.add(1, p.x, p.y);
    EXPECT_EQ(centroid(Geometry::multi_point(points)).points()[0], mass.center());
  });
}

// Weights that are each within 2^-51 move the mean by less than 2^-49 of the largest coordinate; so does rounding it.
TEST(Centroid, Guarantee1OfALengthWeighsTheEdgesMiddles) {
  const auto expect_near = [](const Points& points) {
    const Mass mass = mass_of_line(points);
    if (mass.total == 0) return;
    double reach = 0;
    for (const Point p : points) reach = std::max({reach, std::abs(p.x), std::abs(p.y)});
    const Point found = centroid(Geometry::line_string(points)).points()[0];
    EXPECT_NEAR(found.x, mass.center().x, 0x1p-49 * reach);
    EXPECT_NEAR(found.y, mass.center().y, 0x1p-49 * reach);
  };
  for_each_point_set({2, 3, 4, 5, 100}, expect_near);

  constexpr double least = std::numeric_limits<double>::denorm_min();
  Points zigzag{{1000 * least, 0}};
  for (int i = 0; i <= 1000; ++i) zigzag.push_back({least * (i % 2), least * i});
  expect_near(zigzag);
}

TEST(Centroid, UsesTheHighestDimensionThatHasAnyMass) {
  const Geometry point = Geometry::point({9, 9});
  const Geometry line = Geometry::line_string(Points{{0, 0}, {4, 0}, {4, 12}});
  EXPECT_EQ(centroid(collection({point, line, Geometry::polygon(square(0, 2))})), Geometry::point({1, 1}));
  EXPECT_EQ(centroid(collection({point, line, Geometry::polygon({})})), Geometry::point({3.5, 4.5}));
  EXPECT_EQ(centroid(Geometry::polygon(Points{{0, 0}, {1, 0}, {4, 0}})), Geometry::point({2, 0}));
  EXPECT_EQ(centroid(collection({point, Geometry::line_string(Points{{1, 1}, {1, 1}})})), Geometry::point({5, 5}));
}

TEST(Centroid, Guarantee2IsEmptyForNothingAndKeepsOnlyTheCrs) {
  const Geometry nothing = centroid(collection({Geometry::polygon({})}, "EPSG:4326"));
  EXPECT_TRUE(nothing.type() == GeometryType::point && nothing.empty());
  EXPECT_EQ(nothing.crs(), "EPSG:4326");
  EXPECT_EQ(centroid(Geometry()).type(), GeometryType::none);

  GeometryBuilder builder;
  builder.add_point({1, 2}, 3, 4);
  EXPECT_EQ(centroid(builder.finish()[0]), Geometry::point({1, 2}));
}

TEST(Centroid, RefusesACenterBeyondEveryDouble) {
  const Points hole{{1e300, 0}, {2e300, 0}, {1e300, 1 - 0x1p-53}};
  EXPECT_THROW(centroid(Geometry::polygon(Points{{0, 0}, {1e300, 0}, {0, 1}}, std::array{hole})), LimitExceeded);
}

}  // namespace
}  // namespace gnomon::test
