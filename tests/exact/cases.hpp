#pragma once

#include <array>
#include <string>
#include <vector>

#include "gnomon/core/point.hpp"

// Arguments for predicates and constructions: general, exactly degenerate, and an ulp or two from that, at every scale.

namespace gnomon::test {

using PlanarCase = std::array<Point, 4>;
using SpatialCase = std::array<Point3, 5>;

const std::vector<PlanarCase>& planar_cases();
const std::vector<SpatialCase>& spatial_cases();

/// The coordinates, with every bit.
std::string text_of(const PlanarCase& points);
std::string text_of(const SpatialCase& points);

}  // namespace gnomon::test
