#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "gnomon/core/point.hpp"

namespace gnomon::exact {

/// A few rings, and on which side of each edge each vertex lies, found at once in vector code.
///
/// It also certifies that the rings are in general position by a margin: so wide that, if there are two and neither
/// crosses itself, rounding the crossings to doubles leaves the picture the same.
struct SideTable {
  static constexpr std::size_t capacity = 32;

  /// Appends the edge that leaves a vertex. The one that enters it is number `previous`.
  void add(Point from, Point to, std::size_t previous) {
    x[size] = from.x;
    y[size] = from.y;
    way_x[size] = to.x - from.x;
    way_y[size] = to.y - from.y;
    on_left[size] = 0;
    own_edges[size] = std::uint64_t{1} << size | std::uint64_t{1} << previous;
    ++size;
  }

  /// Fills the two tables below. False, and they mean nothing, unless the margin holds. The box must hold all vertices.
  bool fill(const Box& box);

  std::size_t size = 0;
  alignas(64) std::array<double, capacity> x{};
  std::array<double, capacity> y{};
  std::array<double, capacity> way_x{};
  std::array<double, capacity> way_y{};
  std::array<std::uint64_t, capacity> own_edges{};

  /// For each vertex, a bit for each edge that has it on its left. The bits of its own two edges mean nothing.
  std::array<std::uint64_t, capacity> left_of{};

  /// The same the other way round: for each edge, a bit for each vertex on its left. Bits past `size` mean nothing.
  std::array<std::uint64_t, capacity> on_left{};
};

}  // namespace gnomon::exact
