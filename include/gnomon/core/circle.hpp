#pragma once

#include "gnomon/core/point.hpp"

namespace gnomon {

/// The points at one distance from a centre. The radius may be zero.
struct Circle {
  Point center;
  double radius;

  friend bool operator==(const Circle&, const Circle&) = default;
};

}  // namespace gnomon
