#pragma once

#include <algorithm>
#include <span>

#include "gnomon/core/point.hpp"

namespace gnomon {

inline void extend(Box& box, Point p) {
  box.min = {std::min(box.min.x, p.x), std::min(box.min.y, p.y)};
  box.max = {std::max(box.max.x, p.x), std::max(box.max.y, p.y)};
}

inline void extend(Box& box, const Box& other) {
  if (other.empty()) return;
  extend(box, other.min);
  extend(box, other.max);
}

/// `bounds` for points that are known to be finite.
inline Box box_of(std::span<const Point> points) {
  Box box;
  for (const Point p : points) extend(box, p);
  return box;
}

}  // namespace gnomon
