#pragma once

#include <numeric>
#include <span>

#include "gnomon/core/array.hpp"

namespace gnomon {

/// Items sorted into numbered groups by counting, in two flat arrays.
class Groups {
 public:
  /// Puts each item i below `item_count` into group `group_of(i)`, in order.
  template <class GroupOf>
  void assign(std::size_t group_count, std::size_t item_count, GroupOf group_of) {
    offsets_.assign(group_count + 2, 0);
    for (Index i = 0; i < item_count; ++i) ++offsets_[group_of(i) + 2];
    std::partial_sum(offsets_.begin(), offsets_.end(), offsets_.begin());
    items_.resize(item_count);
    for (Index i = 0; i < item_count; ++i) items_[offsets_[group_of(i) + 1]++] = i;
    offsets_.pop_back();
  }

  [[nodiscard]] std::size_t size() const { return offsets_.empty() ? 0 : offsets_.size() - 1; }

  std::span<const Index> operator[](std::size_t group) const {
    return {items_.data() + offsets_[group], items_.data() + offsets_[group + 1]};
  }
  std::span<Index> operator[](std::size_t group) {
    return {items_.data() + offsets_[group], items_.data() + offsets_[group + 1]};
  }

 private:
  Array<Index> offsets_;
  Array<Index> items_;
};

}  // namespace gnomon
