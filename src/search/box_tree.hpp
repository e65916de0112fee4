#pragma once

#include <array>
#include <span>

#include "core/bits.hpp"
#include "gnomon/core/array.hpp"
#include "gnomon/core/context.hpp"
#include "search/box_block.hpp"

namespace gnomon::search {

/// A packed R-tree over boxes in Hilbert order (Kamel and Faloutsos 1993). An item is a box's position in the input.
/// Queries may run on many threads.
class BoxTree {
 public:
  BoxTree() = default;
  BoxTree(std::span<const Box> boxes, const Context& context) { build(boxes, context); }

  /// Replaces the content and keeps the memory. Boxes must be finite or empty; an empty one meets no finite box.
  void build(std::span<const Box> boxes, const Context& context);

  /// Calls `visit(item)` for each item whose box meets `box`.
  template <class Visit>
  void for_each_meeting(const Box& box, Visit visit) const {
    search([&](const BoxBlock& block) { return block.meeting(box); }, visit);
  }

  /// False only if no item whose box meets `box` is `wanted`. It gives up in a crowd, and so takes O(1).
  template <class Wanted>
  [[nodiscard]] bool may_meet(const Box& box, Wanted wanted) const {
    std::size_t patience = 64;
    const auto choose = [&](const BoxBlock& block) {
      if (patience > 0) --patience;
      return patience == 0 ? 0 : block.meeting(box);
    };
    search(choose, [&](Index item) { patience = wanted(item) ? 0 : patience; });
    return patience == 0;
  }

  /// The general query: `choose(block)` gives the bits of the boxes to enter, and must not choose unused ones.
  template <class Choose, class Visit>
  void search(Choose choose, Visit visit) const {
    descend(choose, 0, [&](std::size_t leaf) {
      for_each_bit(choose(blocks_[leaf]), [&](std::size_t k) { visit(item(leaf, k)); });
    });
  }

  /// The items come in leaves of up to eight, by which a join is cut into tasks.
  [[nodiscard]] std::size_t leaves() const { return (items_.size() + width - 1) / width; }

  /// Calls `visit(a, b)` for pairs of different items whose boxes meet; over all leaves, once for each such pair.
  /// Returns how many blocks that tested.
  template <class Visit>
  std::size_t for_each_pair_of(std::size_t leaf, Visit visit) const {  // NOLINT(*-nodiscard): the count is optional
    const BoxBlock& own = blocks_[leaf];
    const Box box = box_of_leaf(leaf);
    std::size_t tests = 0;
    const auto choose = [&](const BoxBlock& block) {
      ++tests;
      return block.meeting(box);
    };
    descend(choose, leaf, [&](std::size_t other) {
      for_each_bit(choose(blocks_[other]), [&](std::size_t j) {
        ++tests;
        const unsigned before = other == leaf ? (1U << j) - 1 : ~0U;
        for_each_bit(own.meeting(blocks_[other][j]) & before,
                     [&](std::size_t i) { visit(item(leaf, i), item(other, j)); });
      });
    });
    return tests;
  }

 private:
  static constexpr std::size_t width = BoxBlock::width;
  static constexpr std::size_t max_levels = 12;  ///< Enough for `max_elements`.

  [[nodiscard]] Index item(std::size_t leaf, std::size_t k) const { return items_[leaf * width + k]; }
  [[nodiscard]] Box box_of_leaf(std::size_t leaf) const {
    return blocks_[level_starts_[1] + leaf / width][leaf % width];
  }

  /// Calls `reach(leaf)` for each chosen leaf from `first_leaf` on.
  template <class Choose, class Reach>
  void descend(Choose& choose, std::size_t first_leaf, Reach reach) const {
    struct Place {
      Index level;
      Index block;
    };
    std::array<Place, max_levels * width> stack;  // NOLINT(*-member-init): written before it is read
    std::size_t size = 0;
    if (!items_.empty()) stack[size++] = {levels_ - 1, 0};
    while (size > 0) {
      const Place place = stack[--size];
      const std::size_t first_child = first_leaf >> (3 * (place.level - 1));
      unsigned chosen = choose(blocks_[level_starts_[place.level] + place.block]);
      if (first_child / width == place.block) chosen &= ~0U << (first_child % width);
      for_each_bit(chosen, [&](std::size_t k) {
        const auto child = static_cast<Index>(place.block * width + k);
        if (place.level == 1) {
          reach(child);
        } else {
          stack[size++] = {place.level - 1, child};
        }
      });
    }
  }

  Array<Index> items_;
  Array<BoxBlock> blocks_;  ///< Level by level, from the leaves. There are at least two levels.
  std::array<std::size_t, max_levels> level_starts_{};
  Index levels_ = 0;
};

}  // namespace gnomon::search
