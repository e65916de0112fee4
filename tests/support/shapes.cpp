#include "support/shapes.hpp"

#include <gtest/gtest.h>

#include <cmath>
#include <cstdlib>
#include <string>

#include "gnomon/core/geometry_builder.hpp"

namespace gnomon::test {
namespace {

bool is_octilinear(Point a, Point b) { return a.x == b.x || a.y == b.y || std::abs(a.x - b.x) == std::abs(a.y - b.y); }

}  // namespace

ShapeSource::ShapeSource(Family family, std::uint64_t seed) : family_(family), random_(seed) {
  for (Point& anchor : anchors_) anchor = {2 * random_.fraction() - 0.5, 2 * random_.fraction() - 0.5};
}

Point ShapeSource::near(Point p, int ulps) {
  const auto steps = [&] { return static_cast<int>(random_.below(2 * static_cast<std::size_t>(ulps) + 1)) - ulps; };
  return {nudged(p.x, steps()), nudged(p.y, steps())};
}

Point ShapeSource::vertex() {
  const auto any_magnitude = [&] { return std::ldexp(below(7) - 3, 340 * static_cast<int>(random_.below(7)) - 1020); };
  switch (family_) {
    case Family::scattered:
    case Family::concurrent: return {2 * random_.fraction() - 0.5, 2 * random_.fraction() - 0.5};
    case Family::integers: return {below(6) - 2, below(6) - 2};
    case Family::tenths: return {below(7) / 10, below(7) / 10};
    case Family::coincident: return near(anchors_[random_.below(anchors_.size())], 2);
    case Family::crowded: return near({1, -4}, 12);
    case Family::huge: return {(below(7) - 3) * 5.9e307, (below(7) - 3) * 5.9e307};
    case Family::subnormal: return {(below(200) - 100) * 0x1p-1074, (below(200) - 100) * 0x1p-1074};
    case Family::mixed: return {any_magnitude(), any_magnitude()};
    case Family::octilinear: return {below(4), below(4)};
  }
  return {};
}

Point ShapeSource::vertex_after(const Points& earlier) {
  if (family_ == Family::concurrent && earlier.size() % 2 == 1) {
    const Point hub = anchors_[0];
    const double beyond = 0.25 + random_.fraction();
    return near({hub.x + beyond * (hub.x - earlier.back().x), hub.y + beyond * (hub.y - earlier.back().y)}, 1);
  }
  Point next = vertex();
  while (family_ == Family::octilinear && !earlier.empty() && !is_octilinear(earlier.back(), next)) next = vertex();
  return next;
}

Points ShapeSource::path(std::size_t size) {
  Points points;
  while (points.size() < size || (family_ == Family::octilinear && !is_octilinear(points.back(), points.front()))) {
    points.push_back(vertex_after(points));
  }
  return points;
}

std::vector<Segment> ShapeSource::segments(std::size_t count) {
  std::vector<Segment> result;
  while (result.size() < count) {
    const Points ends = path(2);
    result.push_back({ends[0], ends[1]});
  }
  return result;
}

Geometry ShapeSource::polygon() {
  const Points shell = path(3 + random_.below(4));
  std::vector<Points> holes;
  if (random_.below(8) == 0) holes.push_back(path(3 + random_.below(2)));
  return Geometry::polygon(shell, holes);
}

Geometry ShapeSource::area() {
  return random_.below(8) == 0 ? gathered(GeometryType::multi_polygon, {polygon(), polygon()}) : polygon();
}

Geometry ShapeSource::any() {
  switch (random_.below(6)) {
    case 0: return Geometry::multi_point(path(1 + random_.below(4)));
    case 1:
    case 2: return Geometry::line_string(path(2 + random_.below(4)));
    case 3: return gathered(GeometryType::collection, {any(), any()});
    default: return area();
  }
}

std::size_t case_count(std::size_t usual) {
  const char* const text = std::getenv("GNOMON_TEST_CASES");
  return text == nullptr ? usual : std::stoul(text);
}

void for_each_shape_source(const std::vector<Family>& families, std::size_t count,
                           const std::function<void(ShapeSource&)>& test) {
  for (std::size_t seed = 0; seed < count && !testing::Test::HasFailure(); ++seed) {
    const Family family = families[seed % families.size()];
    ShapeSource source(family, seed);
    EXPECT_NO_THROW(test(source));
    EXPECT_FALSE(testing::Test::HasFailure()) << "family " << static_cast<int>(family) << ", seed " << seed;
  }
}

void for_each_shape_source(std::size_t count, const std::function<void(ShapeSource&)>& test) {
  using enum Family;
  std::vector families{huge, subnormal, mixed};
  for (int i = 0; i < 6; ++i) {
    families.insert(families.end(), {scattered, integers, tenths, coincident, concurrent, crowded, octilinear});
  }
  for_each_shape_source(families, count, test);
}

Geometry gathered(GeometryType type, const std::vector<Geometry>& members) {
  GeometryBuilder builder;
  builder.begin(type);
  for (const Geometry& member : members) builder.add(member);
  builder.end();
  return builder.finish()[0];
}

Geometry rectangle(double left, double bottom, double right, double top) {
  return Geometry::polygon(Points{{left, bottom}, {right, bottom}, {right, top}, {left, top}});
}

std::vector<Segment> segments_of(const Geometry& geometry) {
  std::vector<Segment> segments;
  for (const Part& part : geometry.parts()) {
    for (const Path& path : part.paths) {
      if (path.points.size() == 1) segments.push_back({path.points[0], path.points[0]});
      for (std::size_t i = 1; i < path.points.size(); ++i) segments.push_back({path.points[i - 1], path.points[i]});
    }
  }
  return segments;
}

}  // namespace gnomon::test
