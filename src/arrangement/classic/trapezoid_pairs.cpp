#include <array>
#include <numeric>
#include <optional>
#include <utility>
#include <vector>

#include "arrangement/classic/perturbed_segments.hpp"
#include "arrangement/classic/segment_methods.hpp"
#include "arrangement/overlapping_ranges.hpp"
#include "core/input_checks.hpp"
#include "core/random.hpp"
#include "exact/signs.hpp"

// The segments go into a trapezoidal map in random order. A trapezoid that is cut stays, and points to those that took
// its place, so a new segment finds all that it cuts by descending from the whole plane (Boissonnat, Devillers, Schott,
// Teillaud and Yvinec 1992). Where it leaves one through the top or the bottom, it crosses another segment.

namespace gnomon::arrangement {
namespace {

using Vertex = PerturbedSegments::Vertex;

class TrapezoidHistory {
 public:
  TrapezoidHistory(const PerturbedSegments& segments, PairList& pairs) : segments_(&segments), pairs_(&pairs) {}

  void insert(Index s) {
    find_cuts(s);
    for (Cut& cut : cuts_) cut_ends(cut, s);
    for (const Side side : {below, above}) {
      for (const Cut& cut : cuts_) {
        if (!continues_past(cut.left, side, s)) add_along(&cut, side, s);
      }
    }
  }

 private:
  enum Side : std::uint8_t { below, above };

  /// Between two segments and the walls of two vertices. Any of them is `no_index` where it is unbounded.
  struct Trapezoid {
    std::array<Index, 2> sides;
    Index left;
    Index right;
    std::array<Index, 4> heirs{no_index, no_index, no_index, no_index};  ///< Below, above, left and right of its cut.
    Index last_visitor = no_index;
  };

  /// The stretch of the new segment that lies in one trapezoid.
  struct Cut {
    Index trapezoid;
    Vertex from;
    Vertex to;
    Index left = no_index;  ///< The vertex `from`, once it has a number.
    Index right = no_index;
  };

  /// Narrows the cut to where s is on the inner side of the trapezoid's top or bottom. Says whether anything is left.
  bool clip(Cut& cut, Index s, Side side) const {
    const Index t = trapezoids_[cut.trapezoid].sides[side];
    if (t == no_index) return true;
    const PerturbedSegments& all = *segments_;
    // At the first and the last x that both segments have, an end of one tells which is higher.
    const auto is_inside = [&](const Vertex& of_s, const Vertex& of_t, bool ask_s) {
      return (ask_s ? all.is_above(of_s, t) : !all.is_above(of_t, s)) == (side == below);
    };
    const bool starts_inside = is_inside(all.start(s), all.start(t), all.is_before(all.start(t), all.start(s)));
    const bool ends_inside = is_inside(all.end(s), all.end(t), all.is_before(all.end(s), all.end(t)));
    if (starts_inside == ends_inside) return starts_inside;
    const Vertex crossing = all.crossing(s, t);
    if (starts_inside && all.is_before(crossing, cut.to)) cut.to = crossing;
    if (ends_inside && all.is_before(cut.from, crossing)) cut.from = crossing;
    return all.is_before(cut.from, cut.to);
  }

  [[nodiscard]] std::optional<Cut> cut_of(Index trapezoid, Index s) const {
    Cut cut{trapezoid, segments_->start(s), segments_->end(s)};
    const Index left = trapezoids_[trapezoid].left;
    const Index right = trapezoids_[trapezoid].right;
    if (left != no_index && segments_->is_before(cut.from, vertices_[left])) cut.from = vertices_[left];
    if (right != no_index && segments_->is_before(vertices_[right], cut.to)) cut.to = vertices_[right];
    if (segments_->is_before(cut.from, cut.to) && clip(cut, s, below) && clip(cut, s, above)) return cut;
    return std::nullopt;
  }

  void find_cuts(Index s) {
    cuts_.clear();
    pending_.push_back(0);
    while (!pending_.empty()) {
      const Index trapezoid = pending_.back();
      pending_.pop_back();
      if (trapezoid == no_index || std::exchange(trapezoids_[trapezoid].last_visitor, s) == s) continue;
      const std::optional<Cut> cut = cut_of(trapezoid, s);
      if (!cut) continue;
      const std::array heirs = trapezoids_[trapezoid].heirs;
      if (heirs[below] == no_index) cuts_.push_back(*cut);
      pending_.insert(pending_.end(), heirs.begin(), heirs.end());
    }
  }

