#pragma once

#include <cstdint>
#include <span>

#include "gnomon/core/point.hpp"

// The first tier of `orientation` over whole arrays, in vector code. Each sign is exact, or 0 where it is in doubt.

namespace gnomon::exact {

/// `signs[i]` is the side of the line that point i lies on.
void filter_sides(const Segment& line, std::span<const Point> points, std::int32_t* signs);

/// `signs[i]` is the turn that a path makes at point i. Those of the first and the last point are left as they are.
void filter_turns(std::span<const Point> path, std::int32_t* signs);

}  // namespace gnomon::exact
