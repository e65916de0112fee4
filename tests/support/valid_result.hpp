#pragma once

#include <gtest/gtest.h>

#include <ostream>

#include "gnomon/core/geometry.hpp"

namespace gnomon {

/// Lets GoogleTest show a geometry, as WKT.
std::ostream& operator<<(std::ostream& stream, const Geometry& geometry);

}  // namespace gnomon

namespace gnomon::test {

/// Whether a geometry is valid by the OGC's rules and in the form of a Boolean's result: shells run counter-clockwise
/// and holes clockwise, no vertex repeats the one before, no line crosses or overlaps a line or an area, and no point
/// lies on anything else. It tries all pairs of edges, in exact arithmetic.
testing::AssertionResult is_valid_result(const Geometry& geometry);

}  // namespace gnomon::test
