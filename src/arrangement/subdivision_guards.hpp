#pragma once

#include <array>
#include <cstddef>
#include <string_view>

#include "gnomon/arrangement/subdivision.hpp"

// What the edits of a subdivision check before they change anything. Each throws `InvalidInput` with what is in the
// way.

namespace gnomon::arrangement {

/// `kind` is such as "vertex".
void require_exists(Index number, std::size_t count, std::string_view kind);

/// For a segment that starts into `face`: no vertex may lie inside it, and no edge cross it or have the same ends.
void require_free_segment(const Subdivision& subdivision, Index face, const Segment& segment);

/// For an edit that moves edges across a triangle, counter-clockwise and with a side on `face`: no vertex may lie in it
/// but the `own` ones, and no edge cross a side or pass through a corner.
void require_free_triangle(const Subdivision& subdivision, Index face, const std::array<Point, 3>& corners,
                           std::span<const Index> own);

}  // namespace gnomon::arrangement
