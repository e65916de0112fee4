#pragma once

#include <cstdint>
#include <span>

#include "gnomon/core/array.hpp"
#include "gnomon/core/context.hpp"
#include "gnomon/core/point.hpp"

namespace gnomon::polygon {

/// The vertices from `first` to `last` of one array: a polyline with different ends, or a lone point.
struct Chain {
  Index first;
  Index last;
};

/// Which vertices to keep of chains that meet only at their ends, so that the same holds of the result, every dropped
/// vertex is within the tolerance, and nothing changes sides.
Array<std::uint8_t> thin_chains(std::span<const Point> points, std::span<const Chain> chains, double tolerance,
                                const Context& context);

}  // namespace gnomon::polygon
