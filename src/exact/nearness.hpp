#pragma once

#include "gnomon/core/point.hpp"

namespace gnomon::exact {

/// True only if the point lies strictly between the segment's ends along its longer axis, and within `reach` of it
/// along the other. It may be false where that holds only just, or at extreme magnitudes.
bool is_certainly_beside(const Segment& segment, Point point, double reach);

}  // namespace gnomon::exact
