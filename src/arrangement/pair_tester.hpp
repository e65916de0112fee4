#pragma once

#include <algorithm>
#include <array>
#include <cmath>

#include "arrangement/contacts.hpp"

namespace gnomon::arrangement {

/// Records how pairs of segments meet. The `ulp` of the contacts must be set.
class PairTester {
 public:
  /// The least sine of an angle that is not close, times 2 for the norm that lengths are taken in.
  static constexpr double least_sine = 0x1p-11;

  PairTester(const Paths& paths, Contacts& found) : points_(paths.points.data()), found_(found) {}

  /// For two segments that do not follow each other.
  void test_pair(Index s, Index t);

  /// For the two at an inner vertex of a path. They share more than it only if the path turns straight back.
  void test_corner(Index vertex) {
    if (!is_wide(points_[vertex - 1], points_[vertex], points_[vertex + 1])) test_exactly(vertex - 1, vertex, true);
  }

 private:
  /// Above what underflow can do to a determinant.
  static constexpr double guard = 0x1p-1000;

  static double length_of(Point way) { return std::abs(way.x) + std::abs(way.y); }

  /// Whether the angle at b is certainly not close. An overflow makes the bound infinite, and the answer no.
  static bool is_wide(Point a, Point b, Point c) {
    const Point u{a.x - b.x, a.y - b.y};
    const Point v{c.x - b.x, c.y - b.y};
    const double bound = least_sine * (length_of(u) * length_of(v)) + guard;
    return std::max(std::abs(u.x * v.y - u.y * v.x), -(u.x * v.x + u.y * v.y)) > bound;
  }

  [[nodiscard]] std::array<int, 2> clear_sides(const Segment& line, const Segment& other) const;
  bool test_shared_end(Index s, Index t);
  void test_exactly(Index s, Index t, bool is_corner = false);
  void add_if_on(Index segment, Index vertex);

  const Point* points_;
  Contacts& found_;
};

}  // namespace gnomon::arrangement
