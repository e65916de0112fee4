#include "gnomon/core/generate.hpp"

#include <cmath>

#include "core/input_checks.hpp"
#include "core/parallel.hpp"
#include "core/random.hpp"

// Only arithmetic and square roots are used, which every platform rounds alike; sines and logarithms are not.

namespace gnomon {
namespace {

Point in_square(Random& random) { return {random.fraction(), random.fraction()}; }

Point in_disc(Random& random) {
  while (true) {
    const Point p{2 * random.fraction() - 1, 2 * random.fraction() - 1};
    const double squared = p.x * p.x + p.y * p.y;
    if (squared > 0 && squared < 1) return p;
  }
}

Point on_circle(Random& random) {
  const Point p = in_disc(random);
  const double radius = std::sqrt(p.x * p.x + p.y * p.y);
  return {p.x / radius, p.y / radius};
}

double bell(Random& random) {
  double sum = -2;
  for (int i = 0; i < 4; ++i) sum += random.fraction();
  return sum;
}

Point in_cluster(Random& random, std::uint64_t seed, std::size_t clusters) {
  Random places(~seed, random.below(clusters));
  const Point center = in_square(places);
  const double radius = 0.05 / std::sqrt(static_cast<double>(clusters));
  return {center.x + radius * bell(random), center.y + radius * bell(random)};
}

Point on_grid(std::size_t i, std::size_t side) {
  const std::size_t row = i / side;
  return {static_cast<double>(i % side), static_cast<double>(row)};
}

/// Point `i` of about `side` squared.
Point draw(std::size_t i, std::size_t side, const GenerateOptions& options) {
  Random random(options.seed, i);
  switch (options.distribution) {
    case Distribution::disc: return in_disc(random);
    case Distribution::circle: return on_circle(random);
    case Distribution::grid: return on_grid(i, side);
    case Distribution::clusters: return in_cluster(random, options.seed, 2 + side / 4);
    case Distribution::square: break;
  }
  return in_square(random);
}

}  // namespace

Array<Point> generate(std::size_t count, const GenerateOptions& options, const Context& context) {
  require_at_most(count, "points");
  const auto side = static_cast<std::size_t>(std::ceil(std::sqrt(static_cast<double>(count))));
  Array<Point> points(count);
  parallel_chunks(context, "generating", {count}, [&](std::size_t begin, std::size_t end) {
    for (std::size_t i = begin; i < end; ++i) points[i] = draw(i, side, options);
  });
  return points;
}

}  // namespace gnomon
