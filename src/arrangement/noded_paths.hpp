#pragma once

#include <cstdint>

#include "arrangement/paths.hpp"
#include "exact/crossing.hpp"

namespace gnomon::arrangement {

/// The noder's result: the same paths in the same order, with vertices added so that two segments either are equal or
/// meet at most at their ends.
///
/// With unrounded crossings `points` holds only the nearest doubles, so decide by `exact_point` and `line`.
struct NodedPaths : Paths {
  [[nodiscard]] bool has_exact_crossings() const { return !crossed.empty(); }

  [[nodiscard]] exact::ExactPoint exact_point(Index v) const {
    if (!has_exact_crossings() || crossed[v] == no_index) return points[v];
    return {points[v], lines[sources[v]], lines[crossed[v]]};
  }

  /// Doubles with the exact line and direction of segment v.
  [[nodiscard]] Segment line(Index v) const { return has_exact_crossings() ? lines[sources[v]] : segment(v); }

  /// The sign of vertex v less vertex w, by x and then y.
  [[nodiscard]] int compare(Index v, Index w) const {
    if (has_exact_crossings()) return exact::compare(exact_point(v), exact_point(w));
    if (points[v].x != points[w].x) return points[v].x < points[w].x ? -1 : 1;
    return static_cast<int>(points[v].y > points[w].y) - static_cast<int>(points[v].y < points[w].y);
  }

  /// For each vertex, the input's vertex that it is, or else the one that starts the segment that it was added to.
  Array<Index> sources;

  /// Not zero at the ends of each path, and at least wherever it meets a path or turns back on itself.
  Array<std::uint8_t> is_node;

  /// Only with unrounded crossings: for each vertex the other input segment that makes it, or `no_index`; and the
  /// input's segments.
  Array<Index> crossed;
  Array<Segment> lines;
};

}  // namespace gnomon::arrangement
