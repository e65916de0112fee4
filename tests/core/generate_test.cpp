#include "gnomon/core/generate.hpp"

#include <algorithm>
#include <cmath>
#include <functional>

#include "support/checkers.hpp"
#include "support/contracts.hpp"

namespace gnomon::test {
namespace {

using enum Distribution;

double share(Distribution distribution, const std::function<bool(Point)>& holds) {
  constexpr std::size_t count = 20'000;
  return static_cast<double>(std::ranges::count_if(generate(count, {distribution}), holds)) / count;
}

double radius(Point p) { return std::hypot(p.x, p.y); }

TEST(Generate, FillsEachShapeEvenly) {
  EXPECT_EQ(share(square, [](Point p) { return std::min(p.x, p.y) >= 0 && std::max(p.x, p.y) < 1; }), 1);
  EXPECT_NEAR(share(square, [](Point p) { return p.x < 0.5 && p.y > 0.6; }), 0.2, 0.015);
  EXPECT_EQ(share(disc, [](Point p) { return radius(p) <= 1; }), 1);
  EXPECT_NEAR(share(disc, [](Point p) { return radius(p) < 0.5; }), 0.25, 0.015);
  EXPECT_EQ(share(circle, [](Point p) { return std::abs(radius(p) - 1) <= 0x1p-51; }), 1);
  EXPECT_NEAR(share(circle, [](Point p) { return p.x < -0.5; }), 1.0 / 3, 0.015);
}

TEST(Generate, GoesThroughAGridRowByRow) {
  EXPECT_EQ(generate(5, {grid}), (Array<Point>{{0, 0}, {1, 0}, {2, 0}, {0, 1}, {1, 1}}));
}

TEST(Generate, CrowdsClustersIntoLittleOfTheSquare) {
  Points cells;
  for (const Point p : generate(20'000, {clusters})) cells.push_back({std::floor(50 * p.x), std::floor(50 * p.y)});
  const std::size_t occupied = sorted_distinct(cells).size();
  EXPECT_TRUE(occupied > 20 && occupied < 50 * 50 / 5) << occupied;
}

TEST(Generate, DependsOnTheSeedAndNotOnTheThreads) {
  for (const Distribution distribution : {square, disc, circle, clusters}) {
    const Array<Point> serial = generate(parallel_size, {distribution, 1}, {.threads = 1});
    EXPECT_TRUE(same_bytes(generate(parallel_size, {distribution, 1}, {.threads = 2}), serial));
    EXPECT_TRUE(same_bytes(generate(parallel_size, {distribution, 1}, {.threads = 5}), serial));
    EXPECT_NE(generate(parallel_size, {distribution, 2})[0], serial[0]);
  }
}

// Seed 0 starts SplitMix64 from the state 0, whose first outputs are well known.
TEST(Generate, GivesTheSameBitsOnEveryPlatform) {
  const auto fraction = [](std::uint64_t bits) { return std::ldexp(static_cast<double>(bits >> 11U), -53); };
  EXPECT_EQ(generate(1)[0], (Point{fraction(0xe220a8397b1dcdafU), fraction(0x6e789e6aa1b965f4U)}));
}

TEST(Generate, TakesAnyCountUpToTheLimit) {
  EXPECT_TRUE(generate(0, {grid}).empty());
  EXPECT_THROW(generate(max_elements + 1), LimitExceeded);
}

TEST(Generate, ReportsProgressAndCanBeCancelled) {
  expect_obeys_context([](const Context& context) { generate(2 * parallel_size, {}, context); });
}

}  // namespace
}  // namespace gnomon::test
