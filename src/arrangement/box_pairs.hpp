#pragma once

#include <optional>
#include <span>
#include <vector>

#include "arrangement/pair_list.hpp"
#include "gnomon/core/point.hpp"

namespace gnomon::arrangement {

/// The pairs of segments that meet, in a list for each task, by a join of their boxes. None if that took too many tests
/// for what it found.
std::optional<std::vector<Pairs>> pairs_by_boxes(std::span<const Segment> segments, const Context& context);

}  // namespace gnomon::arrangement