  /// Raises a wall where s begins, ends or crosses within the trapezoid, and splits off what lies beyond.
  void cut_ends(Cut& cut, Index s) {
    const Trapezoid old = trapezoids_[cut.trapezoid];
    cut.left = cut.from.first == s ? add(cut.from) : old.left;
    cut.right = cut.to.first == s ? add(cut.to) : old.right;
    const Index before = cut.left != old.left ? add({old.sides, old.left, cut.left}) : no_index;
    const Index after = cut.right != old.right ? add({old.sides, cut.right, old.right}) : no_index;
    trapezoids_[cut.trapezoid].heirs = {no_index, no_index, before, after};
    cut_after_[cut.left] = &cut;
    if (cut.to.first == s && cut.to.second != s) pairs_->add(ascending(s, cut.to.second));
  }

  /// An older wall now ends on s, so on the side away from its vertex the trapezoids merge.
  [[nodiscard]] bool continues_past(Index wall, Side side, Index s) const {
    return vertices_[wall].first != s && segments_->is_above(vertices_[wall], s) == (side == below);
  }

  /// Adds the trapezoid on one side of s that begins with this cut.
  void add_along(const Cut* cut, Side side, Index s) {
    std::array sides{s, s};
    sides[side] = trapezoids_[cut->trapezoid].sides[side];
    const Index heir = add({sides, cut->left, no_index});
    for (;; cut = cut_after_[cut->right]) {
      trapezoids_[cut->trapezoid].heirs[side] = heir;
      if (!continues_past(cut->right, side, s)) break;
    }
    trapezoids_[heir].right = cut->right;
  }

  Index add(const Vertex& vertex) {
    vertices_.push_back(vertex);
    cut_after_.push_back(nullptr);
    return static_cast<Index>(vertices_.size() - 1);
  }

  Index add(const Trapezoid& trapezoid) {
    trapezoids_.push_back(trapezoid);
    require_at_most(trapezoids_.size(), "trapezoids");
    return static_cast<Index>(trapezoids_.size() - 1);
  }

  const PerturbedSegments* segments_;
  PairList* pairs_;
  std::vector<Trapezoid> trapezoids_{{{no_index, no_index}, no_index, no_index}};
  std::vector<Vertex> vertices_;
  std::vector<const Cut*> cut_after_;  ///< For each vertex whose wall the new segment passes.
  std::vector<Cut> cuts_;
  std::vector<Index> pending_;
};

/// The perturbation parts segments that lie on one line. Those are intervals, and are paired as such.
void add_collinear_pairs(const PerturbedSegments& segments, std::size_t count, PairList& pairs) {
  Array<Range<Point>> ranges(count);
  for (Index s = 0; s < count; ++s) ranges[s] = {segments.start(s).rounded, segments.end(s).rounded, s};
  const auto is_on_lesser_line = [&](const Range<Point>& a, const Range<Point>& b) {
    const int turn = segments.turn(a.element, b.element);
    return (turn != 0 ? turn : exact::side_of(segments.line(a.element), b.min)) > 0;
  };
  std::ranges::sort(ranges, is_on_lesser_line);
  for (auto first = ranges.begin(); first != ranges.end();) {
    const auto last =
        std::find_if(first + 1, ranges.end(), [&](auto& next) { return is_on_lesser_line(*first, next); });
    add_overlapping(std::span(first, last), pairs);
    first = last;
  }
}

}  // namespace

Pairs pairs_by_trapezoids(std::span<const Segment> segments, std::uint64_t seed, const Context& context) {
  const PerturbedSegments perturbed(segments);
  PairList pairs("inserting", context);
  add_collinear_pairs(perturbed, segments.size(), pairs);

  TrapezoidHistory history(perturbed, pairs);
  Array<Index> order(segments.size());
  std::iota(order.begin(), order.end(), Index{0});
  Random random(seed);
  for (std::size_t i = 0; i < order.size(); ++i) {
    pairs.reach(i, order.size());
    std::swap(order[i], order[i + random.below(order.size() - i)]);
    history.insert(order[i]);
  }
  return pairs.take();
}

}  // namespace gnomon::arrangement
