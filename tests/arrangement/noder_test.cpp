#include "arrangement/noder.hpp"

#include <algorithm>
#include <limits>
#include <map>
#include <set>

#include "arrangement/arrangement.hpp"
#include "support/checkers.hpp"
#include "support/plane_oracle.hpp"
#include "support/shapes.hpp"

namespace gnomon::test {
namespace {

using arrangement::NodedPaths;
using arrangement::Noder;
using arrangement::NodingOptions;
using arrangement::Paths;

constexpr std::size_t tangle_size = 4;

Paths tangle(ShapeSource& source) {
  Paths paths;
  while (paths.size() < tangle_size) {
    paths.add(source.path(1 + source.random().below(paths.size() == 0 ? 11 : 4)));
  }
  return paths;
}

/// So many that all meet each other's boxes, which sends the search for contacts to the sweep.
void add_diagonals(Paths& paths, std::size_t count) {
  for (std::size_t i = 0; i < count; ++i) {
    const auto x = static_cast<double>(100 + i);
    paths.add(Points{{x, 100}, {x + 10'000, 10'100}});
  }
}

/// The first vertices of the segments of the tangle.
std::vector<Index> segment_starts(const Paths& paths) {
  std::vector<Index> starts;
  for (std::size_t path = 0; path < tangle_size; ++path) {
    for (Index v = paths.first(path); v < paths.last(path); ++v) starts.push_back(v);
  }
  return starts;
}

void expect_meet_only_at_nodes(const NodedPaths& noded) {
  const std::vector<Index> starts = segment_starts(noded);
  for (const Index s : starts) {
    for (const Index t : starts) {
      const Segment other = noded.segment(t);
      ASSERT_FALSE(s < t && oracle::cross(noded.segment(s), other)) << "segments " << s << " and " << t;
      for (const Index v : {s, s + 1}) {
        if (v == t || v == t + 1 || !oracle::is_on(other, noded.points[v])) continue;
        ASSERT_TRUE(noded.points[v] == other.from || noded.points[v] == other.to) << v << " lies inside " << t;
        ASSERT_NE(noded.is_node[v], 0) << noded.points[v];
      }
    }
  }
}

void expect_follows_input(const NodedPaths& noded, const Paths& input, const NodingOptions& options, bool may_move) {
  ASSERT_EQ(noded.size(), input.size());
  std::vector<Segment> segments;
  for (const Index v : segment_starts(input)) segments.push_back(input.segment(v));
  segments.push_back(input.segment(input.first(input.size() - 1)));
  const double reach = std::max(16 * oracle::largest_ulp(segments), 0.7072 * options.grid_size);
  for (std::size_t path = 0; path < tangle_size; ++path) {
    for (Index v = noded.first(path); v <= noded.last(path); ++v) {
      const Index source = noded.sources[v];
      ASSERT_TRUE(input.first(path) <= source && source <= input.last(path));
      const Segment segment{input.points[source], input.points[std::min(source + 1, input.last(path))]};
      ASSERT_LE(oracle::distance_to({&segment, 1}, noded.points[v]), reach);
      const bool is_from_input = v == 0 || noded.sources[v - 1] != source;
      ASSERT_TRUE(may_move || !is_from_input || noded.points[v] == segment.from);
    }
  }
}

void expect_noded(const Paths& input, const NodingOptions& options) {
  Noder noder;
  const NodedPaths& noded = noder.node(input, options, {});
  expect_meet_only_at_nodes(noded);
  expect_follows_input(noded, input, options, options.grid_size > 0 || noder.used_last_resort());
}

/// Each segment must be cut once at every end and crossing on it, in order.
void expect_noded_exactly(const Paths& input) {
  Noder noder;
  const NodedPaths& noded = noder.node(input, {.is_exact = true}, {});
  std::map<Index, std::vector<oracle::Vector>> cuts;
  for (const Index v : segment_starts(noded)) {
    const exact::ExactPoint p = noded.exact_point(v);
    cuts[noded.sources[v]].push_back(p.is_crossing() ? oracle::crossing(*p.first, *p.second)
                                                     : oracle::coordinates(p.rounded));
  }
  for (const Index s : segment_starts(input)) {
    const Segment segment = input.segment(s);
    std::set<oracle::Vector> places{oracle::coordinates(segment.from)};
    for (const Index t : segment_starts(input)) {
      if (oracle::cross(segment, input.segment(t))) places.insert(oracle::crossing(segment, input.segment(t)));
      for (const Point end : {input.points[t], input.points[t + 1]}) {
        if (end != segment.to && oracle::is_on(segment, end)) places.insert(oracle::coordinates(end));
      }
    }
    if (segment.to < segment.from) std::ranges::reverse(cuts[s]);
    ASSERT_TRUE(std::ranges::equal(cuts[s], places)) << segment.from << " to " << segment.to;
  }
}

TEST(Noder, LeavesSegmentsThatMeetOnlyAtNodes) {
  for_each_shape_source(case_count(2000), [](ShapeSource& source) { expect_noded(tangle(source), {}); });
}

TEST(Noder, TheLastResortNeedsNoRounds) {
  for_each_shape_source(case_count(1000), [](ShapeSource& source) { expect_noded(tangle(source), {.max_rounds = 0}); });
  Paths cross;
  cross.add(Points{{0, 0}, {1, 1}, {1, 0}, {0, 0.3}});
  Noder noder;
  noder.node(cross, {.max_rounds = 0}, {});
  EXPECT_TRUE(noder.used_last_resort());
  noder.node(cross, {}, {});
  EXPECT_FALSE(noder.used_last_resort());
  EXPECT_EQ(noder.rounds(), 1U);
}

TEST(Noder, TheLastResortTakesTheLargestDouble) {
  constexpr double most = std::numeric_limits<double>::max();
  Paths paths;
  while (paths.size() < tangle_size) paths.add(Points{{-most, -most}, {most, most}, {most, 0}, {-most, most / 3}});
  expect_noded(paths, {.max_rounds = 0});
}

TEST(Noder, SnapsToAGrid) {
  using enum Family;
  for_each_shape_source({scattered, integers, tenths, concurrent}, case_count(1000), [](ShapeSource& source) {
    expect_noded(tangle(source), {.grid_size = std::array{2.0, 0.25, 0.2, 0.1, 0.03}[source.random().below(5)]});
  });
}

TEST(Noder, CutsAtUnroundedCrossings) {
  for_each_shape_source(case_count(1000) / 5, [](ShapeSource& source) { expect_noded_exactly(tangle(source)); });
}

TEST(Noder, SweepsPastLongParallelDiagonals) {
  using enum Family;
  const std::vector families{integers, tenths, coincident, concurrent, crowded, subnormal, octilinear};
  for_each_shape_source(families, case_count(1000) / 20, [](ShapeSource& source) {
    Paths paths = tangle(source);
    add_diagonals(paths, 500);
    expect_noded(paths, {});
    expect_noded_exactly(paths);
  });
}

TEST(Noder, CutsEveryOneOfManyDiagonals) {
  constexpr std::size_t count = 5000;
  Paths paths;
  add_diagonals(paths, count);
  for (const double y : {1000.1, 2000.3, 3000.7}) paths.add(Points{{0, y}, {20'000, y + 1}});
  Noder noder;
  arrangement::Arrangement graph;
  graph.build(noder.node(paths, {}, {}), {});
  EXPECT_EQ(graph.node_count(), 5 * count + 6);
  EXPECT_EQ(graph.face_count(), 2 * (count - 1) + 1);
}

}  // namespace
}  // namespace gnomon::test
