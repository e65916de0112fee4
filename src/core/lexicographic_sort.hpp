#pragma once

#include "core/indexed_points.hpp"

namespace gnomon {

/// Copies finite points to `to` in order of x, then y. Equal points keep their order. O(n log n), on one thread.
void lexicographic_sort(PointSource from, IndexedPoints to);

}  // namespace gnomon
