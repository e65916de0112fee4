#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "gnomon/core/array.hpp"
#include "gnomon/core/point.hpp"

namespace gnomon::exact {

/// A conservative test, in vector code, for being strictly inside a convex polygon. It may keep a point that is inside,
/// and never drops one that is not.
class InteriorFilter {
 public:
  /// `y = slope * x + offset`, moved inwards by more than any error in evaluating it.
  struct Line {
    double slope;
    double offset;
  };

  /// Where a point is certainly inside: in the open box, or strictly between `left` and `right`, above each lower line
  /// and below each upper one.
  struct Shape {
    Box box;
    double left = 0;
    double right = 0;
    std::vector<Line> lower;
    std::vector<Line> upper;
  };

  /// `corners` run counter-clockwise. The time for a point grows with their number, unless it falls in `inner_box`,
  /// which must lie in the polygon or be empty. With no corners, only the box drops points.
  InteriorFilter(std::span<const Point> corners, const Box& inner_box);

  /// Writes the positions of the points that may not be inside, in order, and returns how many there are. A point that
  /// is not finite is always among them. `kept` must be as long as `points`.
  [[nodiscard]] std::size_t keep(std::span<const Point> points, std::span<Index> kept) const;

 private:
  Shape shape_;
};

}  // namespace gnomon::exact
