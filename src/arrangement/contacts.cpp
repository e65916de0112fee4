#include "arrangement/contacts.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "arrangement/sweep.hpp"
#include "core/box_math.hpp"
#include "core/parallel.hpp"
#include "exact/signs.hpp"
#include "search/work_budget.hpp"

namespace gnomon::arrangement {
namespace {

using search::BoxBlock;

constexpr std::size_t runs_per_task = 1024;

/// For a vertex on the segment's line.
void add_if_on(const Point* points, Index segment, Index vertex, Contacts& found) {
  const Point& p = points[vertex];
  if (!holds(box_of(Segment{points[segment], points[segment + 1]}), p)) return;
  found.vertices.push_back(vertex);
  if (p != points[segment] && p != points[segment + 1]) found.touches.push_back({segment, vertex});
}

/// Sparing the predicate an end of the segment saves its slow path on shared borders and at every node.
int side_of(const Point& from, const Point& to, const Point& p) {
  const auto estimate = exact::filtered<exact::Orientation>(exact::Orientation::differences(from, to, p));
  if (estimate.is_certain()) return 2 * static_cast<int>(estimate.value > 0) - 1;
  return p == from || p == to ? 0 : exact::unfiltered_orientation(from, to, p);
}

void test_pair(const Point* points, Index s, Index t, Contacts& found) {
  const Segment first{points[s], points[s + 1]};
  const Segment second{points[t], points[t + 1]};
  const std::array of_second{side_of(first.from, first.to, second.from), side_of(first.from, first.to, second.to)};
  if (of_second[0] * of_second[1] > 0) return;
  const std::array of_first{side_of(second.from, second.to, first.from), side_of(second.from, second.to, first.to)};
  if (of_first[0] * of_first[1] > 0) return;
  if (of_first[0] * of_first[1] * of_second[0] * of_second[1] != 0) {
    found.crossings.push_back({std::min(s, t), std::max(s, t), exact::crossing(first, second)});
    return;
  }
  for (Index end = 0; end < 2; ++end) {
    if (of_second[end] == 0) add_if_on(points, s, t + end, found);
    if (of_first[end] == 0) add_if_on(points, t, s + end, found);
  }
}

/// The two segments at an inner vertex share more than it only if the path turns straight back.
void test_corner(const Point* points, Index vertex, Contacts& found) {
  const Point& a = points[vertex - 1];
  const Point& b = points[vertex];
  const Point& c = points[vertex + 1];
  const auto reverses = [](double u, double v, double w) { return static_cast<unsigned>((u < v) == (w < v)); };
  if ((reverses(a.x, b.x, c.x) & reverses(a.y, b.y, c.y)) != 0 && exact::orientation(a, b, c) == 0) {
    test_pair(points, vertex - 1, vertex, found);
  }
}

void append(Contacts& all, const Contacts& some) {
  all.vertices.insert(all.vertices.end(), some.vertices.begin(), some.vertices.end());
  all.touches.insert(all.touches.end(), some.touches.begin(), some.touches.end());
  all.crossings.insert(all.crossings.end(), some.crossings.begin(), some.crossings.end());
}

/// Records the segments that the sweep met at an end of one of them.
void add_meeting_at_end(const Paths& paths, Point point, std::span<const Index> segments, Contacts& found) {
  if (segments.size() == 2) {
    const auto [before, after] = std::minmax(segments[0], segments[1]);
    if (before + 1 == after && paths.points[after] == point) return;
  }
  Index vertex = no_index;
  for (const Index segment : segments) {
    for (const Index end : {segment, segment + 1}) {
      if (paths.points[end] == point) found.vertices.push_back(vertex = end);
    }
  }
  for (const Index segment : segments) {
    if (paths.points[segment] != point && paths.points[segment + 1] != point)
      found.touches.push_back({segment, vertex});
  }
}

void find_by_sweep(const Paths& paths, bool stops_at_crossing, Contacts& found, const Context& context) {
  Array<Segment> segments;
  Array<Index> starts;
  for (std::size_t path = 0; path < paths.size(); ++path) {
    for (Index v = paths.first(path); v < paths.last(path); ++v) {
      segments.push_back(paths.segment(v));
      starts.push_back(v);
      if (v > paths.first(path)) test_corner(paths.points.data(), v, found);
    }
  }
  Array<Index> met;
  const auto record = [&](const exact::ExactPoint& point, std::span<const Index> indices) {
    met.clear();
    for (const Index i : indices) met.push_back(starts[i]);
    if (!point.is_crossing()) {
      add_meeting_at_end(paths, point.rounded, met, found);
      return true;
    }
    // No segment is parallel to both of the two that make the point.
    const Index first = starts[static_cast<std::size_t>(point.first - segments.data())];
    const Index second = starts[static_cast<std::size_t>(point.second - segments.data())];
    for (const Index segment : met) {
      if (segment == first) continue;
      const Index other = exact::turn(paths.segment(segment), *point.first) != 0 ? first : second;
      found.crossings.push_back({std::min(segment, other), std::max(segment, other), point.rounded});
    }
    return !stops_at_crossing;
  };
  sweep_meetings(segments, record, context);
}

}  // namespace

/// Tests the segments of runs against each other.
class ContactFinder::RunJoin {
 public:
  RunJoin(const Paths& paths, Contacts& found) : points_(paths.points.data()), found_(found) {}

