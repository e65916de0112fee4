#pragma once

#include <gtest/gtest.h>

#include <span>

#include "gnomon/arrangement/subdivision.hpp"

// Both try all pairs, in exact arithmetic.

namespace gnomon::test {

/// Whether the vertices differ, and the edges between them differ, have length, and meet only at their ends.
testing::AssertionResult is_planar_graph(std::span<const Point> vertices, std::span<const Segment> edges);

/// All that subdivision.hpp says of the links and the faces. For given edges only one structure passes, but for its
/// numbering.
testing::AssertionResult is_subdivision(const Subdivision& subdivision);

}  // namespace gnomon::test
