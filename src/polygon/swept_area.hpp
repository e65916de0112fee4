#pragma once

#include <span>
#include <string>

#include "arrangement/paths.hpp"
#include "gnomon/core/context.hpp"
#include "gnomon/core/geometry.hpp"

// The steps that buffers and Minkowski sums share: both take valid polygons, trace closed curves about them, and keep
// what those wind around.

namespace gnomon::polygon {

/// The polygons of a geometry as a valid area, shells counter-clockwise and holes clockwise, without repeated vertices.
Geometry valid_area(const Geometry& geometry, const Context& context);

/// What closed curves wind around a positive number of times, as a valid area. A convex one skips the engine.
/// @throws LimitExceeded if a vertex has overflowed.
Geometry fill_curves(const arrangement::Paths& curves, const Context& context);

/// @throws LimitExceeded if a computed vertex has overflowed.
void require_in_range(std::span<const Point> points);

/// The union of valid pieces, and an empty polygon if all are empty.
Geometry unite_pieces(std::span<const Geometry> pieces, const Context& context);

/// The same for areas that are known not to meet.
Geometry gather_pieces(std::span<const Geometry> pieces);

/// Each vertex times `factor` plus `shift`, without Z, M and the CRS.
/// @throws LimitExceeded if one overflows.
Geometry transformed(const Geometry& geometry, double factor, Point shift = {0, 0});

/// Without Z, M and the CRS.
Geometry geometry_of(const Part& part);

Geometry with_crs(const Geometry& geometry, const std::string& crs);

/// A ring without its closing vertex.
inline std::span<const Point> corners_of(std::span<const Point> ring) { return ring.first(ring.size() - 1); }

}  // namespace gnomon::polygon
