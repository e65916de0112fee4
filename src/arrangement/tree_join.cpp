#include <atomic>

#include "arrangement/box_joins.hpp"
#include "arrangement/segment_pair.hpp"
#include "core/box_math.hpp"
#include "core/input_checks.hpp"
#include "core/parallel.hpp"
#include "search/box_tree.hpp"
#include "search/work_budget.hpp"

namespace gnomon::arrangement {
namespace {

constexpr std::size_t leaves_per_task = 256;

/// What a test of two segments costs, in tests of a block of boxes.
constexpr std::size_t cost_of_a_pair = 2;

/// Drops the pairs from `first` on whose segments do not meet.
void keep_meeting(std::span<const Segment> segments, Pairs& pairs, std::size_t first) {
  std::size_t kept = first;
  for (const Pair pair : std::span(pairs).subspan(first)) {
    pairs[kept] = pair;
    kept += static_cast<std::size_t>(meeting_of(segments[pair[0]], segments[pair[1]]) != SegmentMeeting::none);
  }
  pairs.resize(kept);
}

search::BoxTree tree_of(std::span<const Segment> segments, const Context& context) {
  Array<Box> boxes(segments.size());
  parallel_chunks(context, "measuring", {segments.size()}, [&](std::size_t begin, std::size_t end) {
    for (std::size_t i = begin; i < end; ++i) boxes[i] = box_of(segments[i]);
  });
  return {boxes, context};
}

}  // namespace

std::optional<std::vector<Pairs>> pairs_by_tree(std::span<const Segment> segments, const Context& context) {
  const search::BoxTree tree = tree_of(segments, context);
  search::WorkBudget budget(segments.size());
  const Chunks leaves{tree.leaves(), leaves_per_task};
  std::vector<Pairs> lists(leaves.count());
  std::atomic<std::size_t> total = 0;
  parallel_for(context, "intersecting", leaves.count(), [&](std::size_t task) {
    Pairs found;
    search::WorkBudget::Account account(budget);
    for (std::size_t leaf = leaves.begin(task); leaf < leaves.end(task) && !budget.is_spent(); ++leaf) {
      const std::size_t before = found.size();
      const std::size_t tests =
          tree.for_each_pair_of(leaf, [&](Index a, Index b) { found.push_back(ascending(a, b)); });
      const std::size_t candidates = found.size() - before;
      keep_meeting(segments, found, before);
      account.charge(tests + cost_of_a_pair * candidates, found.size() - before);
    }
    require_at_most(total += found.size(), "pairs");
    lists[task] = std::move(found);
  });
  if (budget.is_spent()) return std::nullopt;
  return lists;
}

}  // namespace gnomon::arrangement
