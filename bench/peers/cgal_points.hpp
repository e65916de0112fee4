#pragma once

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include <cstddef>
#include <span>
#include <vector>

#include "peers.hpp"

namespace peers {

/// CGAL's fastest kernel with exact decisions.
using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using CgalPoint = Kernel::Point_2;

inline std::vector<CgalPoint> cgal_points(std::span<const double> coordinates) {
  std::vector<CgalPoint> points;
  points.reserve(coordinates.size() / 2);
  for (std::size_t i = 0; i < coordinates.size(); i += 2) points.emplace_back(coordinates[i], coordinates[i + 1]);
  return points;
}

inline void append(Coordinates& coordinates, const CgalPoint& point) {
  coordinates.push_back(point.x());
  coordinates.push_back(point.y());
}

}  // namespace peers
