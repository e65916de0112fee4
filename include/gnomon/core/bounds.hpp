#pragma once

#include <span>

#include "gnomon/core/geometry.hpp"

namespace gnomon {

/// The smallest box that holds every vertex; empty if there is none. Exact, O(n).
/// @throws InvalidInput if a coordinate is not finite.
Box bounds(std::span<const Point> points);
Box bounds(const Geometry& geometry);

/// The box as a counter-clockwise polygon; a line or a point if it is flat, and an empty polygon if it is empty.
Geometry to_geometry(const Box& box);

}  // namespace gnomon
