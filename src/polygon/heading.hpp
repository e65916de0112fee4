#pragma once

#include <algorithm>
#include <cmath>

#include "gnomon/core/point.hpp"

namespace gnomon::polygon {

/// The direction and the length of an edge, to a few ulps at any scale. The length may be infinite.
struct Heading {
  /// The ends must differ.
  Heading(Point from, Point to) : unit{to.x - from.x, to.y - from.y} {
    double scale = 1;
    if (const double square = unit.x * unit.x + unit.y * unit.y; square < 1e-290 || square > 1e290) [[unlikely]] {
      const bool overflows = std::isinf(unit.x) || std::isinf(unit.y);
      if (overflows) unit = {to.x / 2 - from.x / 2, to.y / 2 - from.y / 2};
      const double larger = std::max(std::abs(unit.x), std::abs(unit.y));
      unit = {unit.x / larger, unit.y / larger};
      scale = overflows ? 2 * larger : larger;
    }
    const double norm = std::sqrt(unit.x * unit.x + unit.y * unit.y);
    unit = {unit.x / norm, unit.y / norm};
    length = norm * scale;
  }

  [[nodiscard]] Point right() const { return {unit.y, -unit.x}; }

  /// Of the angle by which a path turns left from this heading to the next.
  [[nodiscard]] double sine_to(const Heading& next) const { return unit.x * next.unit.y - unit.y * next.unit.x; }
  [[nodiscard]] double cosine_to(const Heading& next) const { return unit.x * next.unit.x + unit.y * next.unit.y; }

  Point unit;
  double length = 0;
};

}  // namespace gnomon::polygon
