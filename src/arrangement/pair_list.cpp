#include "arrangement/pair_list.hpp"

#include <bit>
#include <numeric>
#include <utility>
#include <vector>

#include "core/input_checks.hpp"
#include "core/parallel.hpp"

namespace gnomon::arrangement {
namespace {

/// Pairs are first dealt into buckets of about this many, which a thread sorts within its cache.
constexpr std::size_t bucket_size = 8192;
constexpr std::size_t most_buckets = 1024;

constexpr unsigned digit_bits = 11;

/// A radix sort on the low `first_bits` of the first index, and then the `second_bits` of the second.
void sort_bucket(std::span<Pair> pairs, unsigned first_bits, unsigned second_bits) {
  if (pairs.size() < 256) {
    std::ranges::sort(pairs);
    return;
  }
  Pairs spare(pairs.size());
  std::span<Pair> from = pairs;
  std::span<Pair> to = spare;
  for (unsigned shift = 0; shift < first_bits + second_bits; shift += digit_bits) {
    const auto digit = [&](Pair pair) {
      return ((std::uint64_t{pair[0]} << second_bits | pair[1]) >> shift) % (1U << digit_bits);
    };
    std::array<Index, 1U << digit_bits> next{};
    for (const Pair pair : from) ++next[digit(pair)];
    std::exclusive_scan(next.begin(), next.end(), next.begin(), Index{0});
    for (const Pair pair : from) to[next[digit(pair)]++] = pair;
    std::swap(from, to);
  }
  if (from.data() != pairs.data()) std::ranges::copy(from, pairs.begin());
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
  const auto index_bits = static_cast<unsigned>(std::bit_width(bound));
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
    sort_bucket(std::span(sorted).first(ends[bucket]).subspan(bucket == 0 ? 0 : ends[bucket - 1]), shift, index_bits);
  });
  return sorted;
}

}  // namespace gnomon::arrangement
