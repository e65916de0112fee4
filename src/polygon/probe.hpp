#pragma once

#include <cstddef>
#include <cstdint>

#include "gnomon/core/geometry.hpp"

// What one pass over a geometry can prove without an arrangement. A ring of an invalid polygon may run through empty
// space, so to lie on one is not yet to lie in the polygon.

namespace gnomon::polygon {

/// From the least to the most that can be said for a point.
enum class Finding : std::uint8_t {
  outside,
  unclear,
  held,      ///< On the boundary or in the interior.
  interior,  ///< Of a polygon.
};

/// Where the point lies in the union of the geometry's parts. Exact, O(n).
Finding probe(const Geometry& geometry, Point point);

/// Whether the segment that starts at that vertex of that path surely belongs to the part. It does in a point or a
/// line; in a shell, if no other segment runs along it and no hole is near. Exact, O(n).
bool is_sure_segment(const Part& part, std::size_t path, std::size_t vertex);

}  // namespace gnomon::polygon
