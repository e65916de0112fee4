#include "support/checkers.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "gnomon/exact/predicates.hpp"
#include "support/oracle.hpp"
#include "support/point_sets.hpp"

namespace gnomon {

std::ostream& operator<<(std::ostream& stream, Point point) {
  return stream << fmt::format("({}, {})", point.x, point.y);
}

}  // namespace gnomon

namespace gnomon::test {
namespace {

struct Flaw : std::runtime_error {
  using std::runtime_error::runtime_error;
};

void require(bool holds, const char* flaw) {
  if (!holds) throw Flaw(flaw);
}

void require(bool holds, const char* flaw, std::size_t at) {
  if (!holds) throw Flaw(fmt::format("{}, at {}", flaw, at));
}

template <class Check>
testing::AssertionResult first_flaw(const Check& check) {
  try {
    check();
  } catch (const Flaw& flaw) {
    return testing::AssertionFailure() << flaw.what();
  }
  return testing::AssertionSuccess();
}

int turn(Signs signs, Point a, Point b, Point c) {
  return signs == Signs::rational ? oracle::orientation(a, b, c) : orientation(a, b, c);
}

void check_offsets(std::span<const Index> offsets, std::size_t owned) {
  require(!offsets.empty() && offsets.front() == 0 && offsets.back() == owned, "offsets do not span the next level");
  require(std::ranges::is_sorted(offsets), "offsets decrease");
}

void check_part(const GeometryArray& array, std::size_t part) {
  const GeometryType type = array.part_types[part];
  require(type >= GeometryType::point && type <= GeometryType::polygon, "a part is not of a single type", part);
  for (Index path = array.part_offsets[part]; path < array.part_offsets[part + 1]; ++path) {
    const Index first = array.path_offsets[path];
    const Index end = array.path_offsets[path + 1];
    if (type == GeometryType::polygon) {
      require(first == end || array.points[first] == array.points[end - 1], "a ring is open", path);
    } else {
      require(path == array.part_offsets[part] && first < end, "a point or line has a spare path", part);
      require(type != GeometryType::point || end - first == 1, "a point has several vertices", part);
    }
  }
}

/// Checks a geometry whose members, if any, begin at `next`, and moves `next` past them.
void check_geometry(const GeometryArray& array, const GeometryArray::Member& geometry, std::size_t& next) {
  const auto [row, first, end, descendants, type] = geometry;
  require(first <= end && end <= array.part_types.size(), "parts are out of range", row);
  if (type != GeometryType::collection) {
    const bool is_multi = type >= GeometryType::multi_point;
    const int part_type = static_cast<int>(type) - (is_multi ? 3 : 0);
    require(descendants == 0, "only a collection has members", row);
    require(is_multi || end - first == (type == GeometryType::none ? 0 : 1), "the number of parts is wrong", row);
    for (Index i = first; i < end; ++i) require(static_cast<int>(array.part_types[i]) == part_type, "wrong type", i);
    return;
  }
  const std::size_t stop = next + descendants;
  require(stop <= array.members.size(), "members are out of range", row);
  Index part = first;
  while (next < stop) {
    const GeometryArray::Member& member = array.members[next++];
    require(member.row == row && member.first_part == part, "a member is out of place", row);
    check_geometry(array, member, next);
    part = member.end_part;
  }
  require(next == stop && part == end, "the members do not make up the collection", row);
}

void check_values(const GeometryArray& array, std::span<const double> values, bool Dimensions::* has_values) {
  const bool any = std::ranges::any_of(array.row_dimensions, has_values);
  require(values.size() == (any ? array.points.size() : 0), "Z or M has the wrong length");
  const auto start = [&](std::size_t row) { return array.path_offsets[array.part_offsets[array.row_offsets[row]]]; };
  for (std::size_t row = 0; any && row < array.row_types.size(); ++row) {
    for (Index i = start(row); i < start(row + 1); ++i) {
      require(std::isnan(values[i]) || (array.row_dimensions[row].*has_values && std::isfinite(values[i])),
              "a Z or M is infinite or in a row without any", i);
    }
  }
}

void check_storage(const GeometryArray& array) {
  const std::size_t rows = array.row_types.size();
  require(array.row_dimensions.size() == rows && array.row_offsets.size() == rows + 1, "row arrays differ in length");
  require(array.part_offsets.size() == array.part_types.size() + 1, "part arrays differ in length");
  check_offsets(array.path_offsets, array.points.size());
  check_offsets(array.part_offsets, array.path_offsets.size() - 1);
  check_offsets(array.row_offsets, array.part_types.size());
  for (const Point p : array.points) require(std::isfinite(p.x) && std::isfinite(p.y), "a point is not finite");
  for (std::size_t part = 0; part < array.part_types.size(); ++part) check_part(array, part);
  std::size_t next = 0;
  for (Index row = 0; row < rows; ++row) {
    Index count = 0;
    while (next + count < array.members.size() && array.members[next + count].row == row) ++count;
    check_geometry(array, {row, array.row_offsets[row], array.row_offsets[row + 1], count, array.row_types[row]}, next);
  }
  require(next == array.members.size(), "a member belongs to no row");
  check_values(array, array.z, &Dimensions::z);
  check_values(array, array.m, &Dimensions::m);
}

/// The input, with each point's first occurrence.
struct Input {
  explicit Input(std::span<const Point> all) : points(all), first(all.size()) {
    std::vector<Index> order(all.size());
    std::iota(order.begin(), order.end(), Index{0});
    std::ranges::sort(order, {}, [&](Index i) { return std::pair(all[i], i); });
    for (const Index i : order) {
      if (distinct.empty() || all[distinct.back()] != all[i]) distinct.push_back(i);
      first[i] = distinct.back();
    }
  }

