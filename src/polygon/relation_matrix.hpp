#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>

#include "gnomon/core/context.hpp"
#include "gnomon/core/geometry.hpp"

namespace gnomon::polygon {

enum class Location : std::uint8_t { interior, boundary, exterior };

/// For each location in a and each in b, the dimension of what they share; -1 for nothing.
class RelationMatrix {
 public:
  [[nodiscard]] int operator()(Location a, Location b) const { return dimensions_[position(a, b)]; }
  [[nodiscard]] bool has(Location a, Location b) const { return (*this)(a, b) >= 0; }

  void include(Location a, Location b, int dimension) {
    dimensions_[position(a, b)] = std::max((*this)(a, b), dimension);
  }

 private:
  static std::size_t position(Location a, Location b) {
    return 3 * static_cast<std::size_t>(a) + static_cast<std::size_t>(b);
  }

  std::array<int, 9> dimensions_{-1, -1, -1, -1, -1, -1, -1, -1, 2};
};

/// A geometry, and perhaps a box round the other one. With that box its far edges are skipped, and the entries for the
/// other's exterior mean nothing.
struct Windowed {
  const Geometry* geometry;
  std::optional<Box> window{};
};

/// Reads the matrix off the arrangement of both, with unrounded crossings.
RelationMatrix relation_matrix(const Windowed& a, const Windowed& b, const Context& context);

}  // namespace gnomon::polygon
