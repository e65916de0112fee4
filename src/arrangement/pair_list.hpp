#pragma once

#include <algorithm>
#include <array>
#include <span>
#include <string_view>

#include "gnomon/core/array.hpp"
#include "gnomon/core/context.hpp"

namespace gnomon::arrangement {

using Pair = std::array<Index, 2>;
using Pairs = Array<Pair>;

inline Pair ascending(Index a, Index b) { return {std::min(a, b), std::max(a, b)}; }

/// Collects the pairs of a serial method. One step of it can find very many, so the list itself listens for a stop.
class PairList {
 public:
  PairList(std::string_view stage, const Context& context) : stage_(stage), context_(&context) {}

  /// Says how far the method has come, and now and then tells the context.
  void reach(std::size_t step, std::size_t steps);

  /// @throws LimitExceeded if there are too many.
  void add(Pair pair) {
    pairs_.push_back(pair);
    if (pairs_.size() % pairs_between_checks == 0) check();
  }

  Pairs take() { return std::move(pairs_); }

 private:
  static constexpr std::size_t pairs_between_checks = std::size_t{1} << 16U;

  void check() const;

  Pairs pairs_;
  std::string_view stage_;
  const Context* context_;
  double done_ = 0;
};

/// The pairs of all lists in order, in linear time. Every index is below `bound`.
/// @throws LimitExceeded if there are too many.
Pairs sorted_pairs(std::span<const Pairs> lists, std::size_t bound, const Context& context);

}  // namespace gnomon::arrangement
