#include "gnomon/polygon/convex_intersection.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <string>
#include <string_view>

#include "core/crs.hpp"
#include "core/geometry_types.hpp"
#include "exact/crossing.hpp"
#include "exact/signs.hpp"
#include "gnomon/core/error.hpp"
#include "gnomon/core/geometry_builder.hpp"
#include "polygon/convex_ring.hpp"

namespace gnomon {
namespace {

using exact::orientation;
using Chain = Array<Point>;

/// Both run from the least vertex to the greatest, by x and then y. That order is the one along x after a tiny shear,
/// so an upright edge is like any other.
struct Chains {
  Chain lower;
  Chain upper;
};

[[noreturn]] void refuse_vertex(std::string_view operand, std::span<const Point> points, std::size_t vertex) {
  throw InvalidInput(
      fmt::format("{} is not convex at vertex {} ({}, {})", operand, vertex, points[vertex].x, points[vertex].y),
      vertex);
}

/// Of equal vertices in a row, the first.
Array<std::size_t> distinct_vertices(std::span<const Point> points) {
  Array<std::size_t> kept;
  for (std::size_t i = 0; i < points.size(); ++i) {
    if (i == 0 || points[i] != points[i - 1]) kept.push_back(i);
  }
  return kept;
}

Chains chains_of_line(std::span<const Point> points, std::string_view operand) {
  const Array<std::size_t> kept = distinct_vertices(points);
  for (std::size_t i = 2; i < kept.size(); ++i) {
    if (orientation(points[kept[i - 2]], points[kept[i - 1]], points[kept[i]]) != 0) {
      refuse_vertex(operand, points, kept[i - 1]);
    }
  }
  const auto [least, greatest] = std::ranges::minmax(points);
  return {{least, greatest}, {least, greatest}};
}

Chains chains_of_ring(std::span<const Point> points, std::string_view operand) {
  const auto [least, greatest] = std::ranges::minmax(points);
  const Segment across{least, greatest};
  if (std::ranges::all_of(points, [&](Point p) { return orientation(across.from, across.to, p) == 0; })) return {};

  Array<std::size_t> kept = distinct_vertices(points);
  kept.pop_back();
  std::ranges::rotate(kept, std::ranges::min_element(kept, {}, [&](std::size_t i) { return points[i]; }));
  const auto at = [&](std::size_t i) { return points[kept[i < kept.size() ? i : i - kept.size()]]; };
  const int way = orientation(points[kept.back()], at(0), at(1));
  if (way == 0) refuse_vertex(operand, points, kept[0]);

  Chains chains{{least}, {}};
  std::size_t second_turn_back = 0;
  for (std::size_t i = 1; i < kept.size(); ++i) {
    const int turn = orientation(at(i - 1), at(i), at(i + 1));
    const bool turns_back = polygon::reverses(at(i - 1), at(i), at(i + 1));
    if (turn == -way || (turn == 0 && turns_back)) refuse_vertex(operand, points, kept[i]);
    if (turns_back && !chains.upper.empty() && second_turn_back == 0) second_turn_back = i;
    if (chains.upper.empty()) chains.lower.push_back(at(i));
    if (turns_back || !chains.upper.empty()) chains.upper.push_back(at(i));
  }
  // A star turns one way at every vertex, but goes round more than once.
  if (second_turn_back != 0) refuse_vertex(operand, points, kept[second_turn_back]);
  chains.upper.push_back(least);
  std::ranges::reverse(chains.upper);
  if (way < 0) std::swap(chains.lower, chains.upper);
  return chains;
}

Chains chains_of(const Geometry& geometry, std::string_view operand) {
  Chains chains;
  for (const Part& part : geometry.parts()) {
    if (part.paths.empty() || part.paths[0].points.empty()) continue;
    const std::span<const Point> points = part.paths[0].points;
    if (points.size() != geometry.points().size()) {
      const Point p = geometry.points()[points.size()];
      throw InvalidInput(fmt::format("{} is not convex: a hole or a second part starts at vertex {} ({}, {})", operand,
                                     points.size(), p.x, p.y),
                         points.size());
    }
    chains = part.type == GeometryType::polygon ? chains_of_ring(points, operand) : chains_of_line(points, operand);
  }
  return chains;
}

void add_vertices_inside(const Chain& vertices, const Chains& shape, Array<Point>& found) {
  std::size_t below = 1;
  std::size_t above = 1;
  for (const Point p : vertices) {
    if (p < shape.lower.front() || shape.lower.back() < p) continue;
    while (shape.lower[below] < p) ++below;
    while (shape.upper[above] < p) ++above;
    if (orientation(shape.lower[below - 1], shape.lower[below], p) >= 0 &&
        orientation(shape.upper[above - 1], shape.upper[above], p) <= 0) {
      found.push_back(p);
    }
  }
}

bool straddles(const Segment& edge, const Segment& line) {
  return orientation(line.from, line.to, edge.from) * orientation(line.from, line.to, edge.to) < 0;
}

/// Edges that only touch do so at a vertex, which is found as one inside.
void add_crossings(const Chain& a, const Chain& b, Array<Point>& found) {
  for (std::size_t i = 1, j = 1; i < a.size() && j < b.size(); ++(a[i] < b[j] ? i : j)) {
    const Segment first{a[i - 1], a[i]};
    const Segment second{b[j - 1], b[j]};
    if (straddles(first, second) && straddles(second, first)) found.push_back(exact::crossing(first, second));
  }
}

/// The vertices and crossings in both, ordered by x. Rounding keeps that order, though not the one by y.
Array<Point> corners_in_both(const Chains& a, const Chains& b) {
  Array<Point> found;
  const auto merge = [&](const auto& add, const auto& first, const auto& second) {
    const auto known = std::ssize(found);
    add(first, second, found);
    std::ranges::inplace_merge(found, found.begin() + known, {}, &Point::x);
  };
  for (const auto side : {&Chains::lower, &Chains::upper}) {
    merge(add_vertices_inside, a.*side, b);
    merge(add_vertices_inside, b.*side, a);
    merge(add_crossings, a.*side, b.lower);
    merge(add_crossings, a.*side, b.upper);
  }
  return found;
}

/// Adds the lower hull of points ordered by x if `way` is 1, and the upper hull of the reverse order if it is -1.
void add_half_hull(std::span<const Point> points, double way, Array<Point>& hull) {
  const std::size_t first = hull.size();
  for (const Point p : points) {
    if (hull.size() > first && hull.back().x == p.x) {
      if (way * hull.back().y <= way * p.y) continue;
      hull.pop_back();
    }
    while (hull.size() >= first + 2 && orientation(hull[hull.size() - 2], hull.back(), p) <= 0) hull.pop_back();
    hull.push_back(p);
  }
}

Array<Point> hull_of(Array<Point> points) {
  Array<Point> hull;
  add_half_hull(points, 1, hull);
  std::ranges::reverse(points);
  add_half_hull(points, -1, hull);
  hull.erase(std::ranges::unique(hull).begin(), hull.end());
  if (hull.size() > 1 && hull.back() == hull.front()) hull.pop_back();
  return hull;
}

}  // namespace

Geometry convex_intersection(const Geometry& a, const Geometry& b) {
  if (a.type() == GeometryType::none || b.type() == GeometryType::none) return {};
  std::string crs = a.crs();
  adopt_crs(crs, b.crs());
  const Chains first = chains_of(a, "the first operand");
  const Chains second = chains_of(b, "the second operand");
  const Array<Point> hull =
      first.lower.empty() || second.lower.empty() ? Array<Point>{} : hull_of(corners_in_both(first, second));

  GeometryBuilder builder;
  builder.begin(type_of_dimension(hull.empty() ? std::min(dimension_of(a), dimension_of(b))
                                               : static_cast<int>(std::min<std::size_t>(hull.size(), 3)) - 1));
  for (const Point p : hull) builder.add_vertex(p);
  builder.end();
  return builder.finish(std::move(crs))[0];
}

}  // namespace gnomon
