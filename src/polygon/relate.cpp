#include "gnomon/polygon/relate.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

#include "core/box_math.hpp"
#include "core/crs.hpp"
#include "polygon/probe.hpp"
#include "polygon/relation_matrix.hpp"

namespace gnomon {
namespace {

using polygon::Finding;
using polygon::Location;
using polygon::probe;
using polygon::RelationMatrix;
using enum Location;

constexpr std::array locations{interior, boundary, exterior};

void require_one_crs(const Geometry& a, const Geometry& b) {
  if (a.crs() == b.crs()) return;
  std::string crs = a.crs();
  adopt_crs(crs, b.crs());
}

/// Where `b` lies in `a`, if it is a single point.
Finding find_lone_point(const Geometry& a, const Geometry& b) {
  const bool is_lone_point = b.type() == GeometryType::point && !b.empty();
  return is_lone_point ? probe(a, b.points().front()) : Finding::unclear;
}

/// Where either lies in the other, if it is a single point.
Finding find_either_point(const Geometry& a, const Geometry& b) {
  return a.type() == GeometryType::point ? find_lone_point(b, a) : find_lone_point(a, b);
}

bool is_held(Finding finding) { return finding >= Finding::held; }

/// Whether the first vertex of `b` proves that they share a point.
bool starts_in(const Geometry& a, const Box& a_box, const Geometry& b) {
  const Point start = b.points().front();
  return holds(a_box, start) && is_held(probe(a, start)) && is_held(probe(b, start));
}

/// Whether a vertex of `b` proves that it leaves the box.
bool leaves(const Box& box, const Geometry& b) {
  const std::span<const Point> points = b.points();
  const auto beyond = std::ranges::find_if(points, [&](Point p) { return !holds(box, p); });
  return beyond != points.end() && is_held(probe(b, *beyond));
}

bool shares_a_point(const RelationMatrix& matrix) {
  return matrix.has(interior, interior) || matrix.has(interior, boundary) || matrix.has(boundary, interior) ||
         matrix.has(boundary, boundary);
}

bool first_holds_second(const RelationMatrix& matrix) {
  return !matrix.has(exterior, interior) && !matrix.has(exterior, boundary);
}

/// A box outside which an area need not be looked at, as it is known to be there.
std::optional<Box> window_for(const Geometry& geometry, const Box& other_box) {
  const bool is_area = geometry.type() == GeometryType::polygon || geometry.type() == GeometryType::multi_polygon;
  return is_area && leaves(other_box, geometry) ? std::optional(other_box) : std::nullopt;
}

/// An area that leaves the other's box has both interior and boundary out there.
RelationMatrix whole_matrix(const Geometry& a, const Geometry& b, const Context& context) {
  const polygon::Windowed first{&a, window_for(a, box_of(b.points()))};
  const polygon::Windowed second{&b, window_for(b, box_of(a.points()))};
  RelationMatrix matrix = polygon::relation_matrix(first, second, context);
  if (first.window) {
    matrix.include(interior, exterior, 2);
    matrix.include(boundary, exterior, 1);
  }
  if (second.window) {
    matrix.include(exterior, interior, 2);
    matrix.include(exterior, boundary, 1);
  }
  return matrix;
}

/// The matrix, but for the column of b's exterior, if `a` covers `b`.
std::optional<RelationMatrix> matrix_if_covered(const Geometry& a, const Geometry& b, const Context& context) {
  if (a.empty() || b.empty() || leaves(box_of(a.points()), b)) return std::nullopt;
  const Point start = b.points().front();
  if (probe(a, start) == Finding::outside && is_held(probe(b, start))) return std::nullopt;
  const RelationMatrix matrix = polygon::relation_matrix({&a, box_of(b.points())}, {&b}, context);
  return shares_a_point(matrix) && first_holds_second(matrix) ? std::optional(matrix) : std::nullopt;
}

/// The whole matrix, unless their interiors plainly cannot both meet and part.
std::optional<RelationMatrix> matrix_if_entangled(const Geometry& a, const Geometry& b, const Context& context) {
  require_one_crs(a, b);
  if (a.type() == GeometryType::point || b.type() == GeometryType::point) return std::nullopt;
  if (!meet(box_of(a.points()), box_of(b.points()))) return std::nullopt;
  return whole_matrix(a, b, context);
}

/// The dimensions of the two sets of points, which for an invalid geometry may be less than its type suggests.
std::pair<int, int> dimensions_in(const RelationMatrix& matrix) {
  std::pair dimensions(-1, -1);
  for (const Location other : locations) {
    dimensions.first = std::max(dimensions.first, matrix(interior, other));
    dimensions.second = std::max(dimensions.second, matrix(other, interior));
  }
  return dimensions;
}

}  // namespace

std::string relate(const Geometry& a, const Geometry& b, const Context& context) {
  const RelationMatrix matrix = whole_matrix(a, b, context);
  std::string text;
  for (const Location in_a : locations) {
    for (const Location in_b : locations)
      text += matrix.has(in_a, in_b) ? static_cast<char>('0' + matrix(in_a, in_b)) : 'F';
  }
  return text;
}

bool intersects(const Geometry& a, const Geometry& b, const Context& context) {
  require_one_crs(a, b);
  if (const Finding finding = find_either_point(a, b); finding != Finding::unclear) return is_held(finding);
  const Box a_box = box_of(a.points());
  const Box b_box = box_of(b.points());
  if (!meet(a_box, b_box)) return false;
  return starts_in(a, a_box, b) || starts_in(b, b_box, a) ||
         shares_a_point(polygon::relation_matrix({&a, b_box}, {&b, a_box}, context));
}

bool disjoint(const Geometry& a, const Geometry& b, const Context& context) { return !intersects(a, b, context); }

bool covers(const Geometry& a, const Geometry& b, const Context& context) {
  require_one_crs(a, b);
  if (const Finding finding = find_lone_point(a, b); finding != Finding::unclear) return is_held(finding);
  return matrix_if_covered(a, b, context).has_value();
}

bool covered_by(const Geometry& a, const Geometry& b, const Context& context) { return covers(b, a, context); }

bool contains(const Geometry& a, const Geometry& b, const Context& context) {
  require_one_crs(a, b);
  const Finding finding = find_lone_point(a, b);
  if (finding == Finding::outside || finding == Finding::interior) return finding == Finding::interior;
  const std::optional<RelationMatrix> matrix = matrix_if_covered(a, b, context);
  return matrix && matrix->has(interior, interior);
}

bool within(const Geometry& a, const Geometry& b, const Context& context) { return contains(b, a, context); }

bool touches(const Geometry& a, const Geometry& b, const Context& context) {
  require_one_crs(a, b);
  const Finding finding = find_either_point(a, b);
  if (finding == Finding::outside || finding == Finding::interior) return false;
  const Box a_box = box_of(a.points());
  const Box b_box = box_of(b.points());
  if (!meet(a_box, b_box)) return false;
  const RelationMatrix matrix = polygon::relation_matrix({&a, b_box}, {&b, a_box}, context);
  return shares_a_point(matrix) && !matrix.has(interior, interior);
}

bool crosses(const Geometry& a, const Geometry& b, const Context& context) {
  const std::optional<RelationMatrix> matrix = matrix_if_entangled(a, b, context);
  if (!matrix || !matrix->has(interior, interior)) return false;
  const auto [of_a, of_b] = dimensions_in(*matrix);
  if (of_a == of_b) return of_a == 1 && (*matrix)(interior, interior) == 0;
  return of_a < of_b ? matrix->has(interior, exterior) : matrix->has(exterior, interior);
}

bool overlaps(const Geometry& a, const Geometry& b, const Context& context) {
  const std::optional<RelationMatrix> matrix = matrix_if_entangled(a, b, context);
  if (!matrix || !matrix->has(interior, exterior) || !matrix->has(exterior, interior)) return false;
  const int shared = (*matrix)(interior, interior);
  return dimensions_in(*matrix) == std::pair(shared, shared);
}

bool equals(const Geometry& a, const Geometry& b, const Context& context) {
  require_one_crs(a, b);
  if (a == b) return true;
  if (leaves(box_of(a.points()), b) || leaves(box_of(b.points()), a)) return false;
  const RelationMatrix matrix = polygon::relation_matrix({&a}, {&b}, context);
  return first_holds_second(matrix) && !matrix.has(interior, exterior) && !matrix.has(boundary, exterior);
}

}  // namespace gnomon
