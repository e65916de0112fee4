#pragma once

#include "gnomon/core/geometry_builder.hpp"
#include "polygon/boolean_engine.hpp"

namespace gnomon::polygon {

/// Adds one of the public Booleans of two geometries to `builder` as a row, so that many results can share their
/// storage. The CRS is left to the caller.
void add_boolean(Boolean boolean, const Geometry& a, const Geometry& b, const BooleanOptions& options,
                 GeometryBuilder& builder, const Context& context);

}  // namespace gnomon::polygon
