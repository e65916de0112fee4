#pragma once

#include <compare>
#include <limits>

namespace gnomon {

/// A point of the plane. Points are ordered by x, then by y; 0.0 and -0.0 are equal.
struct Point {
  double x;
  double y;

  friend auto operator<=>(const Point&, const Point&) = default;
};

/// A point of space, ordered by x, then y, then z.
struct Point3 {
  double x;
  double y;
  double z;

  /// Having a constructor keeps `{1, 2}` from meaning a `Point3` in an overloaded call.
  constexpr Point3(double at_x, double at_y, double at_z) : x(at_x), y(at_y), z(at_z) {}
  Point3() = default;

  friend auto operator<=>(const Point3&, const Point3&) = default;
};

/// A closed straight segment. Its ends may be equal.
struct Segment {
  Point from;
  Point to;

  friend bool operator==(const Segment&, const Segment&) = default;
};

/// A closed box with sides along the axes. The default one is empty.
struct Box {
  Point min{std::numeric_limits<double>::infinity(), std::numeric_limits<double>::infinity()};
  Point max{-std::numeric_limits<double>::infinity(), -std::numeric_limits<double>::infinity()};

  [[nodiscard]] bool empty() const { return min.x > max.x || min.y > max.y; }

  friend bool operator==(const Box&, const Box&) = default;
};

}  // namespace gnomon
