#include "arrangement/box_pairs.hpp"

#include <atomic>

#include "arrangement/segment_pair.hpp"
#include "core/box_math.hpp"
#include "core/input_checks.hpp"
#include "core/parallel.hpp"
#include "exact/filter.hpp"
#include "search/box_tree.hpp"
#include "search/work_budget.hpp"

namespace gnomon::arrangement {
namespace {

constexpr std::size_t leaves_per_task = 256;

/// What a test of two segments costs, in tests of a block of boxes.
constexpr std::size_t cost_of_a_pair = 2;

/// Two boxes that meet hold segments that do about half of the time, so this has no branch on the answer.
bool segments_meet(const Segment& a, const Segment& b) {
  bool is_certain = true;
  const auto is_left = [&](const Segment& line, const Point& p) {
    const auto side = exact::filtered<exact::Orientation>(exact::Orientation::differences(line.to, p, line.from));
    is_certain &= side.is_certain();
    return static_cast<unsigned>(side.value > 0);
  };
  const unsigned cross = (is_left(a, b.from) ^ is_left(a, b.to)) & (is_left(b, a.from) ^ is_left(b, a.to));
  return is_certain ? cross != 0 : meeting_of(a, b) != SegmentMeeting::none;
}

/// Drops the pairs from `first` on whose segments do not meet.
void keep_meeting(std::span<const Segment> segments, Pairs& pairs, std::size_t first) {
  std::size_t kept = first;
  for (const Pair pair : std::span(pairs).subspan(first)) {
    pairs[kept] = pair;
    kept += static_cast<std::size_t>(segments_meet(segments[pair[0]], segments[pair[1]]));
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

std::optional<std::vector<Pairs>> pairs_by_boxes(std::span<const Segment> segments, const Context& context) {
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
