#pragma once

#include <algorithm>
#include <span>

#include "arrangement/pair_list.hpp"

namespace gnomon::arrangement {

/// A closed range of any ordered type, and the element that it stands for.
template <class End>
struct Range {
  End min;
  End max;
  Index element;
};

/// Adds each pair of elements whose ranges meet, and leaves the ranges sorted.
///
/// Of two that meet, the later one starts within the earlier. So every comparison but one for each range finds a pair.
template <class End>
void add_overlapping(std::span<Range<End>> ranges, PairList& pairs) {
  std::ranges::sort(ranges, [](const Range<End>& a, const Range<End>& b) { return a.min < b.min; });
  for (std::size_t i = 0; i < ranges.size(); ++i) {
    pairs.reach(i, ranges.size());
    for (std::size_t j = i + 1; j < ranges.size() && ranges[j].min <= ranges[i].max; ++j)
      pairs.add(ascending(ranges[i].element, ranges[j].element));
  }
}

}  // namespace gnomon::arrangement
