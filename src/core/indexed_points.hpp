#pragma once

#include <algorithm>
#include <cstddef>
#include <span>

#include "gnomon/core/array.hpp"
#include "gnomon/core/point.hpp"

namespace gnomon {

/// Points that are being reordered, each with its position in the caller's input.
struct IndexedPoints {
  std::span<Point> points;
  std::span<Index> ids;

  [[nodiscard]] std::size_t size() const { return points.size(); }

  [[nodiscard]] IndexedPoints slice(std::size_t begin, std::size_t end) const {
    return {points.subspan(begin, end - begin), ids.subspan(begin, end - begin)};
  }

  void copy_to(IndexedPoints to) const {
    std::ranges::copy(points, to.points.begin());
    std::ranges::copy(ids, to.ids.begin());
  }
};

/// Storage for `IndexedPoints`.
struct PointBuffer {
  explicit PointBuffer(std::size_t size = 0) : points(size), ids(size) {}

  IndexedPoints view() { return {points, ids}; }

  Array<Point> points;
  Array<Index> ids;
};

/// Points to be read. Without `ids` they are the caller's input itself, and each one's id is its position.
struct PointSource {
  std::span<const Point> points;
  std::span<const Index> ids{};

  [[nodiscard]] std::size_t size() const { return points.size(); }
  [[nodiscard]] Index id(std::size_t i) const { return ids.empty() ? static_cast<Index>(i) : ids[i]; }
};

}  // namespace gnomon
