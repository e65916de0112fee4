#include "gnomon/core/bounds.hpp"

#include <array>

#include "core/box_math.hpp"
#include "core/input_checks.hpp"

namespace gnomon {

Box bounds(std::span<const Point> points) {
  Box box;
  for (std::size_t i = 0; i < points.size(); ++i) {
    if (!is_finite(points[i])) refuse_point(points[i], i);
    extend(box, points[i]);
  }
  return box;
}

Box bounds(const Geometry& geometry) { return box_of(geometry.points()); }

Geometry to_geometry(const Box& box) {
  if (box.empty()) return Geometry::polygon({});
  if (box.min == box.max) return Geometry::point(box.min);
  if (box.min.x == box.max.x || box.min.y == box.max.y) return Geometry::line_string(std::array{box.min, box.max});
  return Geometry::polygon(std::array{box.min, Point{box.max.x, box.min.y}, box.max, Point{box.min.x, box.max.y}});
}

}  // namespace gnomon
