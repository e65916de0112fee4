#include "polygon/swept_area.hpp"

#include <algorithm>
#include <vector>

#include "core/input_checks.hpp"
#include "gnomon/core/error.hpp"
#include "gnomon/core/geometry_builder.hpp"
#include "polygon/boolean_engine.hpp"
#include "polygon/convex_ring.hpp"

namespace gnomon::polygon {
namespace {

bool is_convex_polygon(const Geometry& geometry) {
  return geometry.type() == GeometryType::polygon && !geometry.empty() && geometry.parts()[0].paths.size() == 1 &&
         is_strictly_convex(corners_of(geometry.points()));
}

void add_transformed(const Part& part, double factor, Point shift, GeometryBuilder& builder) {
  builder.begin(part.type);
  for (const Path& path : part.paths) {
    for (const Point p : path.points) {
      const Point moved{p.x * factor + shift.x, p.y * factor + shift.y};
      require_in_range({&moved, 1});
      builder.add_vertex(moved);
    }
    if (part.type == GeometryType::polygon) builder.end_path();
  }
  builder.end();
}

}  // namespace

Geometry valid_area(const Geometry& geometry, const Context& context) {
  if (is_convex_polygon(geometry)) return geometry;
  const auto engine = BooleanEngine::lease();
  for (const Part& part : geometry.parts()) {
    if (part.type == GeometryType::polygon) engine->operands().add(part, {}, 0);
  }
  return engine->run(Boolean::either, {}, GeometryType::polygon, context);
}

Geometry fill_curves(const arrangement::Paths& curves, const Context& context) {
  require_in_range(curves.points);
  if (curves.size() == 1 && is_strictly_convex(corners_of(curves[0]))) return Geometry::polygon(curves[0]);
  const auto engine = BooleanEngine::lease();
  engine->operands().begin_fill(FillRule::positive, 0);
  for (std::size_t i = 0; i < curves.size(); ++i) engine->operands().add_ring({curves[i]});
  return engine->run(Boolean::either, {}, GeometryType::polygon, context);
}

void require_in_range(std::span<const Point> points) {
  if (!std::ranges::all_of(points, [](Point p) { return is_finite(p); })) {
    throw LimitExceeded("the result lies beyond the largest double");
  }
}

Geometry unite_pieces(std::span<const Geometry> pieces, const Context& context) {
  std::vector<Geometry> filled;
  std::ranges::remove_copy_if(pieces, std::back_inserter(filled), &Geometry::empty);
  if (filled.empty()) return Geometry::polygon({});
  return filled.size() == 1 ? filled.front() : union_all(filled, {}, context);
}

Geometry gather_pieces(std::span<const Geometry> pieces) {
  if (pieces.size() == 1) return pieces.front();
  std::vector<Part> polygons;
  for (const Geometry& piece : pieces) {
    if (!piece.empty()) std::ranges::copy(piece.parts(), std::back_inserter(polygons));
  }
  if (polygons.empty()) return Geometry::polygon({});
  GeometryBuilder builder;
  if (polygons.size() > 1) builder.begin(GeometryType::multi_polygon);
  for (const Part& polygon : polygons) builder.add(polygon);
  if (polygons.size() > 1) builder.end();
  return builder.finish()[0];
}

Geometry transformed(const Geometry& geometry, double factor, Point shift) {
  GeometryBuilder builder;
  const bool is_nested = geometry.parts().size() != 1;
  if (is_nested) builder.begin(geometry.type());
  for (const Part& part : geometry.parts()) add_transformed(part, factor, shift, builder);
  if (is_nested) builder.end();
  return builder.finish()[0];
}

Geometry geometry_of(const Part& part) {
  GeometryBuilder builder;
  add_transformed(part, 1, {0, 0}, builder);
  return builder.finish()[0];
}

Geometry with_crs(const Geometry& geometry, const std::string& crs) {
  if (geometry.crs() == crs) return geometry;
  GeometryBuilder builder;
  builder.add(geometry);
  return builder.finish(crs)[0];
}

}  // namespace gnomon::polygon
