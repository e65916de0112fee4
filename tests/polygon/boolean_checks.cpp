#include "polygon/boolean_checks.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "support/checkers.hpp"

namespace gnomon::test {
namespace {

std::vector<Segment> segments_of_both(const Geometry& a, const Geometry& b) {
  std::vector<Segment> segments = segments_of(a);
  std::ranges::copy(segments_of(b), std::back_inserter(segments));
  return segments;
}

/// A point between two edges, or just out of the reach of one.
Point sample(std::span<const Segment> edges, double reach, Random& random) {
  const auto between = [&](Point a, Point b) {
    const double along = random.fraction();
    return Point{std::lerp(a.x, b.x, along), std::lerp(a.y, b.y, along)};
  };
  const auto on_an_edge = [&] {
    const Segment& edge = edges[random.below(edges.size())];
    return between(edge.from, edge.to);
  };
  const Point p = on_an_edge();
  if (random.below(2) == 0) return between(p, on_an_edge());
  return {p.x + reach * (6 * random.fraction() - 3), p.y + reach * (6 * random.fraction() - 3)};
}

std::vector<std::pair<Point, Point>> sorted_segments(const Geometry& geometry) {
  std::vector<std::pair<Point, Point>> segments;
  for (const auto& [from, to] : segments_of(geometry)) segments.emplace_back(std::minmax(from, to));
  std::ranges::sort(segments);
  return segments;
}

}  // namespace

testing::AssertionResult is_boolean(const Geometry& result, const BooleanOperation& operation, const Geometry& a,
                                    const Geometry& b, Random& random, double reach) {
  const auto failure = [&] {
    return testing::AssertionFailure() << "the " << operation.name << " of\n" << a << "\nand\n" << b << "\nis wrong: ";
  };
  if (const auto validity = is_valid_result(result); !validity) return failure() << validity.message();
  const std::vector<Segment> edges = segments_of_both(a, b);
  reach = std::max(reach, 16 * oracle::largest_ulp(edges));
  for (const Point p : result.points()) {
    if (oracle::distance_to(edges, p) > reach) return failure() << p << " is far from all edges, in " << result;
  }
  for (int i = 0; i < 16 && !edges.empty(); ++i) {
    const Point p = sample(edges, reach, random);
    const bool is_kept = operation.keeps(oracle::fills(a, p), oracle::fills(b, p));
    if (oracle::fills(result, p) != is_kept && oracle::distance_to(edges, p) > reach)
      return failure() << p << (is_kept ? " is not in " : " is in ") << result;
  }
  return testing::AssertionSuccess();
}

testing::AssertionResult have_same_segments(const Geometry& a, const Geometry& b) {
  if (sorted_segments(a) == sorted_segments(b)) return testing::AssertionSuccess();
  return testing::AssertionFailure() << a << "\ndiffers from\n" << b;
}

oracle::Rational area_tolerance(const Geometry& a, const Geometry& b) {
  const std::vector<Segment> edges = segments_of_both(a, b);
  const double reach = 16 * oracle::largest_ulp(edges);
  // Lengths count in reaches, as they may overflow.
  double length = 0;
  for (const auto& [from, to] : edges) {
    length += std::hypot(to.x / reach - from.x / reach, to.y / reach - from.y / reach) + 2;
  }
  return oracle::Rational(2 * length) * reach * reach;
}

}  // namespace gnomon::test
