#pragma once

#include <cstdint>
#include <span>

#include "arrangement/pair_list.hpp"
#include "gnomon/core/point.hpp"

// The textbook ways to find the pairs of finite segments that meet. Each gives a pair once, in no particular order.

namespace gnomon::arrangement {

Pairs pairs_by_sweep(std::span<const Segment> segments, const Context& context);

Pairs pairs_by_trapezoids(std::span<const Segment> segments, std::uint64_t seed, const Context& context);

/// A pair is a position in `red` and one in `blue`.
/// @throws InvalidInput if two segments of one colour cross or overlap.
Pairs pairs_by_bundles(std::span<const Segment> red, std::span<const Segment> blue, const Context& context);

}  // namespace gnomon::arrangement
