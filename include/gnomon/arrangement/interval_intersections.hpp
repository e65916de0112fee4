#pragma once

#include <array>
#include <span>

#include "gnomon/core/array.hpp"
#include "gnomon/core/context.hpp"
#include "gnomon/core/interval.hpp"

namespace gnomon {

/// Every pair of intervals that share a number, if only an end. Each pair (i, j) has i < j, and the pairs are sorted.
///
/// O(n log n + k) for k pairs.
/// @throws InvalidInput if an end is not finite, or a `min` is above its `max`.
/// @throws LimitExceeded past `max_elements` pairs.
Array<std::array<Index, 2>> interval_intersections(std::span<const Interval> intervals, const Context& context = {});

}  // namespace gnomon
