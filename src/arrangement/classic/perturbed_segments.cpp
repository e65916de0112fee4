#include "arrangement/classic/perturbed_segments.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

#include "arrangement/segment_pair.hpp"
#include "exact/signs.hpp"

// Lifting s by e moves its crossing with t along t, by e / (slope of t - slope of s) in x. A tie is settled by the
// earliest segment whose lift has an effect.

namespace gnomon::arrangement {
namespace {

Segment level_line_through(Point p) {
  constexpr double largest = std::numeric_limits<double>::max();
  const double reach = std::max(1.0, std::abs(p.x));
  return {{std::max(p.x - reach, -largest), p.y}, {std::min(p.x + reach, largest), p.y}};
}

/// The segment that makes a crossing together with s; none if s has no part in it.
Index partner_in(const PerturbedSegments::Vertex& crossing, Index s) {
  return s == crossing.first ? crossing.second : s == crossing.second ? crossing.first : no_index;
}

}  // namespace

PerturbedSegments::PerturbedSegments(std::span<const Segment> segments) {
  for (const Segment& segment : segments) {
    ends_.push_back(rightwards(segment));
    lines_.push_back(segment.from == segment.to ? level_line_through(segment.from) : ends_.back());
  }
}

int PerturbedSegments::turn(Index s, Index t) const { return s == t ? 0 : exact::turn(lines_[s], lines_[t]); }

exact::ExactPoint PerturbedSegments::place_of(const Vertex& v) const {
  if (v.kind != Kind::crossing) return v.rounded;
  return {v.rounded, lines_[v.first], lines_[v.second]};
}

int PerturbedSegments::compare_closely(const Vertex& u, const Vertex& v) const {
  if (const int order = exact::compare(place_of(u), place_of(v)); order != 0) return order;
  if (u.kind != v.kind) return u.kind < v.kind ? -1 : 1;
  if (u.kind != Kind::crossing) return u.first == v.first ? 0 : (u.first < v.first ? 1 : -1) * static_cast<int>(u.kind);

  std::array lifted{u.first, u.second, v.first, v.second};
  std::ranges::sort(lifted);
  for (const Index s : lifted) {
    const Index in_u = partner_in(u, s);
    const Index in_v = partner_in(v, s);
    if (in_v == no_index) return turn(s, in_u);
    if (in_u == no_index) return -turn(s, in_v);
    if (const int between = turn(in_u, in_v); between != 0) return between * turn(s, in_u) * turn(s, in_v);
  }
  return 0;
}

bool PerturbedSegments::is_above(const Vertex& v, Index s) const {
  if (const int side = exact::side_of(lines_[s], place_of(v)); side != 0) return side > 0;
  for (const Index own : {v.first, v.second}) {
    if (turn(s, own) == 0) return own < s;
  }
  if (v.kind != Kind::crossing) return turn(s, v.first) == static_cast<int>(v.kind);
  const auto [earlier, later] = std::minmax(v.first, v.second);
  return earlier < s && turn(earlier, later) == turn(s, later);
}

}  // namespace gnomon::arrangement
