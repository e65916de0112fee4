#include "search/box_tree.hpp"

#include <algorithm>
#include <numeric>

#include "core/box_math.hpp"
#include "core/hilbert_sort.hpp"
#include "gnomon/core/spatial_order.hpp"

namespace gnomon::search {
namespace {

/// Up to this many boxes, sorting costs more than it saves.
constexpr std::size_t most_left_unsorted = 96;

constexpr std::size_t blocks_for(std::size_t boxes) { return (boxes + BoxBlock::width - 1) / BoxBlock::width; }

/// From this many boxes on, the full sort's threads make up for its finer work.
constexpr std::size_t least_sorted_in_parallel = 100'000;

Array<Index> in_hilbert_order(std::span<const Box> boxes, const Context& context) {
  PointBuffer middles(boxes.size());
  std::ranges::transform(boxes, middles.points.begin(),
                         [](const Box& box) { return box.empty() ? Point{} : middle_of(box); });
  if (boxes.size() >= least_sorted_in_parallel) return hilbert_order(middles.points, context);
  std::iota(middles.ids.begin(), middles.ids.end(), Index{0});
  PointBuffer sorted(boxes.size());
  HilbertSorter(2 * BoxBlock::width).sort(middles.view(), sorted.view());
  return std::move(sorted.ids);
}

Box box_round(const BoxBlock& block) {
  Box box;
  // An unused box is NaN, which as the second argument loses both comparisons.
  for (std::size_t k = 0; k < BoxBlock::width; ++k) {
    box.min = {std::min(box.min.x, block.min_x[k]), std::min(box.min.y, block.min_y[k])};
    box.max = {std::max(box.max.x, block.max_x[k]), std::max(box.max.y, block.max_y[k])};
  }
  return box;
}

}  // namespace

void BoxTree::build(std::span<const Box> boxes, const Context& context) {
  if (boxes.size() <= most_left_unsorted) {
    items_.resize(boxes.size());
    std::iota(items_.begin(), items_.end(), Index{0});
  } else {
    items_ = in_hilbert_order(boxes, context);
  }

  blocks_.clear();
  blocks_.reserve(leaves() + leaves() / (width - 1) + max_levels);
  const auto add_level = [&](std::size_t count, auto box_at) {
    level_starts_[levels_++] = blocks_.size();
    for (std::size_t i = 0; i < count; ++i) {
      if (i % width == 0) blocks_.push_back(BoxBlock::unused());
      blocks_.back().set(i % width, box_at(i));
    }
    return blocks_for(count);
  };
  levels_ = 0;
  std::size_t count = add_level(boxes.size(), [&](std::size_t i) { return boxes[items_[i]]; });
  while (levels_ < 2 || count > 1) {
    const std::size_t below = level_starts_[levels_ - 1];
    count = add_level(count, [&](std::size_t i) { return box_round(blocks_[below + i]); });
  }
}

}  // namespace gnomon::search
