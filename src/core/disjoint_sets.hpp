#pragma once

#include <algorithm>
#include <numeric>

#include "gnomon/core/array.hpp"

namespace gnomon {

/// Union-find with path halving, O(log n) amortised (Tarjan and van Leeuwen 1984). A set's root is its least member.
class DisjointSets {
 public:
  explicit DisjointSets(std::size_t size = 0) { reset(size); }

  /// Makes each of `size` members a set of its own.
  void reset(std::size_t size) {
    parents_.resize(size);
    std::iota(parents_.begin(), parents_.end(), Index{0});
  }

  Index find(Index member) {
    while (parents_[member] != member) member = parents_[member] = parents_[parents_[member]];
    return member;
  }

  /// False if they were in one set already.
  bool unite(Index a, Index b) {
    a = find(a);
    b = find(b);
    parents_[std::max(a, b)] = std::min(a, b);
    return a != b;
  }

 private:
  Array<Index> parents_;
};

}  // namespace gnomon
