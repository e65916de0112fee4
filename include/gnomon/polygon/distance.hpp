#pragma once

#include "gnomon/core/context.hpp"
#include "gnomon/core/geometry.hpp"

namespace gnomon {

/// The least distance from a point of `a` to a point of `b`; NaN if either has none.
///
/// 1. It is 0 if and only if `intersects(a, b)`.
/// 2. Otherwise it is within 2^-44 of the true distance, relatively, or within two subnormal steps. Nothing overflows
/// on
///    the way: it is infinite only where that bound reaches past the largest double.
/// 3. An invalid polygon has the meaning that `make_valid` gives it. If its nearest edge is doubled or near a hole, the
///    distance is that of `make_valid`'s result, whose crossings are rounded.
///
/// Besides `intersects` it searches a tree of boxes, which takes O(n log n) unless the boxes of many segments are
/// nearer than the answer, as those of long parallel diagonals are. At worst it takes O(n^2).
/// @throws InvalidInput if the operands name different CRSs.
double distance(const Geometry& a, const Geometry& b, const Context& context = {});

}  // namespace gnomon
