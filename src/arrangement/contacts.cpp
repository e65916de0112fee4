#include "arrangement/contacts.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "arrangement/pair_tester.hpp"
#include "arrangement/sweep.hpp"
#include "core/box_math.hpp"
#include "core/parallel.hpp"
#include "exact/signs.hpp"
#include "search/work_budget.hpp"

namespace gnomon::arrangement {
namespace {

using search::BoxBlock;

constexpr std::size_t runs_per_task = 1024;

/// A run's box, and its `ways`. With x and y in one vector this takes a third of the instructions.
std::pair<Box, std::uint8_t> extent_of(std::span<const Point> points) {
  using Pair = double __attribute__((vector_size(sizeof(Point))));
  Pair before{points[0].x, points[0].y};
  Pair least = before;
  Pair most = before;
  Pair least_step = Pair{points[1].x, points[1].y} - before;
  Pair most_step = least_step;
  for (const Point& point : points.subspan(1)) {
    const Pair p{point.x, point.y};
    const Pair step = p - std::exchange(before, p);
    least = least < p ? least : p;
    most = most > p ? most : p;
    least_step = least_step < step ? least_step : step;
    most_step = most_step > step ? most_step : step;
  }
  // Steps nearly across a way could make a close corner.
  const Pair longest = (most_step > -least_step ? most_step : -least_step) * PairTester::least_sine;
  const unsigned ways = unsigned{most_step[0] < -longest[1]} | unsigned{least_step[0] > longest[1]} << 1U |
                        unsigned{most_step[1] < -longest[0]} << 2U | unsigned{least_step[1] > longest[0]} << 3U;
  return {{{least[0], least[1]}, {most[0], most[1]}}, static_cast<std::uint8_t>(ways)};
}

void append(Contacts& all, const Contacts& some) {
  all.vertices.insert(all.vertices.end(), some.vertices.begin(), some.vertices.end());
  all.touches.insert(all.touches.end(), some.touches.begin(), some.touches.end());
  all.close.insert(all.close.end(), some.close.begin(), some.close.end());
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
  found.knows_close = false;
  PairTester tester(paths, found);
  for (std::size_t path = 0; path < paths.size(); ++path) {
    for (Index v = paths.first(path); v < paths.last(path); ++v) {
      segments.push_back(paths.segment(v));
      starts.push_back(v);
      if (v > paths.first(path)) tester.test_corner(v);
    }
  }
  Array<Index> met;
  const auto record = [&](const exact::ExactPoint& point, std::span<const Index> indices) {
    met.clear();
    for (const Index i : indices) met.push_back(starts[i]);
    if (!point.is_crossing()) {
      const std::size_t touches = found.touches.size();
      add_meeting_at_end(paths, point.rounded, met, found);
      return !stops_at_crossing || found.touches.size() - touches < 2;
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
  RunJoin(const Paths& paths, Contacts& found) : points_(paths.points.data()), tester_(paths, found) {}

  /// How many tests were made since the last call.
  std::size_t take_tests() { return std::exchange(tests_, 0); }

  /// A run that keeps to one way has no contact and no close pair within.
  void test_within(const Run& run) {
    if (run.new_bits == 0 || run.ways != 0) return;
    for (Index v = run.first + 1; v < run.first + run.size; ++v) tester_.test_corner(v);
    if (run.size < 3) return;
    const BoxBlock block = boxes_of(run);
    for (Index j = 2; j < run.size; ++j) test_all(run, block.meeting(block[j]) & ((1U << (j - 1)) - 1), run, j);
  }

  /// The first run must come earlier in the paths.
  void test_between(const Run& first, const Box& first_box, const Run& second) {
    ++tests_;
    const bool follows = first.first + first.size == second.first;
    if ((first.new_bits | second.new_bits) == 0 || (follows && (first.ways & second.ways) != 0)) return;
    if (follows) tester_.test_corner(second.first);
    const BoxBlock of_second = boxes_of(second);
    const unsigned near = of_second.meeting(first_box) & ((1U << second.size) - 1);
    if (near == 0) return;
    const BoxBlock of_first = boxes_of(first);
    for_each_bit(near, [&](std::size_t j) {
      const unsigned others = first.size - static_cast<unsigned>(follows && j == 0);
      test_all(first, of_first.meeting(of_second[j]) & ((1U << others) - 1), second, static_cast<Index>(j));
    });
  }

 private:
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
      tester_.test_pair(run.first + static_cast<Index>(i), other.first + j);
    });
  }

  const Point* points_;
  PairTester tester_;
  std::size_t tests_ = 0;
};

void ContactFinder::cut_into_runs(const Paths& paths, std::span<const std::uint8_t> is_new) {
  runs_.clear();
  boxes_.clear();
  Box whole;
  for (std::size_t path = 0; path < paths.size(); ++path) {
    for (Index first = paths.first(path); first < paths.last(path); first += BoxBlock::width) {
      const Index size = std::min<Index>(BoxBlock::width, paths.last(path) - first);
      unsigned new_bits = is_new.empty() ? 0xFF : 0;
      for (Index i = 0; i < size && !is_new.empty(); ++i) new_bits |= unsigned{is_new[first + i]} << i;
      const auto [box, ways] = extent_of(std::span(paths.points).subspan(first, size + 1));
      runs_.push_back({first, static_cast<std::uint8_t>(size), static_cast<std::uint8_t>(new_bits), ways});
      boxes_.push_back(box);
      extend(whole, box);
    }
  }
  constexpr int least_exponent = -1022;
  contacts_.ulp = whole.empty() ? 0 : std::ldexp(1.0, std::max(std::ilogb(magnitude_of(whole)), least_exponent) - 52);
}

void ContactFinder::drop_runs_far_from_new(const Context& context) {
  new_boxes_.clear();
  for (std::size_t i = 0; i < runs_.size(); ++i) {
    if (runs_[i].new_bits != 0) new_boxes_.push_back(boxes_[i]);
  }
  if (4 * new_boxes_.size() > runs_.size()) return;
  tree_.build(new_boxes_, context);
  std::size_t kept = 0;
  for (std::size_t i = 0; i < runs_.size(); ++i) {
    if (!tree_.may_meet(boxes_[i], [](Index /*run*/) { return true; })) continue;
    runs_[kept] = runs_[i];
    boxes_[kept++] = boxes_[i];
  }
  runs_.resize(kept);
  boxes_.resize(kept);
}

bool ContactFinder::find_by_boxes(const Paths& paths, bool stops_at_crossing, const Context& context) {
  tree_.build(boxes_, context);
  const double ulp = contacts_.ulp;
  search::WorkBudget budget(paths.points.size());
  const Chunks leaves{tree_.leaves(), runs_per_task / BoxBlock::width};
  std::vector<Contacts> others(std::max<std::size_t>(leaves.count(), 1) - 1);
  parallel_for(context, "noding", leaves.count(), [&](std::size_t task) {
    Contacts& found = task == 0 ? contacts_ : others[task - 1];
    if (task > 0) found.ulp = ulp;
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
  if (!is_new.empty()) drop_runs_far_from_new(context);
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
