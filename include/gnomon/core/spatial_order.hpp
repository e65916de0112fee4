#pragma once

#include <cstdint>
#include <span>

#include "gnomon/core/array.hpp"
#include "gnomon/core/context.hpp"
#include "gnomon/core/point.hpp"

namespace gnomon {

/// The indices of the points along a Hilbert curve, so that neighbours in the order are near in the plane.
///
/// 1. The result is a permutation. The sequence of points does not depend on the input's order, and equal points keep
///    theirs.
/// 2. The curve starts at the lower left and ends at the lower right. On a square grid whose side is a power of two,
///    each step goes to an adjacent point.
/// 3. A crowded cell of the curve gets a curve of its own, fitted to its points, so clusters and far outliers keep
///    their locality.
///
/// O(n) for evenly spread points, by radix sort; at worst O(n log s) for a spread s (diameter over least distance).
/// @throws InvalidInput if a coordinate is not finite.
Array<Index> hilbert_order(std::span<const Point> points, const Context& context = {});

struct BrioOptions {
  std::uint64_t seed = 0;
};

/// A biased randomised insertion order (Amenta, Choi and Rote 2003, along a curve as in Buchin 2005): random enough
/// for the bounds of incremental constructions, and local enough to find each point by walking from the one before.
///
/// 1. The result is a permutation, made of rounds. A point is in the last round with probability 1/2, else in the one
///    before with probability 1/2, and so on, until a handful remain.
/// 2. Each round follows `hilbert_order`, alternately forwards and backwards; the last runs forwards.
///
/// The time is that of `hilbert_order`.
/// @throws InvalidInput if a coordinate is not finite.
Array<Index> brio_order(std::span<const Point> points, const BrioOptions& options = {}, const Context& context = {});

}  // namespace gnomon
