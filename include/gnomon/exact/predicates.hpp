#pragma once

#include "gnomon/core/point.hpp"

// Each predicate returns the sign that exact arithmetic gives, for any finite doubles from subnormal to the largest.
// Swapping two arguments negates it. All take O(1), and throw `InvalidInput` if a coordinate is not finite.

namespace gnomon {

/// 1 if a, b, c turn counter-clockwise, -1 if they turn clockwise, and 0 if they lie on one line.
int orientation(Point a, Point b, Point c);

/// 1 if a, b, c turn counter-clockwise as seen from the side away from d, as a face of a solid that holds d does from
/// outside; -1 if they turn the other way; and 0 if all four lie in one plane.
int orientation(Point3 a, Point3 b, Point3 c, Point3 d);

/// For counter-clockwise a, b, c: 1 if d is inside their circle, -1 if it is outside, and 0 if it is on it.
int in_circle(Point a, Point b, Point c, Point d);

/// For a, b, c, d of positive `orientation`: 1 if e is inside their sphere, -1 if it is outside, and 0 if it is on it.
int in_sphere(Point3 a, Point3 b, Point3 c, Point3 d, Point3 e);

}  // namespace gnomon
