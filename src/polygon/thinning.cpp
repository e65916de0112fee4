#include "polygon/thinning.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>

#include "core/box_math.hpp"
#include "core/parallel.hpp"
#include "exact/construction.hpp"
#include "exact/signs.hpp"
#include "gnomon/convex/convex_hull.hpp"
#include "search/box_tree.hpp"

// Douglas and Peucker's splitting, where a stretch is straightened only if its convex hull holds no other vertex. Any
// other edge that enters the hull then starts at an end of the stretch, or it would cross the stretch. So the move
// sweeps over nothing, and can only land on an edge with the same two ends, which is ruled out beforehand. The test
// stays true while other vertices go, so all chains are thinned at once.

namespace gnomon::polygon {
namespace {

/// A vertex that was in the way may be gone after a pass. Few go after the third.
constexpr int most_passes = 4;

/// Deeper than this a stretch is halved, which keeps a spiral from taking quadratic time.
constexpr int most_uneven_splits = 48;

bool is_exactly_within(const Segment& segment, Point p, double tolerance) {
  const auto dot_sign = [&](Point from, Point to) {
    return exact::sign_of([&]<class N>(const N& /*tier*/) {
      return (N(p.x) - N(from.x)) * (N(to.x) - N(from.x)) + (N(p.y) - N(from.y)) * (N(to.y) - N(from.y));
    });
  };
  const auto is_near = [&](Point end) {
    return exact::sign_of([&]<class N>(const N& /*tier*/) {
             const N x = N(p.x) - N(end.x);
             const N y = N(p.y) - N(end.y);
             return x * x + y * y - N(tolerance) * N(tolerance);
           }) <= 0;
  };
  const Point a = segment.from;
  const Point b = segment.to;
  if (dot_sign(a, b) <= 0) return is_near(a);
  if (dot_sign(b, a) <= 0) return is_near(b);
  const auto excess = [&]<class N>(const N& /*tier*/) {
    const N x = N(b.x) - N(a.x);
    const N y = N(b.y) - N(a.y);
    const N cross = x * (N(p.y) - N(a.y)) - y * (N(p.x) - N(a.x));
    return cross * cross - N(tolerance) * N(tolerance) * (x * x + y * y);
  };
  return exact::orientation(a, b, p) == 0 || exact::sign_of(excess) <= 0;
}

/// Distances from the segment between a stretch's ends, in doubles that are scaled so that no square overflows.
class Gauge {
 public:
  explicit Gauge(std::span<const Point> stretch) : stretch_(stretch) {
    const Box box = box_of(stretch);
    scale_ = std::ldexp(1.0, -std::clamp(std::ilogb(magnitude_of(box)), -1000, 1000));
    along_ = offset_of(stretch.back());
    const double length_squared = along_.x * along_.x + along_.y * along_.y;
    per_length_ = length_squared > 0x1p-1000 ? 1 / length_squared : 0;
    // Any point of the segment bounds the distance from above, and each of the few roundings on the way to it is
    // relative to the box. The last term covers underflow.
    slack_ = 0x1p-48 * (box.max.x * scale_ - box.min.x * scale_ + (box.max.y * scale_ - box.min.y * scale_)) + 0x1p-490;
    for (Index i = 1; i + 1 < stretch.size(); ++i) {
      const double squared = squared_distance(stretch[i]);
      if (squared > greatest_) std::tie(greatest_, farthest_) = std::pair(squared, i);
    }
  }

  /// Its position in the stretch.
  [[nodiscard]] Index farthest() const { return farthest_; }
  [[nodiscard]] double deviation() const { return std::sqrt(greatest_) / scale_; }

  [[nodiscard]] bool is_within(double tolerance) const {
    const double limit = tolerance * scale_;
    if (std::sqrt(greatest_) + slack_ <= limit) return true;
    if (std::sqrt(greatest_) - slack_ > limit) return false;
    return std::ranges::all_of(stretch_.subspan(1, stretch_.size() - 2), [&](Point p) {
      return std::sqrt(squared_distance(p)) + slack_ <= limit ||
             is_exactly_within({stretch_.front(), stretch_.back()}, p, tolerance);
    });
  }

