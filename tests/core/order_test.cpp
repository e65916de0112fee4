#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>
#include <vector>

#include "core/lexicographic_sort.hpp"
#include "core/partition.hpp"
#include "gnomon/core/bounds.hpp"
#include "gnomon/core/spatial_order.hpp"
#include "support/checkers.hpp"
#include "support/contracts.hpp"

namespace gnomon::test {
namespace {

Array<Index> identity(std::size_t size) {
  Array<Index> order(size);
  std::iota(order.begin(), order.end(), Index{0});
  return order;
}

Array<Index> sorted(Array<Index> indices) {
  std::ranges::sort(indices);
  return indices;
}

double path_length(const Points& path) {
  double sum = 0;
  for (std::size_t i = 1; i < path.size(); ++i) sum += std::hypot(path[i].x - path[i - 1].x, path[i].y - path[i - 1].y);
  return sum;
}

void expect_canonical_order(const Points& points) {
  const Array<Index> order = hilbert_order(points);
  ASSERT_EQ(sorted(order), identity(points.size()));
  const Points other = shuffled(points);
  EXPECT_EQ(pick(other, hilbert_order(other)), pick(points, order));
  const auto are_swapped_twins = [&](Index a, Index b) { return points[a] == points[b] && a > b; };
  EXPECT_EQ(std::ranges::adjacent_find(order, are_swapped_twins), order.end());
}

TEST(HilbertOrder, Guarantee1IsAPermutationThatIgnoresTheInputsOrder) {
  for_each_point_set({3, 10, 1000}, expect_canonical_order);
  for_each_large_point_set(expect_canonical_order);
}

TEST(HilbertOrder, Guarantee2StepsBetweenAdjacentGridPoints) {
  for (std::size_t side = 2; side <= 512; side *= 2) {
    const Points points = shuffled(point_set("grid", side * side));
    const Points path = pick(points, hilbert_order(points));
    EXPECT_EQ(path.front(), (Point{0, 0}));
    EXPECT_EQ(path.back(), (Point{static_cast<double>(side - 1), 0}));
    EXPECT_EQ(path_length(path), static_cast<double>(side * side - 1));
  }
}

// Through n random points of the unit square the curve is about sqrt(n) long, and a random order about n / 2.
TEST(HilbertOrder, Guarantee3KeepsTheLocalityOfAClusterBesideFarOutliers) {
  Points points = point_set("uniform", 10'000);
  points.insert(points.end(), {{1e9, 1e9}, {-1e300, 1e100}, {1.7e308, -1.7e308}, {-1.7e308, 1.7e308}});
  Points path = pick(points, hilbert_order(points));
  std::erase_if(path, [](Point p) { return std::abs(p.x) > 1; });
  EXPECT_LT(path_length(path), 120);
}

/// The lengths of the runs that go alternately forwards and backwards along the curve, from the last to the first.
std::vector<double> round_sizes(const Array<Index>& order, const Array<Index>& curve) {
  std::vector<Index> rank(curve.size());
  for (Index i = 0; i < curve.size(); ++i) rank[curve[i]] = i;
  std::vector<double> sizes{1};
  for (std::size_t i = order.size() - 1; i > 0; --i) {
    const bool is_forwards = rank[order[i - 1]] < rank[order[i]];
    if (is_forwards != (sizes.size() % 2 == 1)) sizes.push_back(0);
    ++sizes.back();
  }
  return sizes;
}

TEST(BrioOrder, Guarantee1IsAPermutationThatDependsOnTheSeed) {
  for_each_point_set({3, 10, 1000},
                     [](const Points& points) { EXPECT_EQ(sorted(brio_order(points)), identity(points.size())); });
  const Points points = point_set("uniform", 100);
  EXPECT_EQ(brio_order(points, {.seed = 7}), brio_order(points, {.seed = 7}));
  EXPECT_NE(brio_order(points, {.seed = 7}), brio_order(points, {.seed = 8}));
}

TEST(BrioOrder, Guarantees1And2RoundsDoubleAndAlternateAlongTheCurve) {
  const Points points = point_set("uniform", parallel_size);
  const std::vector<double> sizes = round_sizes(brio_order(points), hilbert_order(points));
  ASSERT_TRUE(sizes.size() >= 12 && sizes.size() <= 16) << sizes.size();
  double expected = parallel_size;
  for (const double size : std::span(sizes).first(10)) {
    expected /= 2;
    EXPECT_NEAR(size, expected, 4 * std::sqrt(expected));
  }
}

TEST(SpatialOrder, IsTheSameForAnyNumberOfThreads) {
  for (const char* name : {"uniform", "duplicates", "clusters"}) {
    const Points points = point_set(name, 2 * parallel_size);
    for (const unsigned count : {2U, 5U}) {
      EXPECT_EQ(hilbert_order(points, {.threads = count}), hilbert_order(points, {.threads = 1}));
      EXPECT_EQ(brio_order(points, {}, {.threads = count}), brio_order(points, {}, {.threads = 1}));
    }
  }
}

TEST(SpatialOrder, RefusesPointsThatAreNotFinite) {
  expect_refuses_non_finite_points([](const Points& points) { hilbert_order(points); });
  expect_refuses_non_finite_points([](const Points& points) { brio_order(points); });
}

TEST(SpatialOrder, ReportsProgressAndCanBeCancelled) {
  const Points points = point_set("uniform", parallel_size);
  expect_obeys_context([&](const Context& context) { hilbert_order(points, context); });
  expect_obeys_context([&](const Context& context) { brio_order(points, {}, context); });
}

TEST(LexicographicSort, AgreesWithAStableSort) {
  for_each_point_set({24, 25, 3000, 17'000}, [](const Points& points) {
    Array<Index> expected = identity(points.size());
    std::ranges::sort(expected, {}, [&](Index i) { return std::pair(points[i], i); });
    PointBuffer result(points.size());
    lexicographic_sort({points}, result.view());
    EXPECT_EQ(result.ids, expected);
    EXPECT_TRUE(same_bytes(result.points, pick(points, expected)));
  });
}

/// Checks the subtree of `node`, which has the cells from `first` up to `end`.
void expect_separated(const Partition& cuts, std::span<const Point> points, std::size_t node, std::size_t first,
                      std::size_t end) {
  if (end - first < 2) return;
  const std::size_t middle = (first + end) / 2;
  const auto box = [&](std::size_t a, std::size_t b) {
    return bounds(points.subspan(cuts.offsets[a], cuts.offsets[b] - cuts.offsets[a]));
  };
  const Box low = box(first, middle);
  const Box high = box(middle, end);
  EXPECT_TRUE(cuts.axes[node] == Axis::x ? low.max.x < high.min.x : low.max.y < high.min.y);
  EXPECT_TRUE(high.empty() || (low.min < low.max && high.min < high.max));
  expect_separated(cuts, points, 2 * node, first, middle);
  expect_separated(cuts, points, 2 * node + 1, middle, end);
}

TEST(Partition, SeparatesChildrenStrictlyAndGivesEachTwoDistinctPoints) {
  for_each_point_set({9, 3000}, [](const Points& points) {
    if (points.empty()) return;
    PointBuffer result(points.size());
    const Partition cuts = partition({points}, result.view(), 100, {});
    ASSERT_EQ(sorted(result.ids), identity(points.size()));
    EXPECT_TRUE(same_bytes(result.points, pick(points, result.ids)));
    expect_separated(cuts, result.points, 1, 0, cuts.cells());
  });
}

}  // namespace
}  // namespace gnomon::test
