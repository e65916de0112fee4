#include "gnomon/arrangement/subdivision.hpp"

#include <algorithm>
#include <limits>
#include <set>

#include "core/disjoint_sets.hpp"
#include "gnomon/arrangement/polygonize.hpp"
#include "gnomon/arrangement/quad_edge.hpp"
#include "gnomon/exact/measure.hpp"
#include "gnomon/io/encodings.hpp"
#include "support/checkers.hpp"
#include "support/contracts.hpp"
#include "support/plane_oracle.hpp"
#include "support/shapes.hpp"
#include "support/subdivision_checker.hpp"
#include "support/valid_result.hpp"

namespace gnomon::test {
namespace {

Layer layer_of(std::initializer_list<std::string_view> rows) {
  std::vector<Geometry> geometries;
  for (const std::string_view wkt : rows) geometries.push_back(from_wkt(wkt));
  return Layer(geometries);
}

Layer random_layer(ShapeSource& source) { return Layer(std::vector{source.any(), source.any(), source.any()}); }

/// A square with a diagonal, an island on a bridge, a loose edge and a point.
Subdivision sampler() {
  return Subdivision(layer_of({"POLYGON((0 0,9 0,9 9,0 9,0 0))", "LINESTRING(0 0,9 9)", "POLYGON((5 1,8 1,8 4,5 1))",
                               "LINESTRING(8 1,9 0)", "LINESTRING(1 5,2 8)", "POINT(4 8)"}));
}

Index vertex_at(const Subdivision& subdivision, Point p) {
  return static_cast<Index>(std::ranges::find(subdivision.points(), p) - subdivision.points().begin());
}

/// The picture that a subdivision draws, edited without any topology.
struct Drawing {
  explicit Drawing(const Subdivision& subdivision) {
    for (const Point p : subdivision.points()) points.insert(p);
    for (Index edge = 0; edge < subdivision.edge_count(); ++edge) add(subdivision.segment(2 * edge));
  }

  void add(const Segment& edge) { edges.insert(std::minmax(edge.from, edge.to)); }
  void remove(const Segment& edge) { edges.erase(std::minmax(edge.from, edge.to)); }

  [[nodiscard]] bool is_planar() const {
    std::vector<Segment> segments;
    for (const auto& [from, to] : edges) segments.push_back({from, to});
    return is_planar_graph(Points(points.begin(), points.end()), segments);
  }

  /// Whether a point other than the corners lies in a triangle that is not flat.
  [[nodiscard]] bool has_point_in(Point a, Point b, Point c) const {
    const int turn = oracle::side(a, b, c);
    return turn != 0 && std::ranges::any_of(points, [&](Point p) {
             return oracle::side(a, b, p) == turn && oracle::side(b, c, p) == turn && oracle::side(c, a, p) == turn;
           });
  }

  bool operator==(const Drawing&) const = default;

  std::multiset<Point> points;
  std::multiset<std::pair<Point, Point>> edges;
};

/// Makes random edits, each of which must succeed just if brute force finds its outcome planar.
class RandomEdits {
 public:
  explicit RandomEdits(ShapeSource& source)
      : source_(source), subdivision_(source.segments(source.random().below(5))) {}

  void make_one() {
    const std::size_t kind = subdivision_.vertex_count() == 0 ? 0 : below(subdivision_.edge_count() == 0 ? 6 : 12);
    const Index vertex = below(subdivision_.vertex_count());
    const Index edge = below(subdivision_.edge_count());
    if (kind < 1) {
      insert_vertex();
    } else if (kind < 5) {
      insert_edge(vertex, below(subdivision_.vertex_count()));
    } else if (kind < 6) {
      remove_vertex(vertex);
    } else if (kind < 8) {
      split_edge(edge);
    } else if (kind < 11) {
      join_edges(vertex);
    } else {
      remove_edge(edge);
    }
  }

 private:
  Index below(std::size_t end) { return static_cast<Index>(source_.random().below(end)); }
  [[nodiscard]] Point at(Index vertex) const { return subdivision_.points()[vertex]; }

  void expect(const Drawing& outcome, bool is_allowed, const std::function<void()>& edit) {
    const Drawing before(subdivision_);
    const bool succeeds = is_allowed && outcome.is_planar();
    ASSERT_EQ(static_cast<bool>(refuses(edit, "")), !succeeds);
    ASSERT_TRUE(Drawing(subdivision_) == (succeeds ? outcome : before));
    ASSERT_TRUE(is_subdivision(subdivision_));
  }

