#include "gnomon/exact/circumcenter.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <vector>

#include "cases.hpp"
#include "exact/construction.hpp"
#include "support/checkers.hpp"
#include "support/contracts.hpp"
#include "support/oracle.hpp"

namespace gnomon::test {
namespace {

using oracle::Rational;
using Coordinates = std::vector<double>;

Coordinates coordinates(const std::optional<Point>& p) { return p ? Coordinates{p->x, p->y} : Coordinates{}; }
Coordinates coordinates(const std::optional<Point3>& p) { return p ? Coordinates{p->x, p->y, p->z} : Coordinates{}; }

struct Outcomes {
  int flat = 0;
  int too_far = 0;
  int found = 0;
};

template <class... Corners>
testing::AssertionResult has_nearest_center(Outcomes& outcomes, Corners... corners) {
  Coordinates expected;
  for (const Rational& value : oracle::circumcenter({oracle::coordinates(corners)...}).value_or(oracle::Vector{})) {
    expected.push_back(oracle::nearest(value) + 0.0);
  }
  const bool is_too_far = std::ranges::any_of(expected, [](double value) { return std::isinf(value); });
  ++(is_too_far ? outcomes.too_far : expected.empty() ? outcomes.flat : outcomes.found);
  try {
    const Coordinates found = coordinates(circumcenter(corners...));
    return testing::AssertionResult(!is_too_far && same_bytes(found, expected));
  } catch (const LimitExceeded&) {
    return testing::AssertionResult(is_too_far);
  }
}

TEST(Circumcenter, OfATriangleIsCorrectlyRounded) {
  Outcomes outcomes;
  for (const PlanarCase& p : planar_cases()) ASSERT_TRUE(has_nearest_center(outcomes, p[0], p[1], p[2])) << text_of(p);
  EXPECT_GT(std::min({outcomes.flat, outcomes.too_far, outcomes.found}), 100);
}

TEST(Circumcenter, OfATetrahedronIsCorrectlyRounded) {
  Outcomes outcomes;
  for (const SpatialCase& p : spatial_cases()) {
    ASSERT_TRUE(has_nearest_center(outcomes, p[0], p[1], p[2], p[3])) << text_of(p);
  }
  EXPECT_GT(std::min({outcomes.flat, outcomes.too_far, outcomes.found}), 30);
}

TEST(Circumcenter, RoundsATieToEven) {
  constexpr double ulp = 0x1p-52;
  EXPECT_EQ(circumcenter({1, 0}, {1 + ulp, 0}, {1, 2}), (Point{1, 1}));
  EXPECT_EQ(circumcenter({1 + ulp, 0}, {1 + 2 * ulp, 0}, {1 + ulp, 2}), (Point{1 + 2 * ulp, 1}));
}

TEST(Circumcenter, RefusesPointsThatAreNotFinite) {
  EXPECT_TRUE(refuses([] { circumcenter({0, 0}, {1, NAN}, {0, 1}); }, "point 1 is not finite", 1));
  EXPECT_TRUE(refuses([] { circumcenter({0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, HUGE_VAL}); }, "not finite", 3));
}

/// A fraction of degree 3 over degree 2 that cancels often.
template <class Number>
std::array<Number, 2> fraction_of(const PlanarCase& points) {
  const auto [a, b, c, d] = points;
  const Number first = (Number(a.x) - Number(c.x)) * (Number(b.y) - Number(c.y));
  const Number second = (Number(a.y) - Number(c.y)) * (Number(b.x) - Number(c.x));
  return {first * Number(d.x) - second * Number(d.y), first - second};
}

bool encloses(const exact::Estimate& estimate, const Rational& truth) {
  if (!std::isfinite(estimate.most())) return true;
  return abs(truth - estimate.high - estimate.low) <= Rational(estimate.error) * (1 + 0x1p-20);
}

TEST(Construction, IsCorrectlyRoundedInEachTier) {
  int certain = 0;
  for (const PlanarCase& points : planar_cases()) {
    const auto [top, bottom] = fraction_of<Rational>(points);
    const auto estimates = fraction_of<exact::Estimate>(points);
    ASSERT_TRUE(encloses(estimates[0], top) && encloses(estimates[1], bottom)) << text_of(points);
    const std::optional<double> quick = nearest_quotient(estimates[0], estimates[1]);
    ASSERT_TRUE(bottom != 0 || !quick) << text_of(points);
    if (bottom == 0) continue;
    const double expected = oracle::nearest(top / bottom);
    const auto big = fraction_of<exact::Dyadic>(points);
    ASSERT_EQ(nearest_quotient(big[0], big[1]), expected) << text_of(points);
    ASSERT_EQ(quick.value_or(expected), expected) << text_of(points);
    certain += quick ? 1 : 0;
  }
  EXPECT_GT(certain, 3000);
}

// The processor's division is correctly rounded, at the ends of the range too.
TEST(Construction, BigNumbersAndTheOracleRoundAsTheProcessorDoes) {
  using Limits = std::numeric_limits<double>;
  constexpr double least = Limits::denorm_min();
  constexpr std::array values{least,       -3 * least, 5 * least, Limits::min(), 0.1,
                              1 - 0x1p-53, 1.0,        2.0,       -3.0,          Limits::max()};
  for (const double a : values) {
    for (const double b : values) {
      EXPECT_EQ(nearest_quotient(exact::Dyadic(a), exact::Dyadic(b)), a / b) << a << " / " << b;
      EXPECT_EQ(oracle::nearest(Rational(a) / b), a / b) << a << " / " << b;
    }
  }
}

}  // namespace
}  // namespace gnomon::test
