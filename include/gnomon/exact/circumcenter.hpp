#pragma once

#include <optional>

#include "gnomon/core/point.hpp"

namespace gnomon {

/// The centre of the circle through three points, or none if they lie on one line.
///
/// Each coordinate is the double nearest to the exact one, so the order of the arguments does not matter. O(1).
/// @throws InvalidInput if a coordinate is not finite.
/// @throws LimitExceeded if the centre lies beyond the largest double.
std::optional<Point> circumcenter(Point a, Point b, Point c);

/// The same for the sphere through four points; none if they lie in one plane.
std::optional<Point3> circumcenter(Point3 a, Point3 b, Point3 c, Point3 d);

}  // namespace gnomon
