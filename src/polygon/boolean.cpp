#include "gnomon/polygon/boolean.hpp"

#include <algorithm>

#include "core/box_math.hpp"
#include "core/crs.hpp"
#include "core/geometry_types.hpp"
#include "polygon/pair_boolean.hpp"
#include "polygon/small_boolean.hpp"

namespace gnomon {
namespace {

using polygon::Boolean;

int dimension_of_result(Boolean boolean, int first, int second) {
  if (boolean == Boolean::only_first) return first;
  return boolean == Boolean::both ? std::min(first, second) : std::max(first, second);
}

/// Where the result lies inside the other operand, an operand matters only within that one's box. A grid can move it
/// across the box's side.
std::optional<Box> window_if(bool lies_inside, const Geometry& other, const BooleanOptions& options) {
  return lies_inside && !options.grid_size ? std::optional(box_of(other.points())) : std::nullopt;
}

bool is_plain_ring(const Geometry& geometry) {
  const Views<Part> parts = geometry.parts();
  return parts.size() == 1 && parts[0].type == GeometryType::polygon && parts[0].paths.size() == 1 &&
         geometry.dimensions() == Dimensions{};
}

Geometry compute(Boolean boolean, const Geometry& a, const Geometry& b, const BooleanOptions& options,
                 const Context& context) {
  if (a.type() == GeometryType::none || b.type() == GeometryType::none) return {};
  std::string crs = a.crs();
  adopt_crs(crs, b.crs());
  GeometryBuilder builder;
  polygon::add_boolean(boolean, a, b, options, builder, context);
  return builder.finish(std::move(crs))[0];
}

}  // namespace

void polygon::add_boolean(Boolean boolean, const Geometry& a, const Geometry& b, const BooleanOptions& options,
                          GeometryBuilder& builder, const Context& context) {
  if (!options.grid_size && options.min_area == 0 && is_plain_ring(a) && is_plain_ring(b) &&
      try_small_boolean(boolean, a.points(), b.points(), builder)) {
    return;
  }
  const auto engine = BooleanEngine::lease();
  engine->operands().add(a, 0, window_if(!keeps(boolean, 0b01), b, options));
  engine->operands().add(b, 1, window_if(!keeps(boolean, 0b10), a, options));
  const GeometryType if_empty =
      type_of_dimension(options.areas_only ? 2 : dimension_of_result(boolean, dimension_of(a), dimension_of(b)));
  if (options.min_area == 0) {
    engine->run(boolean, noding_for(options.grid_size), options.areas_only, if_empty, builder, context);
  } else {
    builder.add(engine->run(boolean, options, if_empty, context));
  }
}

Geometry intersection(const Geometry& a, const Geometry& b, const BooleanOptions& options, const Context& context) {
  return compute(Boolean::both, a, b, options, context);
}

Geometry union_of(const Geometry& a, const Geometry& b, const BooleanOptions& options, const Context& context) {
  return compute(Boolean::either, a, b, options, context);
}

Geometry difference(const Geometry& a, const Geometry& b, const BooleanOptions& options, const Context& context) {
  return compute(Boolean::only_first, a, b, options, context);
}

Geometry symmetric_difference(const Geometry& a, const Geometry& b, const BooleanOptions& options,
                              const Context& context) {
  return compute(Boolean::only_one, a, b, options, context);
}

}  // namespace gnomon
