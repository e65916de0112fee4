#pragma once

#include <span>
#include <vector>

#include "arrangement/paths.hpp"
#include "gnomon/core/geometry.hpp"

namespace gnomon::polygon {

/// A closed walk whose direction turns counter-clockwise at every vertex, cut into rounds of one full turn each.
class Tracing {
 public:
  /// The ring has no repeated vertices in a row, nor its closing one. One vertex is a point, which has one empty round.
  explicit Tracing(std::span<const Point> ring);

  [[nodiscard]] std::size_t size() const { return points_.size() - 1; }
  [[nodiscard]] std::size_t rounds() const { return starts_.size() - 1; }
  [[nodiscard]] const Box& box() const { return box_; }

  /// The vertices of a round, with the one that it ends on.
  [[nodiscard]] std::span<const Point> round(std::size_t i) const {
    return std::span(points_).subspan(starts_[i], starts_[i + 1] - starts_[i] + 1);
  }

 private:
  Array<Point> points_;
  Array<std::size_t> starts_;
  Box box_;
};

/// A connected shape: the tracing of its shell, then those of its holes.
using Shape = std::vector<Tracing>;

/// A valid polygon, a line or a point, which must not be empty.
Shape shape_of(const Part& part);

/// A line without repeated vertices in a row, there and back.
Shape shape_of_line(std::span<const Point> line);

/// How many edges `convolve` adds at most.
double convolution_size(const Shape& a, const Shape& b);

/// Adds closed curves that wind around the points of the shapes' sum a positive number of times, and no others.
///
/// Those of two shells wind around x once for each piece that the one has in common with x less the other, and once for
/// each reflex vertex in the other. Those of a hole and a shell take 1 away where the shell lies in the hole. They
/// would also do so where the hole lies in the shell, but a hole that small is left out.
void convolve(const Shape& a, const Shape& b, arrangement::Paths& curves);

}  // namespace gnomon::polygon
