#pragma once

#include <cstddef>
#include <cstdint>

#include "gnomon/core/array.hpp"

namespace gnomon::search {

/// Finds the pairs that meet among integer boxes sorted by their left sides, in batches. A box is tested against a
/// whole vector of those after it, which mostly leaves no branch to mispredict.
struct BoxScan {
  static constexpr std::size_t batch = 1024;
  static constexpr std::size_t widest_vector = 16;

  struct Batch {
    std::size_t tests;
    std::size_t pairs;
  };

  /// Makes room for that many boxes, whose sides the caller then sets to values below 2^31 - 1.
  void reset(std::size_t count);

  [[nodiscard]] bool is_done() const { return next == size; }

  /// Puts some more pairs in `firsts` and `seconds`: only those whose higher bottom is at least `floor`.
  Batch scan(std::int32_t floor);

  Array<std::int32_t> min_x;
  Array<std::int32_t> max_x;
  Array<std::int32_t> min_y;
  Array<std::int32_t> max_y;
  Array<std::int32_t> firsts;
  Array<std::int32_t> seconds;
  std::size_t size = 0;
  std::size_t next = 0;
};

}  // namespace gnomon::search