  /// How many tests were made since the last call.
  std::size_t take_tests() { return std::exchange(tests_, 0); }

  void test_within(const Run& run) {
    if (run.new_bits != 0 && run.size > 2 && !is_monotone(run)) {
      const BoxBlock block = boxes_of(run);
      for (Index j = 2; j < run.size; ++j) test_all(run, block.meeting(block[j]) & ((1U << (j - 1)) - 1), run, j);
    }
    if (run.new_bits == 0 && !run.continues) return;
    const Index end = run.first + run.size + static_cast<Index>(run.continues);
    for (Index v = run.new_bits == 0 ? end - 1 : run.first + 1; v < end; ++v) test_corner(points_, v, found_);
  }

  /// The first run must come earlier in the paths.
  void test_between(const Run& first, const Box& first_box, const Run& second) {
    ++tests_;
    if ((first.new_bits | second.new_bits) == 0) return;
    const BoxBlock of_second = boxes_of(second);
    const unsigned near = of_second.meeting(first_box) & ((1U << second.size) - 1);
    if (near == 0) return;
    const BoxBlock of_first = boxes_of(first);
    const bool follows = first.first + first.size == second.first;
    for_each_bit(near, [&](std::size_t j) {
      const unsigned others = first.size - static_cast<unsigned>(follows && j == 0);
      test_all(first, of_first.meeting(of_second[j]) & ((1U << others) - 1), second, static_cast<Index>(j));
    });
  }

 private:
  /// A run that keeps to one way along x or y cannot meet itself.
  [[nodiscard]] bool is_monotone(const Run& run) const {
    unsigned ways = 0xF;
    for (const Point* p = points_ + run.first; p < points_ + run.first + run.size; ++p) {
      ways &= unsigned{p[0].x < p[1].x} | unsigned{p[0].x > p[1].x} << 1U | unsigned{p[0].y < p[1].y} << 2U |
              unsigned{p[0].y > p[1].y} << 3U;
    }
    return ways != 0;
  }

  /// A short run repeats its last vertex.
  [[nodiscard]] BoxBlock boxes_of(const Run& run) const {
    const Point* const p = points_ + run.first;
    BoxBlock block;  // NOLINT(*-member-init): every lane is set
    if (run.size == BoxBlock::width) {
      for (std::size_t i = 0; i < BoxBlock::width; ++i) block.set(i, box_of(Segment{p[i], p[i + 1]}));
      return block;
    }
    for (std::size_t i = 0; i < BoxBlock::width; ++i) {
      block.set(i, box_of(Segment{p[std::min<std::size_t>(i, run.size)], p[std::min<std::size_t>(i + 1, run.size)]}));
    }
    return block;
  }

