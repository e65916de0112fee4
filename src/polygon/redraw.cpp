#include "polygon/redraw.hpp"

#include <algorithm>

#include "core/geometry_types.hpp"
#include "polygon/own_values.hpp"
#include "polygon/pieces.hpp"

namespace gnomon::polygon {
namespace {

using Kind = Operands::Kind;

GeometryType type_like(GeometryType original, std::size_t polygons, std::size_t lines, std::size_t points) {
  const GeometryType type = narrowest_type(polygons, lines, points, original);
  const bool fits = original == GeometryType::collection || (is_multi(original) && part_type_of(original) == type);
  return fits ? original : type;
}

struct Drawing {
  Geometry area;
  std::vector<Vertices> lines;
  std::vector<Vertices> points;
};

void add_row(const Drawing& drawing, const Geometry& original, GeometryBuilder& builder) {
  const std::size_t polygons = drawing.area.parts().size();
  const GeometryType type = type_like(original.type(), polygons, drawing.lines.size(), drawing.points.size());
  const bool has_members = !is_single(type) || polygons + drawing.lines.size() + drawing.points.size() == 0;
  if (has_members) {
    builder.begin(type);
    builder.declare(original.dimensions());
  }
  for (const Part& polygon : drawing.area.parts()) builder.add(polygon);
  for (const Vertices& line : drawing.lines) {
    builder.begin(GeometryType::line_string);
    builder.add_vertices(line);
    builder.end();
  }
  for (const Vertices& point : drawing.points) {
    builder.begin(GeometryType::point);
    builder.add_vertex(point, 0);
    builder.end();
  }
  if (has_members) builder.end();
}

}  // namespace

Lease<BooleanEngine> arrange_rows(const Layer& layer, const arrangement::NodingOptions& noding,
                                  const Context& context) {
  auto engine = BooleanEngine::lease();
  for (Index row = 0; row < layer.size(); ++row) engine->operands().add(layer[row], row);
  engine->labelled().build(engine->operands(), noding, context);
  return engine;
}

Layer redraw(const Layer& original, LabelledArrangement& labelled, const Context& context) {
  const std::vector<Piece> areas = cut_pieces(labelled, {.areas_only = true}, context);
  const std::span<const Operands::Role> roles = labelled.operands().roles();
  const OwnValues own(labelled);
  GeometryBuilder builder;
  auto area = areas.begin();
  std::size_t path = 0;
  for (Index row = 0; row < original.size(); ++row) {
    Drawing drawing;
    if (area != areas.end() && area->source.a == row) drawing.area = (area++)->geometry;
    for (; path < roles.size() && roles[path].owner == row; ++path) {
      const bool has_length = !labelled.arrangement().pieces_of(path).empty();
      if (roles[path].kind == Kind::line && has_length) drawing.lines.push_back(own.path(path));
      if (roles[path].kind == Kind::point) drawing.points.push_back(own.path(path));
    }
    add_row(drawing, original[row], builder);
  }
  return original.with_geometries(builder.finish());
}

}  // namespace gnomon::polygon
