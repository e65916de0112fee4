#include "cases.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/random.hpp"
#include "support/point_sets.hpp"

namespace gnomon::test {
namespace {

template <std::size_t Dimension>
using Tuple = std::array<std::array<double, Dimension>, Dimension + 2>;

/// Mirror images of the first point, which are exactly as far from the origin as it is.
template <std::size_t Dimension>
Tuple<Dimension> cospherical(Tuple<Dimension> points, Random& random) {
  auto image = points[0];
  for (auto& point : points) {
    for (double& value : image) {
      std::swap(value, image[random.below(Dimension)]);
      if (random.below(2) == 0) value = -value;
    }
    point = image;
  }
  return points;
}

/// The points moved to a plane, or a line, exactly if `slope` is 1.
template <std::size_t Dimension>
Tuple<Dimension> flattened(Tuple<Dimension> points, double slope) {
  for (auto& point : points) point.back() = slope * point.front();
  return points;
}

template <std::size_t Dimension>
Tuple<Dimension> jittered(Tuple<Dimension> points, Random& random) {
  double& value = points[random.below(points.size())][random.below(Dimension)];
  value = nudged(value, random.below(2) == 0 ? 1 : -2);
  return points;
}

/// Each coordinate times a power of two, so far as it stays finite.
template <std::size_t Dimension>
Tuple<Dimension> scaled(Tuple<Dimension> points, int exponent) {
  for (auto& point : points) {
    for (double& value : point) value = std::isinf(std::ldexp(value, exponent)) ? value : std::ldexp(value, exponent);
  }
  return points;
}

template <std::size_t Dimension>
Tuple<Dimension> drawn_from(const Points& source, Random& random) {
  Tuple<Dimension> points{};
  for (auto& point : points) {
    const Point p = source[random.below(source.size())];
    const std::array values{p.x, p.y, source[random.below(source.size())].x};
    std::copy_n(values.begin(), Dimension, point.begin());
  }
  return points;
}

/// Coordinates of very different size, which only expansions and big numbers can hold together.
template <std::size_t Dimension>
Tuple<Dimension> spread_out(int range, Random& random) {
  Tuple<Dimension> points{};
  for (auto& point : points) {
    for (double& value : point) {
      const double mantissa = 2 * random.fraction() - 1;
      value = std::ldexp(mantissa, static_cast<int>(range * (2 * random.fraction() - 1)));
    }
  }
  return points;
}

template <class Case, std::size_t Dimension>
std::vector<Case> make_cases(int draws) {
  Random random(Dimension);
  std::vector<Case> cases;
  const auto add = [&](const Tuple<Dimension>& points) {
    std::ranges::transform(points, cases.emplace_back().begin(),
                           [](const auto& point) { return std::make_from_tuple<typename Case::value_type>(point); });
  };
  const auto add_family = [&](const Tuple<Dimension>& base) {
    for (const auto& points : {base, cospherical(base, random), flattened(base, 1), flattened(base, 0.3)}) {
      const Tuple<Dimension> near = jittered(points, random);
      add(points);
      add(near);
      add(scaled(random.below(2) == 0 ? points : near, static_cast<int>(random.below(2100)) - 1080));
    }
  };
  for (const PointSet& set : awkward_point_sets(25)) {
    for (int i = 0; i < draws && set.points.size() > 2; ++i) add_family(drawn_from<Dimension>(set.points, random));
  }
  for (int i = 0; i < 10 * draws; ++i) add_family(spread_out<Dimension>(4 << (i % 8), random));
  return cases;
}

}  // namespace

const std::vector<PlanarCase>& planar_cases() {
  static const auto cases = make_cases<PlanarCase, 2>(40);
  return cases;
}

const std::vector<SpatialCase>& spatial_cases() {
  static const auto cases = make_cases<SpatialCase, 3>(12);
  return cases;
}

std::string text_of(const PlanarCase& points) {
  std::string text;
  for (const Point p : points) text += fmt::format("{{{:a}, {:a}}} ", p.x, p.y);
  return text;
}

std::string text_of(const SpatialCase& points) {
  std::string text;
  for (const Point3 p : points) text += fmt::format("{{{:a}, {:a}, {:a}}} ", p.x, p.y, p.z);
  return text;
}

}  // namespace gnomon::test
