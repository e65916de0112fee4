#pragma once

#include <cmath>
#include <cstddef>
#include <span>
#include <string_view>

#include "gnomon/core/array.hpp"
#include "gnomon/core/point.hpp"

namespace gnomon {

inline bool is_finite(Point p) { return std::isfinite(p.x) && std::isfinite(p.y); }
inline bool is_finite(Point3 p) { return std::isfinite(p.x) && std::isfinite(p.y) && std::isfinite(p.z); }

/// Throws `InvalidInput` for the point at that position of an input.
[[noreturn]] void refuse_point(Point point, std::size_t position);
[[noreturn]] void refuse_point(Point3 point, std::size_t position);

/// Refuses the first point that is not finite. `first` is the position of `points[0]` in the caller's input.
void require_finite(std::span<const Point> points, std::size_t first = 0);

template <class... Points>
void require_finite_arguments(Points... points) {
  std::size_t position = 0;
  for (const auto& point : {points...}) {
    if (!is_finite(point)) refuse_point(point, position);
    ++position;
  }
}

/// Refuses the first of `rows` that is not below `count`.
void require_rows_exist(std::span<const Index> rows, std::size_t count);

/// Throws `LimitExceeded` if there are more than `limit` of `what`.
void require_at_most(std::size_t count, std::string_view what, std::size_t limit = max_elements);

}  // namespace gnomon
