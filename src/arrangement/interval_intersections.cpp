#include "gnomon/arrangement/interval_intersections.hpp"

#include <fmt/core.h>

#include <cmath>

#include "arrangement/overlapping_ranges.hpp"
#include "core/input_checks.hpp"
#include "gnomon/core/error.hpp"

namespace gnomon {

Array<std::array<Index, 2>> interval_intersections(std::span<const Interval> intervals, const Context& context) {
  require_at_most(intervals.size(), "intervals");
  Array<arrangement::Range<double>> ranges(intervals.size());
  for (Index i = 0; i < intervals.size(); ++i) {
    const auto [min, max] = intervals[i];
    if (!std::isfinite(min) || !std::isfinite(max))
      throw InvalidInput(fmt::format("interval {} is not finite: {} to {}", i, min, max), i);
    if (min > max) throw InvalidInput(fmt::format("interval {} ends before it starts: {} to {}", i, min, max), i);
    ranges[i] = {min, max, i};
  }
  arrangement::PairList pairs("sweeping", context);
  arrangement::add_overlapping(std::span(ranges), pairs);
  return arrangement::sorted_pairs(std::array{pairs.take()}, intervals.size(), context);
}

}  // namespace gnomon
