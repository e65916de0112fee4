#pragma once

#include <algorithm>
#include <cmath>

#include "gnomon/core/point.hpp"

namespace gnomon {

/// How far along the segment a point on or beside it lies, from 0 to 1.
inline double fraction_along(const Segment& segment, Point p) {
  const auto& [from, to] = segment;
  const auto axis = std::abs(to.y - from.y) > std::abs(to.x - from.x) ? &Point::y : &Point::x;
  const double scale = std::isinf(to.*axis - from.*axis) ? 0.5 : 1;
  return std::clamp((scale * p.*axis - scale * from.*axis) / (scale * to.*axis - scale * from.*axis), 0.0, 1.0);
}

}  // namespace gnomon
