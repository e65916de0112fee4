#pragma once

#include <gtest/gtest.h>

#include <algorithm>
#include <ostream>
#include <span>

#include "gnomon/convex/convex_hull.hpp"
#include "gnomon/core/geometry_array.hpp"
#include "gnomon/triangulation/triangulation.hpp"

// A checker for each structure, for use as `EXPECT_TRUE(is_delaunay(result, points))`. Each takes O(n log n).

namespace gnomon {

/// Lets GoogleTest show a point.
std::ostream& operator<<(std::ostream& stream, Point point);

}  // namespace gnomon

namespace gnomon::test {

/// Who decides the signs in a check.
enum class Signs : std::uint8_t {
  rational,  ///< The oracle.
  library,   ///< The library's predicates, which tests/exact compares with the oracle. For large inputs.
};

/// Whether two arrays hold the same bytes. Unlike `==`, it tells 0.0 from -0.0.
template <class A, class B>
bool same_bytes(const A& a, const B& b) {
  return std::ranges::equal(std::as_bytes(std::span(a)), std::as_bytes(std::span(b)));
}

/// All that geometry_array.hpp says of the storage.
testing::AssertionResult is_well_formed(const GeometryArray& array);

/// All that convex_hull.hpp says of the result. Only one result passes.
testing::AssertionResult is_hull(const ConvexHull& hull, std::span<const Point> points,
                                 const ConvexHullOptions& options = {}, Signs signs = Signs::rational);

/// All that triangulation.hpp says of the fields, and that the triangles tile the hull and use every distinct point.
testing::AssertionResult is_triangulation(const Triangulation& triangulation, std::span<const Point> points,
                                          Signs signs = Signs::rational);

/// That too, and that every circle is empty, with ties broken as delaunay.hpp says. Only one set of triangles passes.
testing::AssertionResult is_delaunay(const Triangulation& triangulation, std::span<const Point> points,
                                     Signs signs = Signs::rational);

}  // namespace gnomon::test