  [[nodiscard]] bool is_first(Index i) const { return i < first.size() && first[i] == i; }

  std::span<const Point> points;
  std::vector<Index> first;
  std::vector<Index> distinct;  ///< In order of x and then y.
};

/// `chain` must run from the least point to the greatest, turning to `side`, with all other points on that side of it.
void check_chain(const Input& input, const Points& chain, int side, bool keep_collinear, Signs signs) {
  require(chain.front() == input.points[input.distinct.front()], "the hull does not start at the least point");
  require(chain.back() == input.points[input.distinct.back()], "the hull lacks the greatest point");
  for (std::size_t i = 1; i < chain.size(); ++i) {
    require(chain[i - 1] < chain[i], "the hull doubles back", i);
    if (i < 2) continue;
    require(side * turn(signs, chain[i - 2], chain[i - 1], chain[i]) >= (keep_collinear ? 0 : 1), "no corner", i - 1);
  }
  std::size_t next = 0;
  for (const Index i : input.distinct) {
    if (input.points[i] == chain[next]) {
      ++next;
      continue;
    }
    const int inward = side * turn(signs, chain[next - 1], chain[next], input.points[i]);
    require(inward >= 0, "a point is outside the hull", i);
    require(inward > 0 || !keep_collinear, "a point on the boundary is not a vertex", i);
  }
}

void check_boundary(const Input& input, std::span<const Index> vertices, int dimension, bool keep_collinear,
                    Signs signs) {
  for (const Index i : vertices) require(input.is_first(i), "a hull vertex is not the first of its equals", i);
  if (input.distinct.size() <= 1) {
    require(vertices.size() == input.distinct.size() && dimension == std::ssize(vertices) - 1, "wrong dimension");
    return;
  }
  require(vertices.size() >= 2, "the hull has too few vertices");
  const Points ring = pick(input.points, vertices);
  const auto greatest = std::ranges::max_element(ring);
  const bool is_flat = std::ranges::all_of(ring, [&](Point p) { return turn(signs, ring[0], *greatest, p) == 0; });
  require(dimension == (is_flat ? 1 : 2), "wrong dimension");
  Points upper(greatest, ring.end());
  upper.push_back(ring[0]);
  std::ranges::reverse(upper);
  check_chain(input, is_flat ? ring : Points(ring.begin(), greatest + 1), 1, keep_collinear, signs);
  check_chain(input, is_flat ? ring : upper, -1, keep_collinear, signs);
}

void check_hull(const ConvexHull& hull, std::span<const Point> points, bool keep_collinear, Signs signs) {
  check_boundary(Input(points), hull.vertices, hull.dimension, keep_collinear, signs);
  require(same_bytes(hull.coordinates, pick(points, hull.vertices)), "the coordinates are not those of the vertices");
  const std::size_t size = hull.vertices.size();
  require(hull.facets.size() == (hull.dimension == 2 || size == 0 ? size : size - 1), "wrong number of facets");
  for (std::size_t i = 0; i < hull.facets.size(); ++i) {
    require(hull.facets[i] == std::array{hull.vertices[i], hull.vertices[(i + 1) % size]}, "wrong facet", i);
  }
}

/// The side of a triangle opposite one of its corners.
struct Side {
  Side(const std::array<Index, 3>& corners, std::size_t k)
      : apex(corners[k]), from(corners[(k + 1) % 3]), to(corners[(k + 2) % 3]) {}

