#include "arrangement/segments_below.hpp"

#include <algorithm>
#include <memory_resource>
#include <set>
#include <utility>
#include <vector>

#include "core/groups.hpp"
#include "core/parallel.hpp"
#include "exact/signs.hpp"

namespace gnomon::arrangement {
namespace {

/// Trying a segment against this many queries costs about as much as a place in the sweep.
constexpr Index most_tried_directly = 16;

}  // namespace

/// Bottom to top, for segments that pass over one query, and for that query.
struct SegmentsBelow::Order {
  using is_transparent = void;

  [[nodiscard]] Segment rightwards(const Hit& hit) const {
    const Segment line = paths->line(hit.segment);
    return hit.runs_rightwards ? line : Segment{line.to, line.from};
  }
  static Index left_end(const Hit& hit) { return hit.runs_rightwards ? hit.segment : hit.segment + 1; }

  bool operator()(const Hit& a, const Hit& b) const {
    const int order = paths->compare(left_end(a), left_end(b));
    if (order == 0) return exact::turn(rightwards(a), rightwards(b)) > 0;
    if (order < 0) return exact::side_of(rightwards(a), paths->exact_point(left_end(b))) > 0;
    return exact::side_of(rightwards(b), paths->exact_point(left_end(a))) < 0;
  }

  bool operator()(const Hit& hit, const Point& query) const {
    const Segment line = rightwards(hit);
    return exact::orientation(line.from, line.to, query) > 0;
  }

  const NodedPaths* paths;
};

void SegmentsBelow::start(const NodedPaths& paths, std::span<const Point> queries) {
  paths_ = &paths;
  queries_ = queries;
  hits_.assign(queries.size(), {});
  long_spans_.clear();
}

Index SegmentsBelow::queries_up_to(Index vertex, Index guess) const {
  const double x = paths_->points[vertex].x;
  if ((guess == 0 || queries_[guess - 1].x < x) && (guess == queries_.size() || x < queries_[guess].x)) return guess;
  const exact::ExactPoint point = paths_->exact_point(vertex);
  const auto is_up_to = [&](Point query) { return exact::compare(query, point) <= 0; };
  return static_cast<Index>(std::ranges::partition_point(queries_, is_up_to) - queries_.begin());
}

void SegmentsBelow::add(Index edge, Index first, Index last) {
  Index before = queries_up_to(first, 0);
  for (Index v = first; v < last; ++v) {
    const Index after = queries_up_to(v + 1, before);
    if (after == before) continue;
    const Span span{{edge, v, before < after}, std::min(before, after), std::max(before, after)};
    if (span.end - span.begin > most_tried_directly) {
      long_spans_.push_back(span);
    } else {
      for (Index query = span.begin; query < span.end; ++query) offer(query, span.hit);
    }
    before = after;
  }
}

void SegmentsBelow::offer(Index query, const Hit& hit) {
  const Order is_below{paths_};
  Hit& best = hits_[query];
  if (is_below(hit, queries_[query]) && (best.edge == no_index || is_below(best, hit))) best = hit;
}

void SegmentsBelow::sweep(const Context& context) {
  Groups starting;
  Groups ending;
  starting.assign(queries_.size(), long_spans_.size(), [&](Index i) { return long_spans_[i].begin; });
  ending.assign(queries_.size(), long_spans_.size(), [&](Index i) { return long_spans_[i].end - 1; });
  std::pmr::unsynchronized_pool_resource pool;
  std::pmr::set<Hit, Order> passing(Order{paths_}, &pool);
  std::vector<decltype(passing)::iterator> places(long_spans_.size());
  for (Index query = 0; query < queries_.size(); ++query) {
    serial_checkpoint(context, "nesting", query, queries_.size());
    for (const Index i : starting[query]) places[i] = passing.insert(long_spans_[i].hit).first;
    if (const auto above = passing.lower_bound(queries_[query]); above != passing.begin())
      offer(query, *std::prev(above));
    for (const Index i : ending[query]) passing.erase(places[i]);
  }
}

std::span<const SegmentsBelow::Hit> SegmentsBelow::finish(const Context& context) {
  if (!long_spans_.empty()) sweep(context);
  return hits_;
}

}  // namespace gnomon::arrangement
