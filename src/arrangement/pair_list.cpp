#include "arrangement/pair_list.hpp"

#include <bit>
#include <numeric>
#include <utility>
#include <vector>

#include "core/input_checks.hpp"
#include "core/parallel.hpp"
#include "core/vector_sort.hpp"

namespace gnomon::arrangement {
namespace {

/// Pairs are first dealt into buckets of about this many, which a thread sorts within its cache.
constexpr std::size_t bucket_size = 2048;
constexpr std::size_t most_buckets = 1024;

void sort_bucket(std::span<Pair> pairs) {
  Array<std::uint64_t> words(pairs.size());
  std::ranges::transform(pairs, words.begin(), [](Pair pair) { return std::uint64_t{pair[0]} << 32U | pair[1]; });
  vector_sort(words);
  std::ranges::transform(words, pairs.begin(), [](std::uint64_t word) {
    return Pair{static_cast<Index>(word >> 32U), static_cast<Index>(word)};
  });
}

}  // namespace

void PairList::reach(std::size_t step, std::size_t steps) {
  done_ = static_cast<double>(step) / static_cast<double>(steps);
  serial_checkpoint(*context_, stage_, step, steps);
}

void PairList::check() const {
  require_at_most(pairs_.size(), "pairs");
  checkpoint(*context_, stage_, done_);
}

Pairs sorted_pairs(std::span<const Pairs> lists, std::size_t bound, const Context& context) {
  std::size_t count = 0;
  for (const Pairs& list : lists) count += list.size();
  require_at_most(count, "pairs");
  const auto shift = static_cast<unsigned>(std::bit_width(bound / std::min(count / bucket_size + 1, most_buckets)));

  std::vector<Index> ends((bound >> shift) + 1);
  for (const Pairs& list : lists) {
    for (const Pair pair : list) ++ends[pair[0] >> shift];
  }
  std::exclusive_scan(ends.begin(), ends.end(), ends.begin(), Index{0});
  Pairs sorted(count);
  for (const Pairs& list : lists) {
    for (const Pair pair : list) sorted[ends[pair[0] >> shift]++] = pair;
  }
  parallel_for(context, "sorting pairs", ends.size(), [&](std::size_t bucket) {
    sort_bucket(std::span(sorted).first(ends[bucket]).subspan(bucket == 0 ? 0 : ends[bucket - 1]));
  });
  return sorted;
}

}  // namespace gnomon::arrangement
