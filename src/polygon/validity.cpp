#include "gnomon/polygon/validity.hpp"

#include <algorithm>
#include <array>

#include "core/geometry_types.hpp"
#include "gnomon/core/geometry_builder.hpp"
#include "polygon/boolean_engine.hpp"
#include "polygon/lease.hpp"
#include "polygon/ring_checker.hpp"

namespace gnomon {
namespace {

bool is_collapsed_line(const Part& part) {
  if (part.type != GeometryType::line_string || part.paths.empty()) return false;
  const std::span<const Point> points = part.paths[0].points;
  return !points.empty() && std::ranges::all_of(points, [&](Point p) { return p == points[0]; });
}

std::optional<Defect> validate_lines(Views<Part> lines) {
  for (Index part = 0; part < lines.size(); ++part) {
    if (is_collapsed_line(lines[part]))
      return Defect{DefectReason::too_few_points, lines[part].paths[0].points[0], part, 0};
  }
  return std::nullopt;
}

// NOLINTNEXTLINE(misc-no-recursion): no deeper than `max_nesting`
std::optional<Defect> validate_members(const Geometry& collection, const Context& context) {
  Index first_part = 0;
  for (const Geometry& member : collection.members()) {
    if (std::optional<Defect> defect = validate(member, context)) {
      defect->part += first_part;
      return defect;
    }
    first_part += static_cast<Index>(member.parts().size());
  }
  return std::nullopt;
}

Geometry repair_lines(const Geometry& lines) {
  const Views<Part> parts = lines.parts();
  const auto collapsed = static_cast<std::size_t>(std::ranges::count_if(parts, is_collapsed_line));
  const GeometryType type = narrowest_type(0, parts.size() - collapsed, collapsed, lines.type());
  GeometryBuilder builder;
  if (!is_single(type)) builder.begin(type);
  for (const Part& part : parts) {
    if (!is_collapsed_line(part)) {
      builder.add(part);
      continue;
    }
    builder.begin(GeometryType::point);
    builder.add_vertex(part.paths[0], 0);
    builder.end();
  }
  if (!is_single(type)) builder.end();
  return builder.finish(lines.crs())[0];
}

Geometry repair_polygons(const Geometry& polygons, const Context& context) {
  const auto engine = polygon::BooleanEngine::lease();
  engine->operands().add(polygons, 0);
  return engine->run(polygon::Boolean::either, {.areas_only = true}, GeometryType::polygon, context);
}

// NOLINTNEXTLINE(misc-no-recursion): no deeper than `max_nesting`
Geometry repair_members(const Geometry& collection, const Context& context) {
  GeometryBuilder builder;
  builder.begin(GeometryType::collection);
  for (const Geometry& member : collection.members()) builder.add(make_valid(member, context));
  builder.end();
  return builder.finish(collection.crs())[0];
}

}  // namespace

std::string_view name_of(DefectReason reason) {
  constexpr std::array<std::string_view, 7> names{"too_few_points",     "self_intersection", "rings_cross",
                                                  "hole_outside_shell", "nested_holes",      "disconnected_interior",
                                                  "parts_overlap"};
  return names.at(static_cast<std::size_t>(reason));
}

// NOLINTNEXTLINE(misc-no-recursion): no deeper than `max_nesting`
std::optional<Defect> validate(const Geometry& geometry, const Context& context) {
  if (geometry.type() == GeometryType::collection) return validate_members(geometry, context);
  if (dimension_of(geometry) < 2) return validate_lines(geometry.parts());
  return polygon::Lease<polygon::RingChecker>(geometry.points().size())->check(geometry.parts(), context);
}

bool is_valid(const Geometry& geometry, const Context& context) { return !validate(geometry, context); }

// NOLINTNEXTLINE(misc-no-recursion): no deeper than `max_nesting`
Geometry make_valid(const Geometry& geometry, const Context& context) {
  if (is_valid(geometry, context)) return geometry;
  if (geometry.type() == GeometryType::collection) return repair_members(geometry, context);
  return dimension_of(geometry) < 2 ? repair_lines(geometry) : repair_polygons(geometry, context);
}

}  // namespace gnomon
