#pragma once

#include "gnomon/core/geometry.hpp"

// Measures are planar, in the units of the coordinates, and take O(n).

namespace gnomon {

/// The area of all polygons: what each shell encloses, less what its holes do.
///
/// 1. The result is the double nearest to the exact value, however far from the origin the polygon lies. It is
///    infinite only if that value is beyond the largest double.
/// 2. Rings may run either way. Nothing is repaired: parts that overlap count twice, and where a ring crosses itself,
///    loops that run opposite ways cancel.
double area(const Geometry& geometry);

/// The length of all lines and rings, with a relative error below 2^-50 unless edges are of subnormal length.
double length(const Geometry& geometry);

/// The centre of mass, as a point: of the area if there is any, else of the length, else of the points.
///
/// 1. For an area or for points, each coordinate is the double nearest to the exact one. For a length it is the
///    nearest to the mean of the edges' middles weighted by their lengths, each of which is within 2^-51 of the truth.
/// 2. An empty geometry gives an empty point. The CRS is kept; Z and M are not.
/// @throws LimitExceeded if the rings of an invalid polygon so nearly cancel that the centre is beyond every double.
Geometry centroid(const Geometry& geometry);

}  // namespace gnomon
