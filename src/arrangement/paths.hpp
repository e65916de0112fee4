#pragma once

#include <cstdint>
#include <span>

#include "gnomon/core/array.hpp"
#include "gnomon/core/point.hpp"

namespace gnomon::arrangement {

/// Polylines in flat arrays: what goes into the noder. Segment v runs from vertex v to vertex v + 1 of the same path.
///
/// Consecutive vertices differ, except that a lone point is a path of two equal ones. A ring repeats its first vertex.
struct Paths {
  [[nodiscard]] std::size_t size() const { return offsets.size() - 1; }
  [[nodiscard]] Index first(std::size_t path) const { return offsets[path]; }
  [[nodiscard]] Index last(std::size_t path) const { return offsets[path + 1] - 1; }
  [[nodiscard]] Segment segment(Index v) const { return {points[v], points[v + 1]}; }

  [[nodiscard]] std::span<const Point> operator[](std::size_t path) const {
    return std::span(points).subspan(offsets[path], offsets[path + 1] - offsets[path]);
  }

  void clear() {
    points.clear();
    offsets.resize(1);
  }

  /// Adds a vertex to the open path, unless it repeats the one before. Says whether it did.
  bool add_vertex(Point point) {
    if (points.size() > offsets.back() && points.back() == point) return false;
    points.push_back(point);
    return true;
  }

  void add_vertices(std::span<const Point> more);

  /// Ends the open path, which must have a vertex.
  /// @throws LimitExceeded if there are too many vertices.
  void end_path();

  /// Adds a whole path of at least one vertex.
  void add(std::span<const Point> path);

  Array<Point> points;
  Array<Index> offsets{0};
};

}  // namespace gnomon::arrangement
