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

inline Box box_of(const Segment& segment) {
  Box box{segment.from, segment.from};
  extend(box, segment.to);
  return box;
}

inline bool holds(const Box& box, Point p) {
  return box.min.x <= p.x && p.x <= box.max.x && box.min.y <= p.y && p.y <= box.max.y;
}

/// Whether the closed boxes share a point.
inline bool meet(const Box& a, const Box& b) {
  return a.min.x <= b.max.x && b.min.x <= a.max.x && a.min.y <= b.max.y && b.min.y <= a.max.y;
}

/// Near the middle of a box that is not empty, and finite however large that is.
inline Point middle_of(const Box& box) { return {box.min.x / 2 + box.max.x / 2, box.min.y / 2 + box.max.y / 2}; }

/// The largest absolute coordinate in a box that is not empty.
inline double magnitude_of(const Box& box) { return std::max({-box.min.x, -box.min.y, box.max.x, box.max.y}); }

}  // namespace gnomon
