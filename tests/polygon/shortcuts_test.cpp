// The two places where a margin stands in for checking the rounded result, tried on both sides of their margins.

#include <cmath>
#include <numbers>

#include "polygon/boolean_checks.hpp"
#include "polygon/small_boolean.hpp"
#include "support/contracts.hpp"

namespace gnomon::test {
namespace {

double between(Random& random, double low, double high) { return low + (high - low) * random.fraction(); }

/// A simple ring about a point near the origin, running either way.
Points star(Random& random) {
  Points ring(3 + random.below(14));
  const Point center{random.fraction(), random.fraction()};
  const double size = between(random, 0.1, 2);
  const double step = (random.below(2) == 0 ? 2 : -2) * std::numbers::pi / static_cast<double>(ring.size());
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const double angle = step * (static_cast<double>(i) + between(random, 0.3, 0.7));
    const double radius = size * between(random, 0.2, 1);
    ring[i] = {center.x + radius * std::cos(angle), center.y + radius * std::sin(angle)};
  }
  return ring;
}

/// Moves a vertex to within some power of two of a vertex or an edge of `other`.
void crowd(Points& ring, const Points& other, Random& random) {
  const std::size_t i = random.below(other.size());
  const Point from = other[i];
  const Point to = other[(i + 1) % other.size()];
  const double along = random.below(2) == 0 ? 0 : random.fraction();
  const double gap = std::ldexp(1.0, -static_cast<int>(random.below(56)));
  ring[random.below(ring.size())] = {std::lerp(from.x, to.x, along) + between(random, -gap, gap),
                                     std::lerp(from.y, to.y, along) + between(random, -gap, gap)};
}

std::array<Geometry, 2> crowded_pair(Random& random, std::size_t moves) {
  std::array rings{star(random), star(random)};
  for (std::size_t i = 0; i < moves; ++i) crowd(rings[random.below(2)], Points(rings[random.below(2)]), random);
  const double offset = random.below(3) == 0 ? 6'543'210.9 : 0;
  for (Points& ring : rings) {
    for (Point& p : ring) p = {p.x + offset, p.y - offset};
  }
  return {Geometry::polygon(rings[0]), Geometry::polygon(rings[1])};
}

Geometry by_engine(polygon::Boolean boolean, const Geometry& a, const Geometry& b) {
  const auto engine = polygon::BooleanEngine::lease();
  engine->operands().add(a, 0);
  engine->operands().add(b, 1);
  return engine->run(boolean, {}, GeometryType::polygon, {});
}

TEST(SmallBoolean, GivesWhatTheEngineGivesOnEveryVectorTarget) {
  for_each_vector_target([] {
    const std::size_t cases = case_count(4000) / 2;
    std::size_t taken = 0;
    for (std::size_t seed = 0; seed < cases; ++seed) {
      Random random(seed);
      const auto [a, b] = crowded_pair(random, seed % 3);
      const auto boolean = static_cast<polygon::Boolean>(boolean_operations[random.below(4)].table);
      GeometryBuilder builder;
      if (!polygon::try_small_boolean(boolean, a.points(), b.points(), builder)) continue;
      ++taken;
      const Geometry quick = builder.finish()[0];
      const Geometry general = by_engine(boolean, a, b);
      ASSERT_TRUE(have_same_segments(quick, general)) << "seed " << seed;
      ASSERT_EQ(quick.type(), general.type()) << "seed " << seed;
      ASSERT_EQ(oracle::signed_area(quick), oracle::signed_area(general)) << "seed " << seed;
    }
    EXPECT_GT(taken, cases / 4);
    EXPECT_LT(taken, cases);
  });
}

TEST(Boolean, IsValidWhateverTheGapsAndAngles) {
  for (std::size_t seed = 0; seed < case_count(4000); ++seed) {
    Random random(seed);
    const auto [a, b] = crowded_pair(random, seed % 9);
    const BooleanOperation& operation = boolean_operations[random.below(4)];
    ASSERT_TRUE(is_boolean(operation(a, b), operation, a, b, random)) << "seed " << seed;
  }
}

// The outline keeps going right, and yet the crossings near the tip round onto one upright line.
TEST(Boolean, RoundsAnUprightSpikeOfTwoUlps) {
  const Geometry spike =
      Geometry::polygon(Points{{0, 0}, {1, 0}, {nudged(1, 1), 8}, {nudged(1, 2), 0}, {2, 0}, {2, -1}});
  const Geometry bar = rectangle(0.5, 6, 1.5, 7);
  Random random(0);
  for (const BooleanOperation& operation : boolean_operations) {
    EXPECT_TRUE(is_boolean(operation(spike, bar), operation, spike, bar, random));
  }
}

}  // namespace
}  // namespace gnomon::test
