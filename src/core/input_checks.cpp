#include "core/input_checks.hpp"

#include <fmt/core.h>

#include "gnomon/core/error.hpp"

namespace gnomon {

void refuse_point(Point point, std::size_t position) {
  throw InvalidInput(fmt::format("point {} is not finite: ({}, {})", position, point.x, point.y), position);
}

void refuse_point(Point3 point, std::size_t position) {
  throw InvalidInput(fmt::format("point {} is not finite: ({}, {}, {})", position, point.x, point.y, point.z),
                     position);
}

void require_finite(std::span<const Point> points, std::size_t first) {
  for (std::size_t i = 0; i < points.size(); ++i) {
    if (!is_finite(points[i])) refuse_point(points[i], first + i);
  }
}

void require_rows_exist(std::span<const Index> rows, std::size_t count) {
  for (std::size_t i = 0; i < rows.size(); ++i) {
    if (rows[i] >= count) throw InvalidInput(fmt::format("there is no row {} among {}", rows[i], count), i);
  }
}

void require_at_most(std::size_t count, std::string_view what, std::size_t limit) {
  if (count > limit) throw LimitExceeded(fmt::format("{} {} are more than the limit of {}", count, what, limit));
}

}  // namespace gnomon
