#include <algorithm>
#include <set>
#include <vector>

#include "gnomon/core/geometry_builder.hpp"
#include "gnomon/triangulation/delaunay.hpp"
#include "support/checkers.hpp"
#include "support/contracts.hpp"

namespace gnomon::test {
namespace {

using Edge = std::array<Index, 2>;

/// A row without a geometry, and then rows of two points each. Z is x + 10, and M is the row.
Layer pairs_of(const Points& points) {
  GeometryBuilder builder;
  builder.add(Geometry());
  for (std::size_t i = 0; i + 1 < points.size(); i += 2) {
    builder.begin(GeometryType::line_string);
    for (const Point p : {points[i], points[i + 1]})
      builder.add_vertex(p, p.x + 10, static_cast<double>(builder.size()));
    builder.end();
  }
  return builder.finish("EPSG:3857");
}

std::int64_t corner_attribute(const Layer& layer, std::size_t row, std::size_t k) {
  const Column* column = layer.find_attribute(std::string_view("abc").substr(k, 1));
  return column == nullptr ? -1 : (*column)[row].integer().value_or(-1);
}

template <std::size_t Corners>
void expect_rows(const Layer& layer, const Array<std::array<Index, Corners>>& cells, const Points& points) {
  EXPECT_TRUE(is_well_formed(layer.array()));
  EXPECT_EQ(layer.crs(), "EPSG:3857");
  EXPECT_EQ(layer.attributes().size(), Corners);
  ASSERT_EQ(layer.size(), cells.size());
  for (std::size_t i = 0; i < cells.size(); ++i) {
    EXPECT_EQ(layer[i].type(), Corners == 3 ? GeometryType::polygon : GeometryType::line_string);
    const Vertices vertices = layer[i].vertices();
    for (std::size_t k = 0; k < Corners; ++k) {
      const Index row = 1 + cells[i][k] / 2;
      EXPECT_EQ(vertices.points[k], points[cells[i][k]]);
      EXPECT_EQ(vertices.z[k], vertices.points[k].x + 10);
      EXPECT_EQ(vertices.m[k], row);
      EXPECT_EQ(corner_attribute(layer, i, k), row);
    }
  }
}

TEST(Edges, ListsEachOnceWithItsLowerIndexFirst) {
  for_each_point_set({3, 50}, [](const Points& points) {
    const Triangulation triangulation = delaunay(points);
    std::set<Edge> expected;
    const auto add = [&](Index a, Index b) { expected.insert({std::min(a, b), std::max(a, b)}); };
    for (std::size_t i = 1; i < triangulation.hull.size(); ++i) add(triangulation.hull[i - 1], triangulation.hull[i]);
    for (const auto& corners : triangulation.triangles) {
      for (std::size_t k = 0; k < 3; ++k) add(corners[k], corners[(k + 1) % 3]);
    }
    Array<Edge> found = edges(triangulation);
    std::ranges::sort(found);
    EXPECT_EQ(found, Array<Edge>(expected.begin(), expected.end()));
  });
}

TEST(TriangulationLayer, HasAPolygonAndItsCornersForEachTriangle) {
  for_each_point_set({20}, [](const Points& points) {
    const Triangulation triangulation = delaunay(points);
    const Layer layer = to_layer(triangulation);
    ASSERT_EQ(layer.size(), triangulation.triangles.size());
    for (std::size_t t = 0; t < layer.size(); ++t) {
      EXPECT_EQ(layer[t], Geometry::polygon(pick(points, triangulation.triangles[t])));
      for (std::size_t k = 0; k < 3; ++k) EXPECT_EQ(corner_attribute(layer, t, k), triangulation.triangles[t][k]);
    }
  });
}

TEST(TriangulationLayer, KeepsZAndMAndTheCrsAndNamesTheSourcesRows) {
  for (const char* name : {"uniform", "duplicates", "vertical"}) {
    const Points points = point_set(name, 30);
    const Layer source = pairs_of(points);
    const Triangulation triangulation = delaunay(source.points());
    expect_rows(to_layer(triangulation, source), triangulation.triangles, points);
    expect_rows(edges_to_layer(triangulation, source), edges(triangulation), points);
  }
}

TEST(TriangulationLayer, RefusesASourceOfAnotherSize) {
  const Triangulation triangulation = delaunay(point_set("uniform", 5));
  const Layer other(point_set("uniform", 4));
  EXPECT_TRUE(refuses([&] { to_layer(triangulation, other); }, "has 5 points"));
  EXPECT_TRUE(refuses([&] { edges_to_layer(triangulation, other); }, "has 5 points"));
}

TEST(TriangulationLayer, ReportsProgressAndCanBeCancelled) {
  const Triangulation triangulation = delaunay(point_set("uniform", 10'000));
  expect_obeys_context([&](const Context& context) { to_layer(triangulation, context); });
}

}  // namespace
}  // namespace gnomon::test
