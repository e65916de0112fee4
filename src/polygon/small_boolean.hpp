#pragma once

#include <span>

#include "gnomon/core/geometry_builder.hpp"
#include "polygon/boolean_engine.hpp"

namespace gnomon::polygon {

/// A Boolean of two closed rings with up to 32 edges in all, without an arrangement or any allocation of its own.
///
/// It adds to `builder` the polygons that `BooleanEngine` would, but only if both rings are simple and in general
/// position. Otherwise it adds nothing and returns false.
bool try_small_boolean(Boolean boolean, std::span<const Point> first, std::span<const Point> second,
                       GeometryBuilder& builder);

}  // namespace gnomon::polygon