 private:
  [[nodiscard]] Point offset_of(Point p) const {
    return {p.x * scale_ - stretch_.front().x * scale_, p.y * scale_ - stretch_.front().y * scale_};
  }

  [[nodiscard]] double squared_distance(Point p) const {
    const Point offset = offset_of(p);
    const double fraction = std::clamp((offset.x * along_.x + offset.y * along_.y) * per_length_, 0.0, 1.0);
    const Point gap{offset.x - fraction * along_.x, offset.y - fraction * along_.y};
    return gap.x * gap.x + gap.y * gap.y;
  }

  std::span<const Point> stretch_;
  double scale_ = 1;
  Point along_{};
  double per_length_ = 0;
  double slack_ = 0;
  double greatest_ = 0;
  Index farthest_ = 1;
};

/// The convex hull of a stretch. It is built only once a point lies in the box and in the strip along the ends' line.
class Reach {
 public:
  explicit Reach(std::span<const Point> stretch)
      : stretch_(stretch),
        chord_{stretch.front(), stretch.back()},
        box_(box_of(stretch)),
        left_(chord_.from),
        right_(left_) {
    for (const Point p : stretch.subspan(1, stretch.size() - 2)) {
      if (exact::turn(chord_, {left_, p}) > 0) {
        left_ = p;
      } else if (exact::turn(chord_, {right_, p}) < 0) {
        right_ = p;
      }
    }
  }

  [[nodiscard]] const Box& box() const { return box_; }

  [[nodiscard]] bool strip_meets(const Box& box) const {
    const bool rises = chord_.from.y < chord_.to.y;
    const bool advances = chord_.from.x < chord_.to.x;
    const Point leftmost{rises ? box.min.x : box.max.x, advances ? box.max.y : box.min.y};
    const Point rightmost{rises ? box.max.x : box.min.x, advances ? box.min.y : box.max.y};
    return exact::turn(chord_, {left_, rightmost}) <= 0 && exact::turn(chord_, {right_, leftmost}) >= 0;
  }

  /// For a point in the box and the strip.
  bool holds(Point p) {
    if (hull_.empty()) {
      for (const Index i : convex_hull(stretch_, {}, serial_context()).vertices) hull_.push_back(stretch_[i]);
    }
    if (hull_.size() < 3) return true;
    const Point apex = hull_.front();
    if (exact::orientation(apex, hull_[1], p) < 0 || exact::orientation(apex, hull_.back(), p) > 0) return false;
    const auto beyond = std::partition_point(hull_.begin() + 2, hull_.end() - 1,
                                             [&](Point corner) { return exact::orientation(apex, corner, p) > 0; });
    return exact::orientation(*(beyond - 1), *beyond, p) >= 0;
  }

 private:
  std::span<const Point> stretch_;
  Segment chord_;
  Box box_;
  Point left_;
  Point right_;
  Array<Point> hull_;
};

class Thinner {
 public:
  Thinner(std::span<const Point> points, std::span<const Chain> chains, double tolerance)
      : points_(points),
        chains_(chains),
        tolerance_(tolerance),
        is_kept_(points.size(), 1),
        is_open_(chains.size(), 1) {
    find_rivals();
  }

  Array<std::uint8_t> run(const Context& context) {
    const Chunks chunks{chains_.size(), 1 + chains_.size() * 4096 / (points_.size() + 1)};
    for (int pass = 0; pass < most_passes && std::ranges::count(is_open_, 1) > 0 && index_obstacles(context); ++pass) {
      parallel_chunks(context, "simplifying", chunks, [&](std::size_t begin, std::size_t end) {
        Array<Point> stretch;
        for (std::size_t i = begin; i < end; ++i) {
          if (is_open_[i] != 0)
            is_open_[i] = static_cast<std::uint8_t>(!thin(chains_[i], must_bend_[i] != 0, 0, stretch));
        }
      });
    }
    return std::move(is_kept_);
  }

 private:
  [[nodiscard]] std::span<const Point> points_of(Chain chain) const {
    return points_.subspan(chain.first, chain.last - chain.first + 1);
  }

