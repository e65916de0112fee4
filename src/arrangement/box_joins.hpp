#pragma once

#include <optional>
#include <span>
#include <vector>

#include "arrangement/pair_list.hpp"
#include "gnomon/core/point.hpp"

// Two ways to find the pairs of segments that meet, by joining their boxes on all threads. Each gives a list for each
// task, or none if it took too many tests for what it found.

namespace gnomon::arrangement {

/// The faster one, for many segments of about one size.
std::optional<std::vector<Pairs>> pairs_by_strips(std::span<const Segment> segments, const Context& context);

/// For any sizes and any spread.
std::optional<std::vector<Pairs>> pairs_by_tree(std::span<const Segment> segments, const Context& context);

}  // namespace gnomon::arrangement