  void insert_vertex() {
    const Point p = source_.path(1)[0];
    Drawing outcome(subdivision_);
    outcome.points.insert(p);
    expect(outcome, true, [&] { EXPECT_EQ(at(subdivision_.insert_vertex(p)), p); });
  }

  void remove_vertex(Index vertex) {
    Drawing outcome(subdivision_);
    outcome.points.erase(at(vertex));
    expect(outcome, subdivision_.fan(vertex).empty(), [&] { subdivision_.remove_vertex(vertex); });
  }

  void insert_edge(Index from, Index to) {
    Drawing outcome(subdivision_);
    outcome.add({at(from), at(to)});
    expect(outcome, true, [&] { EXPECT_EQ(subdivision_.origin(subdivision_.insert_edge(from, to)), from); });
  }

  void remove_edge(Index edge) {
    Drawing outcome(subdivision_);
    outcome.remove(subdivision_.segment(2 * edge));
    const Index lower = std::min(subdivision_.face(2 * edge), subdivision_.face(2 * edge + 1));
    expect(outcome, true, [&] { EXPECT_EQ(subdivision_.remove_edge(edge), lower); });
  }

  void split_edge(Index edge) {
    const auto [a, b] = subdivision_.segment(2 * edge);
    const Point p = below(2) == 0 ? source_.path(1)[0] : Point{a.x / 2 + b.x / 2, a.y / 2 + b.y / 2};
    Drawing outcome(subdivision_);
    outcome.remove({a, b});
    outcome.points.insert(p);
    outcome.add({a, p});
    outcome.add({p, b});
    expect(outcome, !outcome.has_point_in(a, b, p), [&] {
      const Index vertex = subdivision_.split_edge(edge, p);
      EXPECT_EQ(subdivision_.destination(2 * edge), vertex);
    });
  }

  void join_edges(Index vertex) {
    const Array<Index> fan = subdivision_.fan(vertex);
    const auto join = [&] { subdivision_.join_edges(vertex); };
    Drawing outcome(subdivision_);
    if (fan.size() != 2) {
      expect(outcome, false, join);
      return;
    }
    const Segment joined{subdivision_.segment(fan[0]).to, subdivision_.segment(fan[1]).to};
    for (const Index half : fan) outcome.remove(subdivision_.segment(half));
    outcome.points.erase(at(vertex));
    outcome.add(joined);
    expect(outcome, !outcome.has_point_in(joined.from, joined.to, at(vertex)), join);
  }