  /// Of chains with the same two ends, only the flattest may become a single segment.
  void find_rivals() {
    std::vector<std::tuple<Point, Point, double, Index>> ends;
    for (Index i = 0; i < chains_.size(); ++i) {
      const std::span<const Point> chain = points_of(chains_[i]);
      const double deviation = chain.size() > 2 ? Gauge(chain).deviation() : -1;
      ends.emplace_back(std::min(chain.front(), chain.back()), std::max(chain.front(), chain.back()), deviation, i);
    }
    std::ranges::sort(ends);
    must_bend_.assign(chains_.size(), 0);
    for (std::size_t i = 1; i < ends.size(); ++i) {
      const auto& [low, high, deviation, chain] = ends[i];
      must_bend_[chain] =
          static_cast<std::uint8_t>(low == std::get<0>(ends[i - 1]) && high == std::get<1>(ends[i - 1]));
    }
  }

  /// False if no vertex went since the last time.
  bool index_obstacles(const Context& context) {
    const std::size_t before = obstacles_.size();
    obstacles_.clear();
    Array<Box> boxes;
    for (Index v = 0; v < points_.size(); ++v) {
      if (is_kept_[v] == 0) continue;
      obstacles_.push_back(v);
      boxes.push_back({points_[v], points_[v]});
    }
    if (obstacles_.size() == before) return false;
    tree_.build(boxes, context);
    return true;
  }

  /// False if something was in the way. Every pass splits alike, so a stretch is straight if its split vertex is gone.
  // NOLINTNEXTLINE(misc-no-recursion): at most `most_uneven_splits` and 31 halvings deep
  bool thin(Chain part, bool must_bend, int depth, Array<Point>& stretch) {
    if (part.last - part.first < 2) return true;
    const Gauge gauge(points_of(part));
    const Index split = part.first + (depth < most_uneven_splits ? gauge.farthest() : (part.last - part.first) / 2);
    if (is_kept_[split] == 0) return true;
    const bool is_flat = !must_bend && gauge.is_within(tolerance_);
    if (is_flat && is_clear(part, stretch)) {
      std::fill(is_kept_.begin() + part.first + 1, is_kept_.begin() + part.last, 0);
      return true;
    }
    const bool is_first_done = thin({part.first, split}, false, depth + 1, stretch);
    return thin({split, part.last}, false, depth + 1, stretch) && is_first_done && !is_flat;
  }

  bool is_clear(Chain part, Array<Point>& stretch) const {
    stretch.clear();
    for (Index v = part.first; v <= part.last; ++v) {
      if (is_kept_[v] != 0) stretch.push_back(points_[v]);
    }
    Reach reach(stretch);
    bool is_blocked = false;
    const auto choose = [&](const search::BoxBlock& block) {
      unsigned chosen = is_blocked ? 0 : block.meeting(reach.box());
      for_each_bit(chosen, [&](std::size_t k) {
        const Box box = block[k];
        if (box.min != box.max && !reach.strip_meets(box)) chosen &= ~(1U << k);
      });
      return chosen;
    };
    tree_.search(choose, [&](Index item) {
      const Index v = obstacles_[item];
      const Point p = points_[v];
      const bool is_own = (part.first <= v && v <= part.last) || p == stretch.front() || p == stretch.back();
      is_blocked = is_blocked || (!is_own && reach.strip_meets({p, p}) && reach.holds(p));
    });
    return !is_blocked;
  }

  std::span<const Point> points_;
  std::span<const Chain> chains_;
  double tolerance_;
  Array<std::uint8_t> is_kept_;
  Array<std::uint8_t> is_open_;    ///< For each chain, whether another pass could thin it more.
  Array<std::uint8_t> must_bend_;  ///< For each chain.
  Array<Index> obstacles_;         ///< The vertices that were left when this pass began.
  search::BoxTree tree_;
};

}  // namespace

Array<std::uint8_t> thin_chains(std::span<const Point> points, std::span<const Chain> chains, double tolerance,
                                const Context& context) {
  return Thinner(points, chains, tolerance).run(context);
}

}  // namespace gnomon::polygon