  Index apex;
  Index from;
  Index to;
};

/// The same edge as the neighbour has it.
Side twin_of(const Triangulation& mesh, std::size_t t, std::size_t k) {
  const Index other = mesh.neighbors[t][k];
  require(other < mesh.triangles.size(), "a neighbour is out of range", t);
  const Side side(mesh.triangles[t], k);
  for (std::size_t j = 0; j < 3; ++j) {
    const Side twin(mesh.triangles[other], j);
    if (twin.from == side.to && twin.to == side.from && mesh.neighbors[other][j] == t) return twin;
  }
  throw Flaw(fmt::format("triangles {} and {} do not agree on their edge", t, other));
}

// Positive triangles whose unpaired edges are the hull's, once each, cover every point of the hull exactly once.
void check_tiling(const Triangulation& mesh, const Input& input, Signs signs) {
  std::vector<Index> next_on_hull(input.points.size(), no_index);
  for (std::size_t i = 0; i < mesh.hull.size(); ++i) next_on_hull[mesh.hull[i]] = mesh.hull[(i + 1) % mesh.hull.size()];
  std::vector<bool> is_used(input.points.size());
  for (std::size_t t = 0; t < mesh.triangles.size(); ++t) {
    const auto [a, b, c] = mesh.triangles[t];
    require(input.is_first(a) && input.is_first(b) && input.is_first(c), "a corner is not a representative", t);
    require(turn(signs, input.points[a], input.points[b], input.points[c]) > 0, "a triangle is flat or clockwise", t);
    for (std::size_t k = 0; k < 3; ++k) {
      const Side side(mesh.triangles[t], k);
      is_used[side.apex] = true;
      if (mesh.neighbors[t][k] != no_index) {
        twin_of(mesh, t, k);
      } else {
        require(std::exchange(next_on_hull[side.from], no_index) == side.to, "an open edge is not the hull's", t);
      }
    }
  }
  for (const Index i : input.distinct) {
    require(is_used[i], "a point is in no triangle", i);
    require(next_on_hull[i] == no_index, "an edge of the hull is in no triangle", i);
  }
}

void check_triangulation(const Triangulation& mesh, std::span<const Point> points, Signs signs) {
  const Input input(points);
  require(same_bytes(mesh.points, points), "the points are not the input");
  require(same_bytes(mesh.representative, input.first), "a representative is not the first equal point");
  require(mesh.neighbors.size() == mesh.triangles.size(), "neighbours and triangles differ in number");
  check_boundary(input, mesh.hull, mesh.dimension, true, signs);
  require(mesh.dimension == 2 || mesh.triangles.empty(), "flat input has triangles");
  if (mesh.dimension == 2) check_tiling(mesh, input, signs);
}

// If every edge is locally Delaunay, every circle is empty (Delaunay 1934).
void check_circles(const Triangulation& mesh, Signs signs) {
  for (std::size_t t = 0; t < mesh.triangles.size(); ++t) {
    for (std::size_t k = 0; k < 3; ++k) {
      if (mesh.neighbors[t][k] > t) continue;
      const Side side(mesh.triangles[t], k);
      const auto [a, b, c, d] = std::array{mesh.points[side.from], mesh.points[side.to], mesh.points[side.apex],
                                           mesh.points[twin_of(mesh, t, k).apex]};
      const int inside = signs == Signs::rational ? oracle::in_circle(a, b, c, d) : in_circle(a, b, c, d);
      require(inside <= 0, "a circle is not empty", t);
      require(inside < 0 || std::max(a, b) < std::max(c, d), "a diagonal ends at the greatest of a tied four", t);
    }
  }
}

}  // namespace

testing::AssertionResult is_well_formed(const GeometryArray& array) {
  return first_flaw([&] { check_storage(array); });
}

testing::AssertionResult is_hull(const ConvexHull& hull, std::span<const Point> points,
                                 const ConvexHullOptions& options, Signs signs) {
  return first_flaw([&] { check_hull(hull, points, options.keep_collinear, signs); });
}

testing::AssertionResult is_triangulation(const Triangulation& triangulation, std::span<const Point> points,
                                          Signs signs) {
  return first_flaw([&] { check_triangulation(triangulation, points, signs); });
}

testing::AssertionResult is_delaunay(const Triangulation& triangulation, std::span<const Point> points, Signs signs) {
  return first_flaw([&] {
    check_triangulation(triangulation, points, signs);
    check_circles(triangulation, signs);
  });
}

}  // namespace gnomon::test
