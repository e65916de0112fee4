#include "support/point_sets.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <numbers>
#include <stdexcept>
#include <string>
#include <utility>

#include "core/random.hpp"

namespace gnomon::test {
namespace {

constexpr double largest = std::numeric_limits<double>::max();
constexpr double least = std::numeric_limits<double>::denorm_min();

/// What point `i` of `n` is made from.
struct Draw {
  double fraction() { return random.fraction(); }
  double signed_fraction() { return 2 * fraction() - 1; }
  double below(double end) { return std::floor(fraction() * end); }
  double jittered(double value) { return nudged(value, static_cast<int>(below(5)) - 2); }
  double power(double low, double high) { return std::exp2(low + below(high - low)); }
  double any_of(std::span<const double> values) { return values[random.below(values.size())]; }

  [[nodiscard]] double side() const { return std::ceil(std::sqrt(n)); }

  /// A square grid, row by row.
  [[nodiscard]] Point grid(double step, Point origin = {0, 0}) const {
    return {origin.x + step * std::fmod(i, side()), origin.y + step * std::floor(i / side())};
  }

  double i;
  double n;
  Random random;
};

/// Lattice points on one circle: the product of one of two conjugates for each of some Gaussian primes, and a unit.
Point exactly_on_circle(Draw& d) {
  constexpr std::array<Point, 14> primes{{{2, 1},
                                          {3, 2},
                                          {4, 1},
                                          {5, 2},
                                          {6, 1},
                                          {5, 4},
                                          {7, 2},
                                          {6, 5},
                                          {8, 3},
                                          {8, 5},
                                          {9, 4},
                                          {10, 1},
                                          {10, 3},
                                          {8, 7}}};
  Point p{1, 0};
  for (const Point prime : primes) {
    const double y = d.fraction() < 0.5 ? prime.y : -prime.y;
    p = {p.x * prime.x - p.y * y, p.x * y + p.y * prime.x};
  }
  for (auto turns = d.random.below(4); turns > 0; --turns) p = {-p.y, p.x};
  return p;
}

Point nearly_on_circle(Draw& d) {
  const double angle = 2 * std::numbers::pi * d.i / d.n;
  return {std::cos(angle), std::sin(angle)};
}

Point on_square_outline(Draw& d) {
  const double along = d.below(d.n + 1);
  const double across = d.n * d.below(2);
  return d.fraction() < 0.5 ? Point{along, across} : Point{across, along};
}

/// Clusters of very different sizes.
Point in_cluster(Draw& d) {
  const double cluster = d.below(5);
  const double radius = std::exp2(-10 * cluster - 3);
  return {cluster + radius * d.fraction(), std::fmod(3 * cluster, 5) + radius * d.fraction()};
}

Point on_line(double t, double slope) { return {t, slope * t}; }

struct Recipe {
  std::string_view name;
  Point (*point)(Draw&);
  bool is_extreme = false;
};

// clang-format off
constexpr auto recipes = std::to_array<Recipe>({
  {"uniform", [](Draw& d) { return Point{d.fraction(), d.fraction()}; }},
  {"all equal", [](Draw&) { return Point{0.1, -7}; }},
  {"two places", [](Draw& d) { return on_line(d.below(2), -3); }},
  {"duplicates", [](Draw& d) { return Point{d.below(d.side() / 2 + 1), d.below(d.side() / 2 + 1)}; }},
  {"mostly one place", [](Draw& d) { return d.fraction() < 0.9 ? Point{0.5, 0.5} : Point{d.fraction(), d.fraction()}; }},
  {"signed zeros", [](Draw& d) {
    constexpr std::array values{0.0, -0.0, 0.0, -0.0, 1.0, -1.0};
    return Point{d.any_of(values), d.any_of(values)};
  }},
  {"horizontal", [](Draw& d) { return Point{d.fraction(), 0.3}; }},
  {"vertical", [](Draw& d) { return Point{-0.3, d.below(d.n)}; }},
  {"rising diagonal", [](Draw& d) { return on_line(d.signed_fraction(), 1); }},
  {"falling diagonal", [](Draw& d) { return on_line(d.i, -3); }},
  {"line and a point", [](Draw& d) { return d.i == std::floor(d.n / 2) ? Point{1, 0} : on_line(d.i, 2); }},
  {"nearly collinear", [](Draw& d) { return on_line(d.fraction(), 0.1); }},
  {"two rows", [](Draw& d) { return Point{d.below(d.n), d.below(2)}; }},
  {"cross", [](Draw& d) { return d.fraction() < 0.5 ? Point{d.signed_fraction(), 0} : Point{0, d.signed_fraction()}; }},
  {"square outline", on_square_outline},
  {"grid", [](Draw& d) { return d.grid(1); }},
  {"turned grid", [](Draw& d) { const Point p = d.grid(1); return Point{3 * p.x - 4 * p.y, 4 * p.x + 3 * p.y}; }},
  {"tenths", [](Draw& d) { return d.grid(0.1, {-0.7, -0.3}); }},
  {"jittered grid", [](Draw& d) { const Point p = d.grid(1, {1, 1}); return Point{d.jittered(p.x), d.jittered(p.y)}; }},
  {"map offsets", [](Draw& d) { return Point{500'000 + d.below(9999) / 100, 6'400'000 + d.below(9999) / 100}; }},
  {"ulp spaced", [](Draw& d) { return Point{1 + d.below(2 * d.side()) * 0x1p-52, 1 + d.below(2 * d.side()) * 0x1p-52}; }},
  {"cocircular", exactly_on_circle},
  {"wheel", [](Draw& d) { return d.i == 0 ? Point{0, 0} : exactly_on_circle(d); }},
  {"nearly cocircular", nearly_on_circle},
  {"parabola", [](Draw& d) { const double x = d.i - std::floor(d.n / 3); return Point{x, x * x}; }},
  {"clusters", in_cluster},
  {"outlier", [](Draw& d) { return d.i == 1 ? Point{1e15, -1e14} : Point{d.fraction(), d.fraction()}; }},
  {"sliver", [](Draw& d) { return Point{1e9 * d.fraction(), 1e-9 * d.fraction()}; }},
  {"subnormal", [](Draw& d) { return Point{least * (d.below(d.n) - 3), least * (d.below(d.n) - 3)}; }, true},
  {"tiny", [](Draw& d) { return Point{1e-160 * d.signed_fraction(), 1e-160 * d.signed_fraction()}; }, true},
  {"huge", [](Draw& d) { return Point{largest * d.signed_fraction(), largest * d.signed_fraction()}; }, true},
  {"huge grid", [](Draw& d) { return d.grid(0x1p1000, {-0x1p1001, -0x1p1001}); }, true},
  {"mixed magnitudes", [](Draw& d) {
    return Point{d.signed_fraction() * d.power(-1074, 1024), d.signed_fraction() * d.power(-1074, 1024)};
  }, true},
  {"diagonal of all magnitudes", [](Draw& d) { return on_line(d.signed_fraction() * d.power(-1074, 1024), -1); }, true},
  {"limits", [](Draw& d) {
    constexpr std::array values{-largest, -1.0, -least, 0.0, least, std::numeric_limits<double>::min(), 1.0, largest};
    return Point{d.any_of(values), d.any_of(values)};
  }, true},
});
// clang-format on

Points follow(const Recipe& recipe, std::size_t size, std::uint64_t seed) {
  Draw draw{0, static_cast<double>(size), Random(seed, size)};
  Points points(size);
  for (Point& point : points) {
    point = recipe.point(draw);
    ++draw.i;
  }
  return points;
}

void run(const PointSet& set, const std::function<void(const Points&)>& test) {
  SCOPED_TRACE(testing::Message() << set.points.size() << " points: " << set.name);
  test(set.points);
}

}  // namespace

std::vector<PointSet> awkward_point_sets(std::size_t size, std::uint64_t seed) {
  std::vector<PointSet> sets{{"empty", {}}, {"one", {{3, -4}}}, {"two", {{3, 4}, {3, -4}}}};
  for (const Recipe& recipe : recipes) sets.push_back({recipe.name, follow(recipe, size, seed), recipe.is_extreme});
  return sets;
}

Points point_set(std::string_view name, std::size_t size) {
  for (const Recipe& recipe : recipes) {
    if (recipe.name == name) return follow(recipe, size, 0);
  }
  throw std::invalid_argument("there is no point set named " + std::string(name));
}

void for_each_point_set(const std::vector<std::size_t>& sizes, const std::function<void(const Points&)>& test) {
  for (const std::size_t size : sizes) {
    for (const PointSet& set : awkward_point_sets(size)) run(set, test);
  }
}

void for_each_large_point_set(const std::function<void(const Points&)>& test) {
  static const std::vector<PointSet> sets = awkward_point_sets(parallel_size);
  for (const PointSet& set : sets) {
    if (!set.is_extreme) run(set, test);
  }
}

Points shuffled(Points points, std::uint64_t seed) {
  Random random(seed);
  for (std::size_t i = points.size(); i > 1; --i) std::swap(points[i - 1], points[random.below(i)]);
  return points;
}

Points sorted_distinct(Points points) {
  std::ranges::sort(points);
  points.erase(std::ranges::unique(points).begin(), points.end());
  return points;
}

Points pick(std::span<const Point> points, std::span<const std::uint32_t> indices) {
  Points result;
  for (const std::uint32_t i : indices) result.push_back(points[i]);
  return result;
}

double nudged(double value, int steps) {
  for (int i = 0; i < std::abs(steps); ++i) value = std::nextafter(value, steps > 0 ? largest : -largest);
  return value;
}

}  // namespace gnomon::test
