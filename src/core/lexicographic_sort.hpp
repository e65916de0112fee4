#pragma once

#include "core/indexed_points.hpp"

namespace gnomon {

/// The positions of finite points, sorted by x and then y. Equal points keep their order.
Array<Index> lexicographic_order(std::span<const Point> points);

/// Copies the points in that order.
void lexicographic_sort(PointSource from, IndexedPoints to);

}  // namespace gnomon
