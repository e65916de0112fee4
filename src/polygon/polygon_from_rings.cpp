#include "gnomon/polygon/polygon_from_rings.hpp"

#include "core/input_checks.hpp"
#include "polygon/boolean_engine.hpp"

namespace gnomon {
namespace {

template <class AddRings>
Geometry fill(const PolygonFromRingsOptions& options, const Context& context, AddRings add_rings) {
  const auto engine = polygon::BooleanEngine::lease();
  engine->operands().begin_fill(options.fill_rule, 0);
  add_rings(engine->operands());
  return engine->run(polygon::Boolean::either, {.grid_size = options.grid_size, .areas_only = true},
                     GeometryType::polygon, context);
}

}  // namespace

Geometry polygon_from_rings(std::span<const std::vector<Point>> rings, const PolygonFromRingsOptions& options,
                            const Context& context) {
  return fill(options, context, [&](polygon::Operands& operands) {
    std::size_t position = 0;
    for (const std::vector<Point>& ring : rings) {
      require_finite(ring, position);
      operands.add_ring({ring});
      position += ring.size();
    }
  });
}

Geometry polygon_from_rings(const Geometry& rings, const PolygonFromRingsOptions& options, const Context& context) {
  if (rings.type() == GeometryType::none) return rings;
  return fill(options, context, [&](polygon::Operands& operands) {
    operands.note_crs(rings.crs());
    for (const Part& part : rings.parts()) {
      for (const Path& path : part.paths) operands.add_ring(path);
    }
  });
}

}  // namespace gnomon
