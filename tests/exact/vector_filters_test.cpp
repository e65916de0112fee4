#include <algorithm>
#include <bit>
#include <cmath>
#include <functional>
#include <tuple>
#include <vector>

#include "cases.hpp"
#include "core/random.hpp"
#include "exact/batch.hpp"
#include "exact/interior_filter.hpp"
#include "gnomon/convex/convex_hull.hpp"
#include "support/checkers.hpp"
#include "support/contracts.hpp"
#include "support/oracle.hpp"

namespace gnomon::test {
namespace {

using exact::InteriorFilter;
using exact::TriangleBatch;

/// A counter-clockwise triangle and another point, with the exact answers.
struct Question {
  PlanarCase points;
  bool is_inside;
  std::array<int, 3> sides;
};

using Questions = std::vector<Question>;

Questions questions_of(const std::vector<PlanarCase>& cases) {
  Questions questions;
  for (auto [a, b, c, p] : cases) {
    const int turn = oracle::orientation(a, b, c);
    if (turn == 0 || p == a || p == b || p == c) continue;
    if (turn < 0) std::swap(a, b);
    questions.push_back({{a, b, c, p},
                         oracle::is_inside_circle(a, b, c, p),
                         {oracle::orientation(b, c, p), oracle::orientation(c, a, p), oracle::orientation(a, b, p)}});
  }
  return questions;
}

Questions random_questions(const Points& points) {
  Random random(0);
  std::vector<PlanarCase> cases(points.size() < 4 ? 0 : 1500);
  for (PlanarCase& drawn : cases) std::ranges::generate(drawn, [&] { return points[random.below(points.size())]; });
  return questions_of(cases);
}

enum class Asking : std::uint8_t { circles, circles_and_sides };

/// Expects each answer of one batch to be true, and returns how many questions it left open.
int ask(TriangleBatch& batch, std::span<const Question> questions, Asking asking, double step) {
  for (std::size_t i = 0; i < questions.size(); ++i) {
    std::tie(batch.a[i], batch.b[i], batch.c[i], batch.p[i]) = std::tuple_cat(questions[i].points);
  }
  const auto [inside, open] = asking == Asking::circles ? batch.filter_circles(questions.size(), step)
                                                        : batch.filter_circles_and_sides(questions.size());
  EXPECT_EQ(inside & open, 0U);
  EXPECT_LE(static_cast<std::size_t>(std::bit_width(inside | open)), questions.size());
  for (std::size_t i = 0; i < questions.size(); ++i) {
    if ((open >> i) % 2 == 1) continue;
    const Question& question = questions[i];
    const bool is_inside = (inside >> i) % 2 == 1;
    const bool names_exit = asking == Asking::circles_and_sides && !is_inside;
    EXPECT_TRUE(names_exit ? question.sides.at(batch.exits[i]) < 0 : is_inside == question.is_inside)
        << text_of(question.points);
  }
  return std::popcount(open);
}

/// Asks in batches of every size on every target, and expects the share left open to lie in a range.
void expect_open_share(std::span<const Question> questions, Asking asking, double least, double most, double step = 0) {
  const auto total = static_cast<double>(questions.size());
  for_each_vector_target([&] {
    TriangleBatch batch;
    int open = 0;
    for (std::size_t first = 0, count = 0; first < questions.size(); first += count) {
      count = std::min(count % TriangleBatch::capacity + 1, questions.size() - first);
      open += ask(batch, questions.subspan(first, count), asking, step);
    }
    EXPECT_TRUE(least * total <= open && open <= most * total) << open << " of " << total;
  });
}

constexpr std::array askings{Asking::circles, Asking::circles_and_sides};

TEST(TriangleBatch, IsNeverWrong) {
  const Questions questions = questions_of(planar_cases());
  for (const Asking asking : askings) expect_open_share(questions, asking, 0.1, 0.9);
}

TEST(TriangleBatch, LeavesLittleOpenInGeneralPosition) {
  for (const char* name : {"uniform", "map offsets"}) {
    const Questions questions = random_questions(point_set(name, 3000));
    for (const Asking asking : askings) expect_open_share(questions, asking, 0, 0.001);
  }
}

TEST(TriangleBatch, LeavesNaNOpen) {
  Questions questions(8, {{{{0, 0}, {4, 0}, {0, 4}, {9, -1}}}, false, {}});
  for (std::size_t i = 0; i < 8; ++i) {
    Point& p = questions[i].points[i / 2];
    (i % 2 == 0 ? p.x : p.y) = std::nan("");
  }
  for (const Asking asking : askings) expect_open_share(questions, asking, 1, 1);
  expect_open_share(questions, Asking::circles, 1, 1, 1);
}

TEST(TriangleBatch, SettlesEveryTieOnASmallLattice) {
  for (const char* name : {"grid", "turned grid", "ulp spaced"}) {
    const Points points = point_set(name, 16);
    const Questions questions = random_questions(points);
    expect_open_share(questions, Asking::circles, 0.001, 1);
    expect_open_share(questions, Asking::circles, 0, 0, exact::lattice_step(points));
  }
}

// Two short rows far apart have ties, and values that are within the error bound without being zero.
TEST(TriangleBatch, IsNeverWrongOnALatticeOfAnySize) {
  for (int gap = 1 << 8; gap < 1 << 28; gap *= 2) {
    Points points;
    for (const double x : {0, 1, 2, 3}) points.insert(points.end(), {{x, 0}, {x, 1.0 * gap}});
    expect_open_share(random_questions(points), Asking::circles, 0, gap < 1 << 11 ? 0 : 1, 1);
  }
}

TEST(LatticeStep, DividesEveryCoordinateOrIsZero) {
  for_each_point_set({3, 30}, [](const Points& points) {
    const double step = exact::lattice_step(points);
    for (const Point p : points) EXPECT_TRUE(step == 0 || (std::fmod(p.x, step) == 0 && std::fmod(p.y, step) == 0));
  });
  EXPECT_EQ(exact::lattice_step(Points{{0, -0.0}, {-1.5, 8}, {3, 0.75}}), 0.25);
  EXPECT_EQ(exact::lattice_step(point_set("tenths", 9)), 0);
}

std::vector<Index> kept_by(const InteriorFilter& filter, const Points& points) {
  std::vector<Index> kept(points.size());
  kept.resize(filter.keep(points, kept));
  return kept;
}

/// The corners, and points within a few ulps of each edge.
Points near_boundary(std::span<const Point> corners) {
  Random random(0);
  Points points(corners.begin(), corners.end());
  for (std::size_t i = 0; i < 600; ++i) {
    const Point a = corners[i % corners.size()];
    const Point b = corners[(i + 1) % corners.size()];
    const double t = std::floor(64 * random.fraction()) / 64;
    points.push_back({(1 - t) * a.x + t * b.x, (1 - t) * a.y + t * b.y});
    points.back().y = nudged(points.back().y, static_cast<int>(random.below(5)) - 2);
  }
  return points;
}

bool is_strictly_inside(std::span<const Point> corners, Point p) {
  for (std::size_t i = 0; i < corners.size(); ++i) {
    if (oracle::orientation(corners[i], corners[(i + 1) % corners.size()], p) <= 0) return false;
  }
  return true;
}

TEST(InteriorFilter, DropsOnlyPointsThatAreStrictlyInside) {
  for_each_point_set({24, 25, 200}, [](const Points& all) {
    const ConvexHull hull = convex_hull(std::span(all).first(std::min<std::size_t>(all.size(), 12)));
    if (hull.dimension < 2) return;
    Points points = near_boundary(hull.coordinates);
    points.insert(points.end(), all.begin(), all.end());
    std::vector<Index> needed;
    for (Index i = 0; i < points.size(); ++i) {
      if (!is_strictly_inside(hull.coordinates, points[i])) needed.push_back(i);
    }
    for_each_vector_target([&] {
      const std::vector<Index> kept = kept_by(InteriorFilter(hull.coordinates, {}), points);
      EXPECT_EQ(std::ranges::adjacent_find(kept, std::greater_equal{}), kept.end());
      EXPECT_TRUE(std::ranges::includes(kept, needed));
    });
  });
}

TEST(InteriorFilter, KeepsHardlyAnyPointThatIsInside) {
  for (const char* name : {"uniform", "map offsets", "sliver"}) {
    const Points points = point_set(name, 2000);
    const Array<Point> corners = convex_hull(points).coordinates;
    for_each_vector_target(
        [&] { EXPECT_LT(kept_by(InteriorFilter(corners, {}), points).size(), corners.size() + 20); });
  }
}

TEST(InteriorFilter, KeepsTheBoxsBoundaryAndWhatIsNotFinite) {
  const Points odd{{0, 1}, {4, 1}, {1, 0}, {1, 4}, {NAN, 1}, {1, NAN}, {NAN, NAN}, {HUGE_VAL, 1}, {1, -HUGE_VAL}};
  Points points(17 * 16, {2, 2});
  std::vector<Index> expected;
  for (Index i = 0; i < odd.size(); ++i) points[expected.emplace_back(17 * i)] = odd[i];
  const Box box{{0, 0}, {4, 4}};
  const Points corners{{0, 0}, {4, 0}, {4, 4}, {0, 4}};
  for_each_vector_target([&] {
    EXPECT_EQ(kept_by(InteriorFilter({}, box), points), expected);
    EXPECT_EQ(kept_by(InteriorFilter(corners, {}), points), expected);
    EXPECT_EQ(kept_by(InteriorFilter(corners, box), points), expected);
  });
}

}  // namespace
}  // namespace gnomon::test
