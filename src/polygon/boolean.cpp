#include "gnomon/polygon/boolean.hpp"

#include <algorithm>

#include "core/box_math.hpp"
#include "core/geometry_types.hpp"
#include "polygon/boolean_engine.hpp"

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

Geometry compute(Boolean boolean, const Geometry& a, const Geometry& b, const BooleanOptions& options,
                 const Context& context) {
  if (a.type() == GeometryType::none || b.type() == GeometryType::none) return {};
  const auto engine = polygon::BooleanEngine::lease();
  engine->operands().add(a, 0, window_if(!keeps(boolean, 0b01), b, options));
  engine->operands().add(b, 1, window_if(!keeps(boolean, 0b10), a, options));
  const int dimension = dimension_of_result(boolean, dimension_of(a), dimension_of(b));
  return engine->run(boolean, options, type_of_dimension(dimension), context);
}

}  // namespace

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
