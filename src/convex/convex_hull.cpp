#include "gnomon/convex/convex_hull.hpp"

#include <cmath>
#include <numeric>
#include <utility>

#include "convex/candidates.hpp"
#include "convex/chains.hpp"
#include "core/input_checks.hpp"
#include "core/parallel.hpp"
#include "core/random.hpp"
#include "gnomon/core/error.hpp"
#include "gnomon/core/geometry_builder.hpp"

namespace gnomon {
namespace {

/// Below this, finding a filter costs more than it saves.
constexpr std::size_t least_to_filter = 256;

/// About n^(2/3) points: few enough to cost little, and enough for their hull to hold nearly all the others. They come
/// in runs that fill a cache line.
Array<Point> draw_sample(std::span<const Point> points) {
  constexpr std::size_t run = 4;
  const double root = std::cbrt(static_cast<double>(points.size()));
  Array<Point> sample(static_cast<std::size_t>(root * root) / run * run);
  Random random(points.size());
  for (std::size_t i = 0; i < sample.size(); i += run) {
    std::copy_n(&points[run * random.below(points.size() / run)], run, &sample[i]);
  }
  if (!std::ranges::all_of(sample, [](Point p) { return is_finite(p); })) require_finite(points);
  return sample;
}

/// One row; `vertices[order[i]]` is the hull's vertex i.
Layer layer_of(int dimension, const Vertices& vertices, std::span<const Index> order, std::string crs) {
  constexpr std::array types{GeometryType::polygon, GeometryType::point, GeometryType::line_string,
                             GeometryType::polygon};
  GeometryBuilder builder;
  builder.begin(types.at(static_cast<std::size_t>(dimension) + 1));
  for (const Index i : order) builder.add_vertex(vertices, i);
  builder.end();
  return builder.finish(std::move(crs));
}

}  // namespace

ConvexHull convex_hull(std::span<const Point> points, const ConvexHullOptions& options, const Context& context) {
  require_at_most(points.size(), "points");
  if (points.size() >= least_to_filter) {
    const Array<Point> sample = draw_sample(points);
    const ConvexHull inner = convex_hull(sample, {}, serial_context());
    if (inner.dimension == 2 && inner.vertices.size() < sample.size() / 2) {
      const PointBuffer candidates = convex::hull_candidates(points, inner.coordinates, context);
      return convex::hull_by_chains({candidates.points, candidates.ids}, options.keep_collinear, context);
    }
  }
  return convex::hull_by_chains({points}, options.keep_collinear, context);
}

Geometry convex_hull(const Geometry& geometry, const ConvexHullOptions& options, const Context& context) {
  if (geometry.type() == GeometryType::none) return geometry;
  const ConvexHull hull = convex_hull(geometry.points(), options, context);
  return layer_of(hull.dimension, geometry.vertices(), hull.vertices, geometry.crs())[0];
}

Layer to_layer(const ConvexHull& hull) {
  Array<Index> order(hull.coordinates.size());
  std::iota(order.begin(), order.end(), Index{0});
  return layer_of(hull.dimension, {hull.coordinates}, order, {});
}

Layer to_layer(const ConvexHull& hull, const Layer& source) {
  const std::span<const Point> points = source.points();
  const auto is_same = [&](Index i, Point p) { return i < points.size() && points[i] == p; };
  if (!std::ranges::equal(hull.vertices, hull.coordinates, is_same)) {
    throw InvalidInput("the hull was not made from this layer's points");
  }
  return layer_of(hull.dimension, source.vertices(), hull.vertices, source.crs());
}

}  // namespace gnomon
