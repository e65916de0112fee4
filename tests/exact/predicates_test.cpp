#include "gnomon/exact/predicates.hpp"

#include <array>
#include <cmath>
#include <optional>

#include "cases.hpp"
#include "exact/signs.hpp"
#include "exact/tiers.hpp"
#include "support/contracts.hpp"
#include "support/oracle.hpp"

namespace gnomon::test {
namespace {

constexpr std::array tier_names{"filter", "integers", "expansions", "big numbers"};

/// How often a tier answered -1, 0 and 1 where the filter could not; for the filter itself, at all.
using Tally = std::array<std::array<int, 3>, tier_names.size()>;

template <class Formula, class Differences>
testing::AssertionResult every_tier_gives(int expected, const Differences& differences, Tally& tally) {
  const std::array<std::optional<int>, 4> signs{
      exact::sign_by_filter<Formula>(differences), exact::sign_by_integers<Formula>(differences),
      exact::sign_by_expansions<Formula>(differences), exact::sign_by_big_numbers<Formula>(differences)};
  for (std::size_t tier = 0; tier < signs.size(); ++tier) {
    if (signs[tier].value_or(expected) != expected) return testing::AssertionFailure() << "by " << tier_names[tier];
    if (signs[tier] && (tier == 0 || !signs[0])) ++tally[tier][expected < 0 ? 0 : expected == 0 ? 1 : 2];
  }
  return testing::AssertionSuccess();
}

void expect_every_tier_was_needed(const Tally& tally) {
  for (std::size_t tier = 0; tier < tally.size(); ++tier) {
    const auto [negative, zero, positive] = tally[tier];
    EXPECT_GT(std::min(negative, positive), 100) << tier_names[tier];
    EXPECT_TRUE(tier == 0 ? zero == 0 : zero > 300) << tier_names[tier] << " found " << zero << " zeros";
  }
}

TEST(Orientation, IsExactInEveryTier) {
  Tally tally{};
  for (const PlanarCase& points : planar_cases()) {
    const auto [a, b, c, unused] = points;
    const int sign = oracle::orientation(a, b, c);
    ASSERT_TRUE(every_tier_gives<exact::Orientation>(sign, exact::Orientation::differences(a, b, c), tally))
        << text_of(points);
    ASSERT_EQ(orientation(a, b, c), sign) << text_of(points);
    ASSERT_EQ(orientation(c, b, a), -sign) << text_of(points);
    ASSERT_EQ(exact::orientation(b, c, a), sign) << text_of(points);
  }
  expect_every_tier_was_needed(tally);
}

TEST(InCircle, IsExactInEveryTier) {
  Tally tally{};
  for (const PlanarCase& points : planar_cases()) {
    const auto [a, b, c, d] = points;
    const int sign = oracle::in_circle(a, b, c, d);
    ASSERT_TRUE(every_tier_gives<exact::InCircle>(sign, exact::InCircle::differences(a, b, c, d), tally))
        << text_of(points);
    ASSERT_EQ(in_circle(a, b, c, d), sign) << text_of(points);
    ASSERT_EQ(in_circle(d, b, c, a), -sign) << text_of(points);
    ASSERT_EQ(exact::in_circle(b, a, d, c), sign) << text_of(points);
  }
  expect_every_tier_was_needed(tally);
}

TEST(Orientation3, IsExactInEveryTier) {
  Tally tally{};
  for (const SpatialCase& points : spatial_cases()) {
    const auto [a, b, c, d, unused] = points;
    const int sign = oracle::orientation(a, b, c, d);
    ASSERT_TRUE(every_tier_gives<exact::Orientation3>(sign, exact::Orientation3::differences(a, b, c, d), tally))
        << text_of(points);
    ASSERT_EQ(orientation(a, b, c, d), sign) << text_of(points);
    ASSERT_EQ(orientation(d, b, c, a), -sign) << text_of(points);
  }
  expect_every_tier_was_needed(tally);
}

TEST(InSphere, IsExactInEveryTier) {
  Tally tally{};
  for (const SpatialCase& points : spatial_cases()) {
    const auto [a, b, c, d, e] = points;
    const int sign = oracle::in_sphere(a, b, c, d, e);
    ASSERT_TRUE(every_tier_gives<exact::InSphere>(sign, exact::InSphere::differences(a, b, c, d, e), tally))
        << text_of(points);
    ASSERT_EQ(in_sphere(a, b, c, d, e), sign) << text_of(points);
    ASSERT_EQ(in_sphere(e, b, c, d, a), -sign) << text_of(points);
  }
  expect_every_tier_was_needed(tally);
}

// Plain doubles get most of this window wrong (Kettner, Mehlhorn, Pion, Schirra and Yap 2008).
TEST(Orientation, IsExactUlpByUlpNearALine) {
  for (int i = 0; i < 128; ++i) {
    for (int j = 0; j < 128; ++j) {
      ASSERT_EQ(orientation({12, 12}, {24, 24}, {0.5 + i * 0x1p-53, 0.5 + j * 0x1p-53}), (j > i) - (j < i));
    }
  }
}

TEST(Predicates, FollowTheirSignConventions) {
  EXPECT_EQ(orientation({0, 0}, {1, 0}, {0, 1}), 1);
  EXPECT_EQ(in_circle({0, 0}, {2, 0}, {0, 2}, {1, 1}), 1);
  EXPECT_EQ(in_circle({0, 0}, {2, 0}, {0, 2}, {3, 3}), -1);
  EXPECT_EQ(in_sphere({2, 0, 0}, {0, 2, 0}, {0, 0, 2}, {0, 0, 0}, {1, 1, 1}), 1);
  EXPECT_EQ(in_sphere({2, 0, 0}, {0, 2, 0}, {0, 0, 2}, {0, 0, 0}, {3, 3, 3}), -1);
}

// From O'Rourke 1998, Figure 1.21 and Equations 4.7 to 4.10.
TEST(Orientation3, MatchesTheTextbook) {
  EXPECT_EQ(orientation({1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {0, 0, 0}), 1);
  EXPECT_EQ(orientation({0, 0, 10}, {10, 10, 0}, {0, 10, 10}, {10, 10, 10}), -1);
  EXPECT_EQ(orientation({512, 512, 512}, {512, -512, -512}, {-512, 512, -512}, {-512, -512, 512}), 1);
  for (const double c : {200'001.0, 800'000'001.0}) {
    EXPECT_EQ(orientation({3 * c, 0, 0}, {0, 3 * c, 0}, {0, 0, 3 * c}, {c, c, c}), 0);
  }
}

TEST(Predicates, RefuseEachCoordinateThatIsNotFinite) {
  for (const double bad : {std::nan(""), HUGE_VAL, -HUGE_VAL}) {
    for (std::size_t i = 0; i < 15; ++i) {
      SpatialCase p{{{0, 0, 1}, {5, 1, 2}, {2, 7, 4}, {3, 3, 9}, {1, 2, 3}}};
      const std::size_t at = i / 3;
      p[at].*std::array{&Point3::x, &Point3::y, &Point3::z}[i % 3] = bad;
      const auto flat = [&](std::size_t k) { return Point{p[k].x, p[k].y}; };
      const bool is_z = i % 3 == 2;
      EXPECT_TRUE(refuses([&] { in_sphere(p[0], p[1], p[2], p[3], p[4]); }, "not finite", at));
      EXPECT_TRUE(at > 3 || refuses([&] { orientation(p[0], p[1], p[2], p[3]); }, "not finite", at));
      EXPECT_TRUE(is_z || at > 3 || refuses([&] { in_circle(flat(0), flat(1), flat(2), flat(3)); }, "not finite", at));
      EXPECT_TRUE(is_z || at > 2 || refuses([&] { orientation(flat(0), flat(1), flat(2)); }, "not finite", at));
    }
  }
}

}  // namespace
}  // namespace gnomon::test
