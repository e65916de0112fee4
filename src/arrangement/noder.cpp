#include "arrangement/noder.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>
#include <utility>

#include "arrangement/snap_rounding.hpp"
#include "core/box_math.hpp"
#include "core/input_checks.hpp"
#include "core/vector_sort.hpp"
#include "exact/nearness.hpp"
#include "gnomon/core/error.hpp"

namespace gnomon::arrangement {
namespace {

/// The end nearest to the crossing, of those that are within reach of it or of the other segment; or else the crossing.
Point end_near(Point crossing, const Segment& first, const Segment& second, double reach) {
  std::optional<std::pair<double, Point>> best;
  for (const auto& [own, other] : {std::pair(first, second), std::pair(second, first)}) {
    for (const Point end : {own.from, own.to}) {
      const std::pair candidate(std::max(std::abs(end.x - crossing.x), std::abs(end.y - crossing.y)), end);
      if (best && *best <= candidate) continue;
      if (candidate.first <= reach || exact::is_certainly_beside(other, end, reach)) best = candidate;
    }
  }
  return best ? best->second : crossing;
}

/// Orders points on or beside a segment from its start. Rounding keeps the order along each axis, so for rounded
/// crossings this is their true order.
int compare_from_start(const Segment& segment, Point p, Point q) {
  const auto& [from, to] = segment;
  const bool is_steep = std::abs(to.y - from.y) > std::abs(to.x - from.x);
  for (const auto axis : {is_steep ? &Point::y : &Point::x, is_steep ? &Point::x : &Point::y}) {
    if (p.*axis != q.*axis) return (p.*axis < q.*axis) == (from.*axis <= to.*axis) ? -1 : 1;
  }
  return 0;
}

}  // namespace

const NodedPaths& Noder::node(const Paths& input, const NodingOptions& options, const Context& context) {
  rounds_ = 0;
  used_last_resort_ = false;
  if (options.grid_size > 0 && !options.is_exact) {
    start_from_snapped(input, options.grid_size, context);
  } else {
    start_from(input);
  }
  if (options.is_exact) {
    split_exactly(context);
  } else if (!settle(options.max_rounds, context)) {
    used_last_resort_ = true;
    start_from_snapped(input, 2 * finder_.find(input, {}, context).ulp, context);
    // On a grid of a power of two nothing crosses any more (Guibas and Marimont 1998); this only marks the nodes.
    if (!settle(0, context)) throw Error("snap rounding left a crossing, which is a fault in Gnomon");
  }
  return paths_;
}

void Noder::start_from(const Paths& input) {
  paths_.points = input.points;
  paths_.offsets = input.offsets;
  paths_.sources.resize(input.points.size());
  std::iota(paths_.sources.begin(), paths_.sources.end(), Index{0});
  mark_ends();
}

void Noder::start_from_snapped(const Paths& input, double grid_size, const Context& context) {
  snap_round(input, grid_size, finder_, paths_, context);
  mark_ends();
}

void Noder::mark_ends() {
  paths_.crossed.clear();
  paths_.is_node.assign(paths_.points.size(), 0);
  for (std::size_t path = 0; path < paths_.size(); ++path) {
    paths_.is_node[paths_.first(path)] = paths_.is_node[paths_.last(path)] = 1;
  }
}

bool Noder::settle(unsigned max_rounds, const Context& context) {
  is_bent_.clear();
  double reach = 0;
  for (unsigned round = 0;; ++round) {
    const Contacts& contacts = finder_.find(paths_, is_bent_, context);
    const bool is_settled = contacts.crossings.empty();
    if (!is_settled) {
      if (round == max_rounds) return false;
      if (round == 1) reach = contacts.ulp;
      ++rounds_;
    }
    collect_splits(contacts, reach);
    sort_splits([&](const Split& a, const Split& b) {
      return compare_from_start(paths_.segment(a.segment), a.point, b.point);
    });
    if (splits_.empty()) return true;
    find_doubtful(contacts);
    apply_splits(false);
    if (is_settled || std::ranges::count(is_bent_, 1) == 0) return true;
  }
}

void Noder::split_exactly(const Context& context) {
  const Contacts& contacts = finder_.find(paths_, {}, context);
  const bool has_crossings = !contacts.crossings.empty();
  collect_splits(contacts, 0);
  Array<Segment> lines(has_crossings ? paths_.points.size() - 1 : 0);
  for (Index v = 0; v < lines.size(); ++v) lines[v] = paths_.segment(v);
  const auto exact_point = [&](const Split& split) {
    return split.crossed == no_index ? split.point
                                     : exact::ExactPoint(split.point, lines[split.segment], lines[split.crossed]);
  };
  sort_splits([&](const Split& a, const Split& b) {
    const Segment segment = paths_.segment(a.segment);
    return exact::compare(exact_point(a), exact_point(b)) * (segment.from < segment.to ? 1 : -1);
  });
  is_doubtful_.assign(paths_.points.size(), 0);
  if (!splits_.empty()) apply_splits(has_crossings);
  paths_.lines = std::move(lines);
}

void Noder::collect_splits(const Contacts& contacts, double reach) {
  for (const Index vertex : contacts.vertices) paths_.is_node[vertex] = 1;
  splits_.clear();
  for (const auto [segment, vertex] : contacts.touches) splits_.push_back({segment, no_index, paths_.points[vertex]});
  for (const auto [first, second, rounded] : contacts.crossings) {
    const Point point = reach > 0 ? end_near(rounded, paths_.segment(first), paths_.segment(second), reach) : rounded;
    splits_.push_back({first, second, point});
    splits_.push_back({second, first, point});
  }
  require_at_most(paths_.points.size() + splits_.size(), "vertices and crossings");
}

/// Sorts by segment and then along it. Of equal splits one is left, and a vertex rather than a crossing.
template <class Compare>
void Noder::sort_splits(Compare compare) {
  keys_.resize(splits_.size());
  for (std::size_t i = 0; i < keys_.size(); ++i) keys_[i] = std::uint64_t{splits_[i].segment} << 32U | i;
  vector_sort(keys_);
  sorted_splits_.resize(splits_.size());
  for (std::size_t i = 0; i < keys_.size(); ++i) sorted_splits_[i] = splits_[static_cast<Index>(keys_[i])];

  splits_.clear();
  for (auto begin = sorted_splits_.begin(), end = begin; begin != sorted_splits_.end(); begin = end) {
    while (end != sorted_splits_.end() && end->segment == begin->segment) ++end;
    if (end - begin > 1) {
      std::sort(begin, end, [&](const Split& a, const Split& b) {
        const int order = compare(a, b);
        return order != 0 ? order < 0 : a.crossed > b.crossed;
      });
    }
    std::unique_copy(begin, end, std::back_inserter(splits_),
                     [&](const Split& a, const Split& b) { return compare(a, b) == 0; });
  }
}

/// Nearly all bent segments need no second look. A bent segment stays in its box and within an ulp of its line. So it
/// cannot reach one that is clear of it; and if the two share a point at an angle above 2^-12, and all their pieces are
/// longer than 2^16 ulps, the next vertices are too far from the other's line for them to meet again. That holds only
/// while crossings are merely rounded, and only the first round looks at every pair.
void Noder::find_doubtful(const Contacts& contacts) {
  const bool is_known = contacts.knows_close && is_bent_.empty();
  is_doubtful_.assign(paths_.points.size(), is_known ? 0 : 1);
  if (!is_known) return;
  for (const Index segment : contacts.close) is_doubtful_[segment] = 1;
  const auto is_short = [&](Point p, Point q) {
    return std::max(std::abs(p.x - q.x), std::abs(p.y - q.y)) <= 0x1p16 * contacts.ulp;
  };
  for (std::size_t i = 0; i < sorted_splits_.size(); ++i) {
    const auto [segment, crossed, point] = sorted_splits_[i];
    const bool is_first = i == 0 || sorted_splits_[i - 1].segment != segment;
    if (is_short(is_first ? paths_.points[segment] : sorted_splits_[i - 1].point, point) ||
        is_short(point, paths_.points[segment + 1])) {
      is_doubtful_[segment] = 1;
      if (crossed != no_index) is_doubtful_[crossed] = 1;
    }
  }
}

void Noder::apply_splits(bool is_exact) {
  const NodedPaths& old = paths_;
  NodedPaths& made = spare_;
  const std::size_t most = old.points.size() + splits_.size();
  made.points.resize(most);
  made.sources.resize(most);
  made.is_node.resize(most);
  made.crossed.assign(is_exact ? most : 0, no_index);
  made.offsets.resize(old.offsets.size());
  is_bent_.assign(most, 0);

  Index copied = 0;
  Index size = 0;
  std::size_t path = 0;
  const auto copy_up_to = [&](Index end) {
    for (; path < old.offsets.size() && old.offsets[path] < end; ++path)
      made.offsets[path] = old.offsets[path] + size - copied;
    std::copy_n(old.points.data() + copied, end - copied, made.points.data() + size);
    std::copy_n(old.sources.data() + copied, end - copied, made.sources.data() + size);
    std::copy_n(old.is_node.data() + copied, end - copied, made.is_node.data() + size);
    size += end - std::exchange(copied, end);
  };
  for (auto split = splits_.begin(); split != splits_.end();) {
    const Index segment = split->segment;
    copy_up_to(segment + 1);
    const Index start = size - 1;
    bool is_bent = false;
    for (; split != splits_.end() && split->segment == segment; ++split) {
      is_bent = is_bent || split->crossed != no_index;
      // Rounding may land on an end. The other segment is bent through it then, and marks it in the next round.
      if (!is_exact && (split->point == old.points[segment] || split->point == old.points[segment + 1])) continue;
      if (is_exact) made.crossed[size] = split->crossed;
      made.points[size] = split->point;
      made.sources[size] = old.sources[segment];
      made.is_node[size++] = 1;
    }
    if (is_bent && is_doubtful_[segment] != 0) std::fill(is_bent_.begin() + start, is_bent_.begin() + size, 1);
  }
  copy_up_to(static_cast<Index>(old.points.size()));
  made.offsets.back() = size;
  made.points.resize(size);
  made.sources.resize(size);
  made.is_node.resize(size);
  std::swap(paths_, spare_);
}

}  // namespace gnomon::arrangement
