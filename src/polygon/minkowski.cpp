#include "gnomon/polygon/minkowski.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <string>
#include <vector>

#include "core/crs.hpp"
#include "core/parallel.hpp"
#include "exact/signs.hpp"
#include "gnomon/core/error.hpp"
#include "gnomon/core/geometry_builder.hpp"
#include "gnomon/polygon/boolean.hpp"
#include "polygon/swept_area.hpp"
#include "polygon/tracing.hpp"

namespace gnomon {
namespace {

using arrangement::Paths;
using polygon::Shape;

constexpr double most_edges = 1 << 26;

/// A longer convolution of shapes that are not convex is filled in runs, as most of its crossings lie deep inside.
constexpr double most_edges_at_once = 512;
constexpr std::size_t edges_per_sweep = 8;

using Components = std::vector<Geometry>;
using Pieces = std::vector<Geometry>;

/// The valid polygons, the lines and the points of an operand. None is empty or has Z or M.
Components components_of(const Geometry& geometry, const Context& context) {
  Components components;
  const auto add = [&](const Part& part) {
    if (!part.paths.empty() && !part.paths[0].points.empty()) components.push_back(polygon::geometry_of(part));
  };
  const Geometry area = polygon::valid_area(geometry, context);
  std::ranges::for_each(area.parts(), add);
  for (const Part& part : geometry.parts()) {
    if (part.type != GeometryType::polygon) add(part);
  }
  return components;
}

bool is_polygon(const Geometry& component) { return component.type() == GeometryType::polygon; }

bool is_point(const Geometry& component) {
  const std::span<const Point> points = component.points();
  return std::ranges::adjacent_find(points, std::not_equal_to{}) == points.end();
}

/// Up to three vertices that span as many dimensions as the component. An edge of another shape that is moved to each
/// of them cannot be on the same side of its sweep each time, so no sliver is left along it.
std::vector<Point> anchors_of(const Geometry& component) {
  const std::span<const Point> points = component.points();
  const auto [least, greatest] = std::ranges::minmax(points);
  std::vector<Point> anchors{least};
  if (greatest != least) anchors.push_back(greatest);
  const auto [lowest, highest] = std::ranges::minmax(points, {}, &Point::y);
  const auto is_aside = [&](Point p) { return exact::orientation(anchors.front(), anchors.back(), p) != 0; };
  if (is_aside(lowest) || is_aside(highest)) {
    anchors.push_back(is_aside(lowest) ? lowest : highest);
  } else if (const auto aside = std::ranges::find_if(points, is_aside); aside != points.end()) {
    anchors.push_back(*aside);
  }
  return anchors;
}

/// The paths of a component, in runs of that many edges and without repeated vertices.
Paths runs_of(const Geometry& component, std::size_t edges) {
  Paths runs;
  Array<Point> line;
  for (const Path& path : component.parts()[0].paths) {
    line.clear();
    std::ranges::unique_copy(path.points, std::back_inserter(line));
    const Chunks chunks{line.size() - 1, edges};
    for (std::size_t i = 0; i < chunks.count(); ++i) {
      runs.add(std::span(line).subspan(chunks.begin(i), chunks.end(i) - chunks.begin(i) + 1));
    }
  }
  return runs;
}

Geometry fill_convolution(const Shape& a, const Shape& b, const Context& context) {
  Paths curves;
  polygon::convolve(a, b, curves);
  return polygon::fill_curves(curves, context);
}

/// Makes `count` pieces on all threads.
template <class Make>
void add_pieces(std::size_t count, const Make& make, Pieces& pieces, const Context& context) {
  const std::size_t first = pieces.size();
  pieces.resize(first + count);
  parallel_for(context, "summing", count, [&](std::size_t i) { pieces[first + i] = make(i); });
}

Geometry sum_of_segments(std::span<const Point> a, std::span<const Point> b) {
  Paths curves;
  polygon::convolve(polygon::shape_of_line(a), polygon::shape_of_line(b), curves);
  polygon::require_in_range(curves.points);
  if (exact::turn({a[0], a[1]}, {b[0], b[1]}) != 0) {
    const Geometry area = polygon::fill_curves(curves, serial_context());
    if (!area.empty()) return area;
  }
  const auto [least, greatest] = std::ranges::minmax(curves.points);
  return least == greatest ? Geometry::point(least) : Geometry::line_string(std::array{least, greatest});
}

/// Adds the sum of the paths of `a` and a line or polygon.
void add_sweep(const Geometry& a, const Geometry& b, Pieces& pieces, const Context& context) {
  if (is_polygon(b)) {
    const Paths runs = runs_of(a, edges_per_sweep);
    const Shape shape = polygon::shape_of(b.parts()[0]);
    const auto sweep = [&](std::size_t i) {
      return fill_convolution(polygon::shape_of_line(runs[i]), shape, serial_context());
    };
    add_pieces(runs.size(), sweep, pieces, context);
    return;
  }
  const Paths first = runs_of(a, 1);
  const Paths second = runs_of(b, 1);
  if (static_cast<double>(first.size() * second.size()) > most_edges / 4) {
    throw LimitExceeded(fmt::format("the sum of the lines takes more than {} edges", most_edges));
  }
  const auto sweep = [&](std::size_t i) {
    return sum_of_segments(first[i / second.size()], second[i % second.size()]);
  };
  add_pieces(first.size() * second.size(), sweep, pieces, context);
}

/// Rounding can make a moved polygon invalid, and a moved line a point.
Geometry moved(const Geometry& geometry, Point shift, const Context& context) {
  return union_all(polygon::transformed(geometry, 1, shift), {}, context);
}

/// `a` has no fewer vertices than `b`.
void add_sum(const Geometry& a, const Geometry& b, Pieces& pieces, const Context& context) {
  if (is_point(a) || is_point(b)) {
    pieces.push_back(is_point(b) ? moved(a, b.points()[0], context) : moved(b, a.points()[0], context));
    return;
  }
  if (is_polygon(a) || is_polygon(b)) {
    const Shape first = polygon::shape_of(a.parts()[0]);
    const Shape second = polygon::shape_of(b.parts()[0]);
    const double size = polygon::convolution_size(first, second);
    if (size <= std::max(most_edges_at_once, static_cast<double>(a.points().size() + b.points().size()))) {
      pieces.push_back(fill_convolution(first, second, context));
      return;
    }
  }
  // A connected shape that meets `a` meets its paths, or lies inside it with every anchor.
  add_sweep(a, b, pieces, context);
  if (!is_polygon(a)) return;
  for (const Point anchor : anchors_of(b)) pieces.push_back(moved(a, anchor, context));
}

/// The places where `b` lies inside a polygon: its anchors do, and it does not meet the boundary.
Geometry erode(const Geometry& a, const Geometry& b, const Context& context) {
  const BooleanOptions areas{.areas_only = true};
  const Geometry turned = polygon::transformed(b, -1);
  Geometry places;
  for (const Point anchor : anchors_of(turned)) {
    const Geometry inside = moved(a, anchor, context);
    places = places.type() == GeometryType::none ? inside : intersection(places, inside, areas, context);
  }
  if (places.empty() || is_point(b)) return places;
  Pieces pieces;
  add_sweep(a, turned, pieces, context);
  return difference(places, union_all(pieces, areas, context), areas, context);
}

std::string common_crs(const Geometry& a, const Geometry& b) {
  std::string crs = a.crs();
  adopt_crs(crs, b.crs());
  return crs;
}

bool either_is_missing(const Geometry& a, const Geometry& b) {
  return a.type() == GeometryType::none || b.type() == GeometryType::none;
}

}  // namespace

Geometry minkowski_sum(const Geometry& a, const Geometry& b, const Context& context) {
  if (either_is_missing(a, b)) return {};
  const std::string crs = common_crs(a, b);
  const Components of_b = components_of(b, context);
  Pieces pieces;
  for (const Geometry& first : components_of(a, context)) {
    for (const Geometry& second : of_b) {
      if (context.stop.stop_requested()) throw Cancelled();
      const bool is_first_larger = first.points().size() >= second.points().size();
      add_sum(is_first_larger ? first : second, is_first_larger ? second : first, pieces, context);
    }
  }
  return polygon::with_crs(polygon::unite_pieces(pieces, context), crs);
}

Geometry minkowski_difference(const Geometry& a, const Geometry& b, const Context& context) {
  if (either_is_missing(a, b)) return {};
  const std::string crs = common_crs(a, b);
  const Components of_a = components_of(a, context);
  const Components of_b = components_of(b, context);
  if (of_b.empty()) throw InvalidInput("the second operand is empty, so it fits everywhere");
  Geometry result;
  for (const Geometry& second : of_b) {
    Pieces pieces;
    for (const Geometry& first : of_a) {
      if (is_polygon(first)) pieces.push_back(erode(first, second, context));
    }
    const Geometry places = polygon::unite_pieces(pieces, context);
    result = result.type() == GeometryType::none ? places : intersection(result, places, {.areas_only = true}, context);
  }
  return polygon::with_crs(result, crs);
}

Geometry convolution(const Geometry& a, const Geometry& b, const Context& context) {
  if (either_is_missing(a, b)) return {};
  std::string crs = common_crs(a, b);
  std::vector<Shape> of_b;
  for (const Geometry& second : components_of(b, context)) of_b.push_back(polygon::shape_of(second.parts()[0]));
  Paths curves;
  for (const Geometry& component : components_of(a, context)) {
    const Shape first = polygon::shape_of(component.parts()[0]);
    for (const Shape& second : of_b) {
      if (static_cast<double>(curves.points.size()) + polygon::convolution_size(first, second) > most_edges) {
        throw LimitExceeded(fmt::format("the convolution has more than {} edges", most_edges));
      }
      polygon::convolve(first, second, curves);
    }
  }
  polygon::require_in_range(curves.points);
  GeometryBuilder builder;
  builder.begin(GeometryType::multi_line_string);
  for (std::size_t i = 0; i < curves.size(); ++i) {
    if (curves[i][0] == curves[i][1]) continue;
    builder.begin(GeometryType::line_string);
    builder.add_vertices({curves[i]});
    builder.end();
  }
  builder.end();
  return builder.finish(std::move(crs))[0];
}

}  // namespace gnomon
