#pragma once

#include "gnomon/core/geometry_array.hpp"

namespace gnomon {

/// Whether a geometry of this type is exactly one part.
constexpr bool is_single(GeometryType type) { return type >= GeometryType::point && type <= GeometryType::polygon; }

constexpr bool is_multi(GeometryType type) {
  return type >= GeometryType::multi_point && type <= GeometryType::multi_polygon;
}

/// What a multi-geometry is made of.
constexpr GeometryType part_type_of(GeometryType multi) {
  return static_cast<GeometryType>(static_cast<int>(multi) - 3);
}

}  // namespace gnomon
