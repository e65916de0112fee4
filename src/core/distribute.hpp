#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/indexed_points.hpp"
#include "gnomon/core/context.hpp"

namespace gnomon {

using Bucket = std::uint16_t;

/// A parallel counting sort: copies point i to bucket `buckets[i]` of `to`, keeping the order within a bucket.
/// Returns where each bucket begins, and then the total.
std::vector<Index> distribute(PointSource from, std::span<const Bucket> buckets, std::size_t bucket_count,
                              IndexedPoints to, const Context& context);

}  // namespace gnomon
