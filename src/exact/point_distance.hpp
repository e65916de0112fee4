#pragma once

#include "gnomon/core/point.hpp"

namespace gnomon::exact {

/// The distance from a point to a segment, with a relative error below 2^-45 unless it is subnormal. It is infinite
/// only past the largest double.
double point_distance(Point point, const Segment& segment);

}  // namespace gnomon::exact