  /// Some segments of one run against segment j of another.
  void test_all(const Run& run, unsigned bits, const Run& other, Index j) {
    if (((other.new_bits >> j) & 1U) == 0) bits &= run.new_bits;
    ++tests_;
    for_each_bit(bits, [&](std::size_t i) {
      ++tests_;
      test_pair(points_, run.first + static_cast<Index>(i), other.first + j, found_);
    });
  }

  const Point* points_;
  Contacts& found_;
  std::size_t tests_ = 0;
};

void ContactFinder::cut_into_runs(const Paths& paths, std::span<const std::uint8_t> is_new) {
  runs_.clear();
  boxes_.clear();
  for (std::size_t path = 0; path < paths.size(); ++path) {
    for (Index first = paths.first(path); first < paths.last(path); first += BoxBlock::width) {
      const Index size = std::min<Index>(BoxBlock::width, paths.last(path) - first);
      unsigned new_bits = is_new.empty() ? 0xFF : 0;
      for (Index i = 0; i < size && !is_new.empty(); ++i) new_bits |= unsigned{is_new[first + i]} << i;
      runs_.push_back({first, static_cast<std::uint8_t>(size), static_cast<std::uint8_t>(new_bits),
                       first + size < paths.last(path)});
      boxes_.push_back(box_of(std::span(paths.points).subspan(first, size + 1)));
    }
  }
}

bool ContactFinder::find_by_boxes(const Paths& paths, bool stops_at_crossing, const Context& context) {
  tree_.build(boxes_, context);
  search::WorkBudget budget(paths.points.size());
  const Chunks leaves{tree_.leaves(), runs_per_task / BoxBlock::width};
  std::vector<Contacts> others(std::max<std::size_t>(leaves.count(), 1) - 1);
  parallel_for(context, "noding", leaves.count(), [&](std::size_t task) {
    Contacts& found = task == 0 ? contacts_ : others[task - 1];
    RunJoin join(paths, found);
    search::WorkBudget::Account account(budget);
    const Chunks runs{runs_.size(), runs_per_task};
    for (std::size_t i = runs.begin(task); i < runs.end(task); ++i) join.test_within(runs_[i]);
    const auto has_enough = [&] { return stops_at_crossing && !found.crossings.empty(); };
    for (std::size_t leaf = leaves.begin(task); leaf < leaves.end(task) && !budget.is_spent(); ++leaf) {
      if (has_enough()) return;
      const std::size_t crossings = found.crossings.size();
      const std::size_t tests = tree_.for_each_pair_of(leaf, [&](Index a, Index b) {
        if (!has_enough()) join.test_between(runs_[std::min(a, b)], boxes_[std::min(a, b)], runs_[std::max(a, b)]);
      });
      account.charge(tests + join.take_tests(), found.crossings.size() - crossings);
    }
  });
  if (budget.is_spent()) return false;
  for (const Contacts& some : others) append(contacts_, some);
  return true;
}

const Contacts& ContactFinder::find(const Paths& paths, std::span<const std::uint8_t> is_new, const Context& context) {
  cut_into_runs(paths, is_new);
  return find_in_runs(paths, false, context);
}

const Contacts& ContactFinder::find_until_crossing(const Paths& paths, const Context& context) {
  cut_into_runs(paths, {});
  return find_in_runs(paths, true, context);
}

const Contacts& ContactFinder::find_in_runs(const Paths& paths, bool stops_at_crossing, const Context& context) {
  contacts_.clear();
  if (!find_by_boxes(paths, stops_at_crossing, context)) {
    contacts_.clear();
    find_by_sweep(paths, stops_at_crossing, contacts_, context);
  }
  return contacts_;
}

}  // namespace gnomon::arrangement