  ShapeSource& source_;
  Subdivision subdivision_;
};

TEST(Subdivision, Guarantee1VerticesAreTheEndsAndTheNearestDoublesToCrossings) {
  for_each_shape_source({Family::scattered, Family::octilinear}, 200, [](ShapeSource& source) {
    const std::vector<Segment> segments = source.segments(8);
    std::set<Point> expected;
    for (const Segment& first : segments) {
      expected.insert({first.from, first.to});
      for (const Segment& second : segments) {
        if (!oracle::cross(first, second)) continue;
        const oracle::Vector exact = oracle::crossing(first, second);
        expected.insert({oracle::nearest(exact[0]), oracle::nearest(exact[1])});
      }
    }
    const Drawing drawing{Subdivision(segments)};
    EXPECT_TRUE(drawing.is_planar());
    EXPECT_TRUE(std::ranges::equal(drawing.points, expected));
  });
}

TEST(Subdivision, Guarantee2EachEdgeKnowsItsSources) {
  for_each_shape_source({Family::octilinear}, 200, [](ShapeSource& source) {
    const std::vector<Segment> segments = source.segments(10);
    const Subdivision subdivision(segments);
    for (Index edge = 0; edge < subdivision.edge_count(); ++edge) {
      const auto [from, to] = subdivision.segment(2 * edge);
      std::vector<Index> along;
      for (Index i = 0; i < segments.size(); ++i) {
        if (oracle::is_on(segments[i], from) && oracle::is_on(segments[i], to)) along.push_back(i);
      }
      ASSERT_TRUE(std::ranges::equal(subdivision.sources(edge), along));
      EXPECT_EQ(from < to, segments[along.at(0)].from < segments[along.at(0)].to);
    }
  });
  Subdivision rows(layer_of({"LINESTRING(0 0,1 0,0 0)", "POINT(5 5)", "LINESTRING(1 0,2 0)"}));
  EXPECT_TRUE(std::ranges::equal(rows.sources(0), std::array{0U}));
  EXPECT_EQ(rows.isolated_vertices(Subdivision::outer_face).size(), 1U);
  rows.split_edge(rows.join_edges(vertex_at(rows, {1, 0})), {0.5, 0.1});
  for (const Index edge : {0U, 1U}) EXPECT_TRUE(std::ranges::equal(rows.sources(edge), std::array{0U, 2U}));
}

TEST(Subdivision, Guarantee3FacesHaveTheirBoundariesHolesAndIsolatedVertices) {
  for_each_shape_source(case_count(450),
                        [](ShapeSource& source) { EXPECT_TRUE(is_subdivision(Subdivision(random_layer(source)))); });
  for_each_shape_source({Family::scattered, Family::tenths}, 200, [](ShapeSource& source) {
    EXPECT_TRUE(is_subdivision(Subdivision(random_layer(source), {.grid_size = 0.2})));
  });
  EXPECT_TRUE(is_subdivision(Subdivision()));
  const Subdivision subdivision = sampler();
  const Index upper = subdivision.face_at(vertex_at(subdivision, {4, 8}));
  EXPECT_EQ(subdivision.face_count(), 4U);
  EXPECT_EQ(subdivision.cycle(subdivision.outer_boundary(upper)).size(), 3U);
  EXPECT_EQ(subdivision.holes(upper).size(), 1U);
}

TEST(Subdivision, Guarantee4AnEditKeepsItPlanarOrChangesNothing) {
  for_each_shape_source(case_count(9000) / 100, [](ShapeSource& source) {
    RandomEdits edits(source);
    for (int step = 0; step < 100 && !testing::Test::HasFailure(); ++step) edits.make_one();
  });
}

TEST(Subdivision, ASplitFaceSharesOutItsHolesAndVertices) {
  Subdivision subdivision(layer_of({"POLYGON((0 0,9 0,9 9,0 9,0 0),(5 1,8 1,8 4,5 1),(1 5,4 8,1 8,1 5))",
                                    "MULTIPOINT(2 1,1 2)", "LINESTRING(8 6,8 7)"}));
  const Index half = subdivision.insert_edge(vertex_at(subdivision, {0, 0}), vertex_at(subdivision, {9, 9}));
  EXPECT_TRUE(is_subdivision(subdivision));
  EXPECT_EQ(subdivision.face(half), subdivision.face_count() - 1);
  EXPECT_EQ(subdivision.holes(subdivision.face(half)).size(), 1U);
  EXPECT_EQ(subdivision.holes(subdivision.remove_edge(Subdivision::edge_of(half))).size(), 3U);
  EXPECT_TRUE(is_subdivision(subdivision));
}

TEST(Subdivision, RefusalsNameTheCause) {
  constexpr double nan = std::numeric_limits<double>::quiet_NaN();
  Subdivision subdivision = sampler();
  EXPECT_TRUE(refuses([&] { subdivision.insert_edge(0, 2); }, "edge 4 is in the way"));
  EXPECT_TRUE(refuses([&] { subdivision.insert_edge(1, 3); }, "vertex 5 is in the way"));
  EXPECT_TRUE(refuses([&] { subdivision.insert_edge(0, 99); }, "there is no vertex 99"));
  EXPECT_TRUE(refuses([&] { subdivision.remove_edge(99); }, "there is no edge 99"));
  EXPECT_TRUE(refuses([&] { subdivision.insert_vertex({1, 2}, 99); }, "there is no face 99"));
  EXPECT_TRUE(refuses([&] { subdivision.insert_vertex({1, 2}, 0); }, "not strictly inside face 0"));
  EXPECT_TRUE(refuses([&] { subdivision.insert_vertex({nan, 2}); }, "not finite"));
  EXPECT_TRUE(refuses([&] { subdivision.split_edge(0, {nan, 2}); }, "not finite"));
  EXPECT_TRUE(refuses([&] { subdivision.join_edges(0); }, "vertex 0 has degree 3"));
  EXPECT_TRUE(refuses([&] { Subdivision(std::vector<Segment>{{}, {{0, 0}, {nan, 0}}}); }, "segment 1", 1));
  EXPECT_TRUE(refuses([&] { Subdivision(Layer(), {.grid_size = 0}); }, "grid_size"));
}

TEST(Subdivision, GivesEachBoundedFaceAsAValidPolygon) {
  for_each_shape_source(450, [](ShapeSource& source) {
    const Subdivision subdivision(random_layer(source));
    const Layer faces = to_layer(subdivision);
    ASSERT_EQ(faces.size() + 1, subdivision.face_count());
    std::vector<Points> zigzags(subdivision.face_count());
    for (Index half = 0; half < 2 * subdivision.edge_count(); ++half) {
      const auto [from, to] = subdivision.segment(half);
      zigzags[subdivision.face(half)].insert(zigzags[subdivision.face(half)].end(), {{0, 0}, from, to, {0, 0}});
    }
    for (Index row = 0; row < faces.size(); ++row) {
      ASSERT_TRUE(is_valid_result(faces[row]));
      EXPECT_TRUE(oracle::signed_area(faces[row]) == oracle::signed_area(zigzags[row + 1]));
    }
  });
}

TEST(QuadEdge, ObeysTheEdgeAlgebra) {
  const Subdivision subdivision = sampler();
  for (Index number = 0; number < 4 * subdivision.edge_count(); ++number) {
    const QuadEdge e(subdivision, number / 2, number % 2 == 1);
    EXPECT_TRUE(e.rot().rot() == e.sym() && e.sym() != e && e.rot().inverse_rot() == e);
    EXPECT_TRUE(e.rot().onext().rot().onext() == e);
    EXPECT_TRUE(e.onext().oprev() == e && e.dnext().dprev() == e && e.lnext().lprev() == e && e.rnext().rprev() == e);
    EXPECT_TRUE(e.onext().origin() == e.origin() && e.onext().right() == e.left());
    EXPECT_TRUE(e.dnext().destination() == e.destination() && e.dnext().left() == e.right());
    EXPECT_TRUE(e.lnext().left() == e.left() && e.lnext().origin() == e.destination());
    EXPECT_TRUE(e.rnext().right() == e.right() && e.rnext().destination() == e.origin());
    if (!e.is_dual()) {
      EXPECT_EQ(e.lnext().half_edge(), subdivision.next(e.half_edge()));
    }
  }
}

TEST(QuadEdge, AgreesWithWingedEdgesAndTheDual) {
  const Subdivision subdivision = sampler();
  for (Index edge = 0; edge < subdivision.edge_count(); ++edge) {
    const QuadEdge e(subdivision, 2 * edge);
    const auto [from, to, left, right, left_next, left_previous, right_next, right_previous] =
        winged_edge(subdivision, edge);
    EXPECT_EQ((std::array{from, to, left, right}), (std::array{e.origin(), e.destination(), e.left(), e.right()}));
    EXPECT_EQ((std::array{left_next, left_previous, right_next, right_previous}),
              (std::array{e.dprev().half_edge() / 2, e.onext().half_edge() / 2, e.oprev().half_edge() / 2,
                          e.dnext().half_edge() / 2}));
    EXPECT_EQ(subdivision.dual()[edge], (std::array{e.rot().destination(), e.rot().origin()}));
  }
}

std::multiset<std::pair<Point, Point>> edges_of(const Layer& layer) {
  std::multiset<std::pair<Point, Point>> edges;
  for (std::size_t row = 0; row < layer.size(); ++row) {
    for (const auto& [from, to] : segments_of(layer[row])) edges.insert(std::minmax(from, to));
  }
  return edges;
}

Layer random_lines(ShapeSource& source) {
  std::vector<Geometry> lines;
  while (lines.size() < 4) {
    const Geometry line = Geometry::line_string(source.path(2 + source.random().below(3)));
    if (line.points()[0] != line.points()[1]) lines.push_back(line);
  }
  return Layer(lines);
}

TEST(Polygonize, Guarantee1GivesOneValidPolygonForEachBoundedFace) {
  for_each_shape_source(case_count(450), [](ShapeSource& source) {
    const Layer lines = random_lines(source);
    const Layer polygons = polygonize(lines).polygons;
    const Subdivision subdivision(lines);
    ASSERT_EQ(polygons.size() + 1, subdivision.face_count());
    for (std::size_t row = 0; row < polygons.size(); ++row) ASSERT_TRUE(is_valid_result(polygons[row]));
    EXPECT_TRUE(edges_of(polygons) == edges_of(to_layer(subdivision)));
  });
  const Layer nested = polygonize(from_wkt("MULTILINESTRING((0 0,9 0,0 9,0 0),(0 0,2 1,1 2,0 0))")).polygons;
  ASSERT_EQ(nested.size(), 2U);
  EXPECT_EQ(std::minmax({area(nested[0]), area(nested[1])}), std::pair(1.5, 39.0));
}

/// Whether an end of the edge is left in a tree without it, and else whether it is on no cycle.
std::pair<bool, bool> is_dangle_or_cut(const Subdivision& subdivision, Index edge) {
  DisjointSets parts(subdivision.vertex_count());
  std::vector<Index> on_cycles;
  for (Index other = 0; other < subdivision.edge_count(); ++other) {
    if (other != edge && !parts.unite(subdivision.origin(2 * other), subdivision.destination(2 * other)))
      on_cycles.push_back(subdivision.origin(2 * other));
  }
  const std::array ends{parts.find(subdivision.origin(2 * edge)), parts.find(subdivision.destination(2 * edge))};
  const auto is_tree = [&](Index part) {
    return std::ranges::none_of(on_cycles, [&](Index vertex) { return parts.find(vertex) == part; });
  };
  const bool is_dangle = ends[0] != ends[1] && std::ranges::any_of(ends, is_tree);
  return {is_dangle, ends[0] != ends[1] && !is_dangle};
}

TEST(Polygonize, Guarantee2ReportsWhatBoundsNothing) {
  for_each_shape_source(450, [](ShapeSource& source) {
    const Layer lines = random_lines(source);
    const Subdivision subdivision(lines);
    Drawing dangles{Subdivision()};
    Drawing cut_edges{Subdivision()};
    for (Index edge = 0; edge < subdivision.edge_count(); ++edge) {
      const auto [is_dangle, is_cut] = is_dangle_or_cut(subdivision, edge);
      if (is_dangle || is_cut) (is_dangle ? dangles : cut_edges).add(subdivision.segment(2 * edge));
    }
    const Polygonization result = polygonize(lines);
    EXPECT_TRUE(edges_of(result.dangles) == dangles.edges);
    EXPECT_TRUE(edges_of(result.cut_edges) == cut_edges.edges);
  });
  Layer lines = layer_of({"POLYGON((0 0,9 0,0 9,0 0),(2 2,3 2,2 3,2 2))", "LINESTRING(2 2,1 1,-1 -1)", "POINT(1 1)"});
  Column names("name");
  for (const std::string_view name : {"lake", "pier", "lamp"}) names.add_text(name);
  lines.set_attribute(names);
  const auto [polygons, dangles, cut_edges] = polygonize(lines);
  EXPECT_EQ(dangles[0], from_wkt("LINESTRING(0 0,-1 -1)"));
  EXPECT_EQ(cut_edges[0], from_wkt("LINESTRING(2 2,1 1,0 0)"));
  EXPECT_EQ(cut_edges.attributes()[0][0].text, "pier");
}

TEST(Polygonize, Guarantee3KeepsVerticesAndRoundsCrossingsToTheNearest) {
  const Geometry hook = from_wkt("LINESTRING(0 0,1 0,0.7 0.1,0 -0.2)");
  const oracle::Vector exact = oracle::crossing({{0, 0}, {1, 0}}, {{0.7, 0.1}, {0, -0.2}});
  const Layer polygons = polygonize(hook).polygons;
  EXPECT_EQ(sorted_distinct({polygons.points().begin(), polygons.points().end()}),
            (Points{{oracle::nearest(exact[0]), 0}, {0.7, 0.1}, {1, 0}}));
  const Geometry open = from_wkt("LINESTRING(0 0,1 0,1 1,0.01 0.02)");
  EXPECT_TRUE(polygonize(open).polygons.empty());
  EXPECT_EQ(area(polygonize(open, {.grid_size = 0.1}).polygons[0]), 0.5);
}

TEST(Polygonize, Guarantee4KeepsZAndMAndTheCrs) {
  const Polygonization result =
      polygonize(from_wkt("SRID=3857;LINESTRING ZM(0 0 0 0,4 0 4 0,4 0 4 0,2 2 2 2,2 -2 2 -2)"));
  for (const Layer& layer : {result.polygons, result.dangles}) {
    const auto [points, z, m] = layer.vertices();
    EXPECT_EQ(layer.crs(), "EPSG:3857");
    ASSERT_TRUE(z.size() == 4 && m.size() == 4);
    for (std::size_t i = 0; i < points.size(); ++i) EXPECT_EQ(points[i], (Point{z[i], m[i]}));
  }
}

}  // namespace
}  // namespace gnomon::test
