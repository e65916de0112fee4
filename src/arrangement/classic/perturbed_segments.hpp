#pragma once

#include <cstdint>
#include <span>

#include "exact/crossing.hpp"
#include "gnomon/core/array.hpp"

namespace gnomon::arrangement {

/// Segments as if they were in general position, by symbolic perturbation (Edelsbrunner and Mücke 1990).
///
/// The plane is sheared a little, so that no segment is vertical. Then each segment grows at both ends by far less, and
/// is lifted by far less again; an earlier one grows and rises far more than a later one. A point grows along x. So two
/// segments cross if and only if they met and were not parallel, no three share a point, and no two vertices an x.
class PerturbedSegments {
 public:
  enum class Kind : std::int8_t { start = -1, crossing = 0, end = 1 };

  /// An end of segment `first`, or its crossing with `second`.
  struct Vertex {
    Point rounded;
    Index first;
    Index second;
    Kind kind;
  };

  explicit PerturbedSegments(std::span<const Segment> segments);

  [[nodiscard]] Vertex start(Index s) const { return {ends_[s].from, s, s, Kind::start}; }
  [[nodiscard]] Vertex end(Index s) const { return {ends_[s].to, s, s, Kind::end}; }

  /// The line of a segment before it was moved, from left to right.
  [[nodiscard]] const Segment& line(Index s) const { return lines_[s]; }

  /// 1 if t is steeper than s, -1 if it is less steep, and 0 if they are parallel.
  [[nodiscard]] int turn(Index s, Index t) const;

  /// For two segments that cross.
  [[nodiscard]] Vertex crossing(Index s, Index t) const {
    return {exact::crossing(lines_[s], lines_[t]), s, t, Kind::crossing};
  }

  [[nodiscard]] bool is_before(const Vertex& u, const Vertex& v) const {
    return u.rounded.x != v.rounded.x ? u.rounded.x < v.rounded.x : compare_closely(u, v) < 0;
  }

  /// Whether a vertex of other segments is above the line of s.
  [[nodiscard]] bool is_above(const Vertex& v, Index s) const;

 private:
  [[nodiscard]] exact::ExactPoint place_of(const Vertex& v) const;
  [[nodiscard]] int compare_closely(const Vertex& u, const Vertex& v) const;

  Array<Segment> ends_;
  Array<Segment> lines_;
};

}  // namespace gnomon::arrangement
