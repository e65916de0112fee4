#include "arrangement/pair_tester.hpp"

#include "core/box_math.hpp"
#include "exact/crossing.hpp"
#include "exact/signs.hpp"

namespace gnomon::arrangement {
namespace {

/// Sparing the predicate an end of the segment saves its slow path on shared borders.
int side_of(const Segment& line, const Point& p) {
  return p == line.from || p == line.to ? 0 : exact::orientation(line.from, line.to, p);
}

}  // namespace

/// The side of each end of `other`, or 0 unless it is over 4 ulps from the line. Differences are below 2^54 ulps, so
/// the determinant's 4 roundings are at most 8 ulps times the line's length.
inline std::array<int, 2> PairTester::clear_sides(const Segment& line, const Segment& other) const {
  const Point way{line.to.x - line.from.x, line.to.y - line.from.y};
  const double bound = 16 * found_.ulp * length_of(way) + guard;
  const auto side = [&](Point p) {
    const double value = way.x * (p.y - line.from.y) - way.y * (p.x - line.from.x);
    return int{value > bound} - int{value < -bound};
  };
  return {side(other.from), side(other.to)};
}

void PairTester::test_pair(Index s, Index t) {
  // Beyond this a product of differences could overflow.
  if (found_.ulp > 0x1p400) {
    test_exactly(s, t);
    return;
  }
  const Segment first{points_[s], points_[s + 1]};
  const Segment second{points_[t], points_[t + 1]};
  const auto [a, b] = clear_sides(first, second);
  const auto [c, d] = clear_sides(second, first);
  if (std::max(a * b, c * d) > 0) return;
  if (a * b * c * d == 0) {
    if (!test_shared_end(s, t)) test_exactly(s, t);
    return;
  }
  found_.crossings.push_back({std::min(s, t), std::max(s, t), exact::crossing(first, second)});
  const Point u{first.to.x - first.from.x, first.to.y - first.from.y};
  const Point v{second.to.x - second.from.x, second.to.y - second.from.y};
  if (std::abs(u.x * v.y - u.y * v.x) <= least_sine * (length_of(u) * length_of(v)) + guard)
    found_.close.insert(found_.close.end(), {s, t});
}

/// Settles equal segments, and two that share an end at a wide angle: nearly all pairs along a shared border.
bool PairTester::test_shared_end(Index s, Index t) {
  for (const Index i : {0U, 1U}) {
    for (const Index j : {0U, 1U}) {
      if (points_[s + i] != points_[t + j]) continue;
      found_.vertices.push_back(s + i);
      found_.vertices.push_back(t + j);
      if (points_[s + 1 - i] != points_[t + 1 - j])
        return is_wide(points_[s + 1 - i], points_[s + i], points_[t + 1 - j]);
      found_.vertices.push_back(s + 1 - i);
      found_.vertices.push_back(t + 1 - j);
      found_.close.push_back(s);
      found_.close.push_back(t);
      return true;
    }
  }
  return false;
}

void PairTester::test_exactly(Index s, Index t, bool is_corner) {
  found_.close.push_back(s);
  found_.close.push_back(t);
  const Segment first{points_[s], points_[s + 1]};
  const Segment second{points_[t], points_[t + 1]};
  const std::array of_second{side_of(first, second.from), side_of(first, second.to)};
  if (of_second[0] * of_second[1] > 0) return;
  if (is_corner && (of_second[1] != 0 || (first.from < first.to) == (second.from < second.to))) return;
  const std::array of_first{side_of(second, first.from), side_of(second, first.to)};
  if (of_first[0] * of_first[1] > 0) return;
  if (of_first[0] * of_first[1] * of_second[0] * of_second[1] != 0) {
    found_.crossings.push_back({std::min(s, t), std::max(s, t), exact::crossing(first, second)});
    return;
  }
  for (Index end = 0; end < 2; ++end) {
    if (of_second[end] == 0) add_if_on(s, t + end);
    if (of_first[end] == 0) add_if_on(t, s + end);
  }
}

/// For a vertex on the segment's line.
void PairTester::add_if_on(Index segment, Index vertex) {
  const Point& p = points_[vertex];
  if (!holds(box_of(Segment{points_[segment], points_[segment + 1]}), p)) return;
  found_.vertices.push_back(vertex);
  if (p != points_[segment] && p != points_[segment + 1]) found_.touches.push_back({segment, vertex});
}

}  // namespace gnomon::arrangement
