#pragma once

#include <cstddef>
#include <cstdint>

#include "gnomon/core/array.hpp"
#include "gnomon/core/context.hpp"
#include "gnomon/core/point.hpp"

namespace gnomon {

enum class Distribution : std::uint8_t {
  square,    ///< Uniform in the unit square.
  disc,      ///< Uniform in the disc of radius 1 about the origin.
  circle,    ///< Uniform on that disc's circle, up to rounding.
  grid,      ///< The integer points of a square, row by row.
  clusters,  ///< Tight bell-shaped clusters about places in the unit square.
};

struct GenerateOptions {
  Distribution distribution = Distribution::square;
  std::uint64_t seed = 0;
};

/// Points to try things on. The same count and options give the same bits on every platform. O(n).
/// @throws LimitExceeded past `max_elements`.
Array<Point> generate(std::size_t count, const GenerateOptions& options = {}, const Context& context = {});

}  // namespace gnomon
