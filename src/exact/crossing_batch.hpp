#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "gnomon/core/point.hpp"

namespace gnomon::exact {

/// `CrossingFilter` for many pairs of segments at once, in vector code.
struct CrossingBatch {
  static constexpr std::size_t capacity = 64;

  /// Bit i is about pair i. A pair in neither set certainly does not meet.
  struct Answers {
    std::uint64_t crossing;
    std::uint64_t doubtful;
  };

  /// For the first `count` pairs.
  [[nodiscard]] Answers answer(std::size_t count) const;

  /// Sets `points[i]` to `exact::crossing` of each chosen pair, which must cross.
  void place(std::uint64_t chosen, Point* points) const;

  std::array<Segment, capacity> a{};
  std::array<Segment, capacity> b{};
};

}  // namespace gnomon::exact
