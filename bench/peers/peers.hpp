#pragma once

#include <chrono>
#include <functional>
#include <span>
#include <vector>

namespace peers {

/// x and y of each point in turn.
using Coordinates = std::vector<double>;

/// One finished run. `answer` converts the peer's own result, off the clock.
struct Outcome {
  double seconds;
  std::function<Coordinates()> answer;
};

/// A peer with its input, already in the peer's own type.
struct Prepared {
  std::function<Outcome()> run;
};

template <class Work>
double seconds_of(const Work& work) {
  const auto start = std::chrono::steady_clock::now();
  work();
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

/// The answer is the hull's corners, counter-clockwise.
Prepared cgal_convex_hull(std::span<const double> coordinates);

/// The answer is the three corners of each triangle, counter-clockwise. Quadratic if all points lie on one line.
Prepared cgal_delaunay(std::span<const double> coordinates);

/// Each two points are a segment. The answer is the two positions of each pair that meets.
Prepared cgal_segment_boxes(std::span<const double> coordinates);

}  // namespace peers
