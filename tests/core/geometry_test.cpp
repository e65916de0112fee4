#include <algorithm>
#include <cmath>
#include <vector>

#include "core/random.hpp"
#include "gnomon/core/bounds.hpp"
#include "gnomon/core/geometry_builder.hpp"
#include "support/checkers.hpp"
#include "support/contracts.hpp"

namespace gnomon::test {
namespace {

using enum GeometryType;

/// A geometry as a plain tree, to compare the flat storage with.
struct Tree {
  GeometryType type;
  std::vector<Points> paths{};
  std::vector<Tree> members{};
};

Points random_path(GeometryType type, Random& random) {
  Points path(type == point ? 1 : 2 + random.below(3));
  for (Point& p : path) p = {random.fraction(), random.fraction()};
  if (type == polygon) path.push_back(path.front());
  return path;
}

Tree random_tree(GeometryType type, Random& random, int depth) {
  Tree tree{type};
  for (std::size_t i = type == none ? 0 : random.below(type < polygon ? 2 : 4); i > 0; --i) {
    if (type <= polygon) {
      tree.paths.push_back(random_path(type, random));
    } else {
      const std::size_t member =
          type == collection ? 1 + random.below(depth < 3 ? 7 : 6) : static_cast<std::size_t>(type) - 3;
      tree.members.push_back(random_tree(static_cast<GeometryType>(member), random, depth + 1));
    }
  }
  return tree;
}

/// Z is x + 1, and M is y + 2.
void build(const Tree& tree, Dimensions dimensions, GeometryBuilder& builder) {
  builder.begin(tree.type);
  builder.declare(dimensions);
  for (const Points& path : tree.paths) {
    for (const Point p : path) builder.add_vertex(p, dimensions.z ? p.x + 1 : NAN, dimensions.m ? p.y + 2 : NAN);
    if (tree.type == polygon) builder.end_path();
  }
  for (const Tree& member : tree.members) build(member, dimensions, builder);
  builder.end();
}

void list_paths(const Tree& tree, std::vector<Points>& paths) {
  paths.insert(paths.end(), tree.paths.begin(), tree.paths.end());
  for (const Tree& member : tree.members) list_paths(member, paths);
}

void expect_vertices(const Geometry& geometry, const std::vector<Points>& paths, Dimensions dimensions) {
  Points points;
  std::vector<double> z;
  std::vector<double> m;
  for (const Points& path : paths) points.insert(points.end(), path.begin(), path.end());
  for (const Point p : points) {
    if (dimensions.z) z.push_back(p.x + 1);
    if (dimensions.m) m.push_back(p.y + 2);
  }
  EXPECT_EQ(geometry.dimensions(), dimensions);
  EXPECT_EQ(geometry.empty(), points.empty());
  EXPECT_TRUE(same_bytes(geometry.points(), points));
  EXPECT_TRUE(same_bytes(geometry.vertices().z, z) && same_bytes(geometry.vertices().m, m));
}

void expect_matches(const Geometry& geometry, const Tree& tree, Dimensions dimensions) {
  EXPECT_EQ(geometry.type(), tree.type);
  std::vector<Points> expected;
  list_paths(tree, expected);
  std::vector<Points> paths;
  for (const Part& part : geometry.parts()) {
    for (const Path& path : part.paths) paths.emplace_back(path.points.begin(), path.points.end());
  }
  EXPECT_EQ(paths, expected);
  expect_vertices(geometry, expected, dimensions);
  EXPECT_EQ(to_layer(geometry)[0], geometry);
  const std::vector<Geometry> members = geometry.members();
  ASSERT_EQ(members.size(), tree.members.size());
  for (std::size_t i = 0; i < members.size(); ++i) expect_matches(members[i], tree.members[i], dimensions);
}

TEST(GeometryBuilder, StoresEveryTypeAndNestingAndGivesItBack) {
  const auto dimensions_of = [](std::size_t row) { return Dimensions{.z = row % 3 == 1, .m = row % 5 == 2}; };
  Random random(0);
  std::vector<Tree> trees;
  GeometryBuilder builder;
  for (std::size_t row = 0; row < 600; ++row) {
    trees.push_back(random_tree(static_cast<GeometryType>(std::min<std::size_t>(row % 11, 7)), random, 0));
    build(trees.back(), dimensions_of(row), builder);
    EXPECT_EQ(builder.size(), row + 1);
  }
  const Layer layer = builder.finish();
  ASSERT_TRUE(is_well_formed(layer.array()));
  for (std::size_t row = 0; row < trees.size(); ++row) expect_matches(layer[row], trees[row], dimensions_of(row));
  EXPECT_TRUE(builder.finish().empty());
}

TEST(GeometryBuilder, ClosesAnOpenRingWithItsFirstZAndM) {
  GeometryBuilder builder;
  builder.begin(polygon);
  builder.add_vertex({0, 0}, 5, 6);
  builder.add_vertex({1, 0});
  builder.add_vertex({0, 1}, 7);
  builder.end();
  const Geometry triangle = builder.finish()[0];
  const auto [points, z, m] = triangle.vertices();
  EXPECT_TRUE(same_bytes(points, Points{{0, 0}, {1, 0}, {0, 1}, {0, 0}}));
  EXPECT_TRUE(z[0] == 5 && std::isnan(z[1]) && z[2] == 7 && z[3] == 5);
  EXPECT_TRUE(m[0] == 6 && std::isnan(m[1]) && std::isnan(m[2]) && m[3] == 6);
}

GeometryBuilder opened(GeometryType type) {
  GeometryBuilder builder;
  builder.begin(type);
  return builder;
}

TEST(GeometryBuilder, RefusesCallsOutOfTurn) {
  EXPECT_TRUE(refuses([] { GeometryBuilder().end(); }, "no geometry is open"));
  EXPECT_TRUE(refuses([] { GeometryBuilder().declare({}); }, "no geometry is open"));
  EXPECT_TRUE(refuses([] { GeometryBuilder().add_vertex({0, 0}); }, "needs an open point, line or polygon"));
  EXPECT_TRUE(refuses([] { opened(multi_point).add_vertex({0, 0}); }, "needs an open point, line or polygon"));
  EXPECT_TRUE(refuses([] { opened(line_string).end_path(); }, "only a polygon has rings"));
  EXPECT_TRUE(refuses([] { opened(polygon).finish(); }, "a Polygon is still open"));
  EXPECT_TRUE(refuses([] { opened(polygon).begin(polygon); }, "a Polygon cannot hold a Polygon"));
  EXPECT_TRUE(refuses([] { opened(multi_polygon).add_point({0, 0}); }, "a MultiPolygon cannot hold a Point"));
  EXPECT_TRUE(refuses([] { opened(collection).add(Geometry()); }, "a GeometryCollection cannot hold a None"));
  EXPECT_TRUE(refuses([] { opened(static_cast<GeometryType>(8)); }, "8 is not a geometry type"));
  GeometryBuilder builder = opened(point);
  builder.add_vertex({0, 0});
  EXPECT_TRUE(refuses([&] { builder.add_vertex({1, 1}); }, "only one vertex"));
}

TEST(GeometryBuilder, IsUnchangedByARefusedVertex) {
  GeometryBuilder builder;
  EXPECT_TRUE(refuses([&] { builder.add_point({NAN, 0}); }, "point 0 is not finite", 0));
  builder.add_point({1, 2});
  builder.begin(line_string);
  EXPECT_TRUE(refuses([&] { builder.add_vertex({0, 0}, 5, HUGE_VAL); }, "point 1 has an infinite Z or M", 1));
  builder.add_vertex({3, 4});
  builder.end();
  const Layer layer = builder.finish();
  EXPECT_TRUE(is_well_formed(layer.array()));
  ASSERT_EQ(layer.size(), 2U);
  EXPECT_EQ(layer[1], Geometry::line_string(Points{{3, 4}}));
}

TEST(GeometryBuilder, LimitsNesting) {
  GeometryBuilder builder;
  for (std::size_t i = 0; i < max_nesting; ++i) builder.begin(collection);
  EXPECT_THROW(builder.begin(collection), LimitExceeded);
  builder.add(Geometry::multi_point(Points{{1, 2}}));
  for (std::size_t i = 0; i < max_nesting; ++i) builder.end();
  const Geometry deep = builder.finish()[0];
  EXPECT_EQ(to_layer(deep)[0], deep);
}

TEST(Geometry, RefusesPointsThatAreNotFinite) {
  EXPECT_TRUE(refuses([] { Geometry::point({0, HUGE_VAL}); }, "point 0 is not finite: (0, inf)", 0));
  expect_refuses_non_finite_points([](const Points& points) { Geometry::multi_point(points); });
  expect_refuses_non_finite_points([](const Points& points) { Geometry::line_string(points); });
  expect_refuses_non_finite_points([](const Points& points) { Geometry::polygon(points); });
}

TEST(Geometry, EqualsOnlyWhatIsWrittenTheSame) {
  const Points ring{{0, 0}, {1, 0}, {0, 1}, {0, 0}};
  Points twice = ring;
  twice.insert(twice.end(), ring.begin(), ring.end());
  const Tree part{polygon, {ring}};
  const std::vector<Tree> trees{{none},
                                {polygon},
                                {collection},
                                {line_string, {ring}},
                                {line_string, {{{0, 0}, {1, 0}, {0, 2}, {0, 0}}}},
                                {polygon, {twice}},
                                {polygon, {ring, ring}},
                                {multi_polygon, {}, {part, part}},
                                {multi_polygon, {}, {{polygon, {ring, ring}}}},
                                {multi_polygon, {}, {part, {polygon}, part}},
                                {collection, {}, {part, part}},
                                {collection, {}, {part, {collection, {}, {part}}}}};
  GeometryBuilder builder;
  for (const Tree& tree : trees) {
    for (const Dimensions dimensions : {Dimensions{}, {.z = true}, {.m = true}}) build(tree, dimensions, builder);
  }
  builder.add_point({0, 0}, 1);
  builder.add_point({0, 0}, 2);
  const Layer layer = builder.finish();
  for (std::size_t i = 0; i < layer.size(); ++i) {
    for (std::size_t j = 0; j < layer.size(); ++j) EXPECT_EQ(layer[i] == layer[j], i == j) << i << ", " << j;
  }
}

TEST(StorageChecker, NoticesDamage) {
  const GeometryArray sound = to_layer(Geometry::polygon(Points{{0, 0}, {1, 0}, {0, 1}})).array();
  std::vector<GeometryArray> damaged(4, sound);
  damaged[0].points.back().x = 1;
  damaged[1].path_offsets.back() = 3;
  damaged[2].row_types[0] = multi_point;
  damaged[3].row_dimensions[0].z = true;
  for (const GeometryArray& array : damaged) EXPECT_FALSE(is_well_formed(array));
}

TEST(Bounds, AreTheLeastAndGreatestCoordinates) {
  for_each_point_set({3, 100}, [](const Points& points) {
    const Box box = bounds(points);
    EXPECT_EQ(bounds(Geometry::line_string(points)), box);
    ASSERT_EQ(box.empty(), points.empty());
    if (points.empty()) return;
    const auto [left, right] = std::ranges::minmax(points, {}, &Point::x);
    const auto [bottom, top] = std::ranges::minmax(points, {}, &Point::y);
    EXPECT_EQ(box, (Box{{left.x, bottom.y}, {right.x, top.y}}));
  });
  expect_refuses_non_finite_points([](const Points& points) { bounds(points); });
}

TEST(Bounds, BecomeAGeometryOfTheirDimension) {
  EXPECT_EQ(to_geometry(Box{}), Geometry::polygon({}));
  EXPECT_EQ(to_geometry({{0, 2}, {1, 1}}), Geometry::polygon({}));
  EXPECT_EQ(to_geometry({{1, 2}, {1, 2}}), Geometry::point({1, 2}));
  EXPECT_EQ(to_geometry({{1, 2}, {1, 5}}), Geometry::line_string(Points{{1, 2}, {1, 5}}));
  EXPECT_EQ(to_geometry({{1, 2}, {3, 5}}), Geometry::polygon(Points{{1, 2}, {3, 2}, {3, 5}, {1, 5}}));
}

}  // namespace
}  // namespace gnomon::test
