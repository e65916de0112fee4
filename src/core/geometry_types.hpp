#pragma once

#include <algorithm>
#include <cstddef>

#include "gnomon/core/geometry.hpp"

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

/// The single type of that dimension, or a collection for -1.
constexpr GeometryType type_of_dimension(int dimension) {
  return dimension < 0 ? GeometryType::collection : static_cast<GeometryType>(dimension + 1);
}

/// The dimension that the type suggests, even if the geometry is empty; for a collection the largest of its parts', or
/// -1.
inline int dimension_of(const Geometry& geometry) {
  if (is_multi(geometry.type())) return static_cast<int>(part_type_of(geometry.type())) - 1;
  int dimension = -1;
  for (const Part& part : geometry.parts()) dimension = std::max(dimension, static_cast<int>(part.type) - 1);
  return dimension;
}

/// The simplest type that holds so many parts of each kind.
constexpr GeometryType narrowest_type(std::size_t polygons, std::size_t lines, std::size_t points,
                                      GeometryType if_empty) {
  const std::size_t total = polygons + lines + points;
  if (total == 0) return if_empty;
  if (total == polygons) return total == 1 ? GeometryType::polygon : GeometryType::multi_polygon;
  if (total == lines) return total == 1 ? GeometryType::line_string : GeometryType::multi_line_string;
  if (total == points) return total == 1 ? GeometryType::point : GeometryType::multi_point;
  return GeometryType::collection;
}

}  // namespace gnomon
