#include "support/plane_oracle.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "support/shapes.hpp"

namespace gnomon::test::oracle {
namespace {

/// Binary fractions of this many bits hold any sum of products of two doubles, and unlike `Rational` need no reducing.
constexpr mp_bitcnt_t exact_bits = 4608;

struct Scratch {
  void set_product(mpf_class& product, double a, double b, double c, double d) {
    first = a;
    first -= (other = b);
    second = c;
    second -= (other = d);
    product = first * second;
  }

  mpf_class first{0, exact_bits};
  mpf_class second{0, exact_bits};
  mpf_class other{0, exact_bits};
  mpf_class left{0, exact_bits};
  mpf_class right{0, exact_bits};
};

Scratch& scratch() {
  thread_local Scratch numbers;
  return numbers;
}

/// Whether some polygon is filled, given the winding number of each ring.
template <class Winding>
bool fills_by(const Geometry& geometry, Winding winding) {
  for (const Part& part : geometry.parts()) {
    bool is_inside = part.type == GeometryType::polygon && !part.paths.empty();
    for (std::size_t i = 0; is_inside && i < part.paths.size(); ++i) {
      is_inside = (winding(part.paths[i].points) != 0) == (i == 0);
    }
    if (is_inside) return true;
  }
  return false;
}

/// 1 if the segment passes rightwards over x, -1 if leftwards, and else 0.
int passes(const Segment& segment, const Rational& x) { return int{segment.from.x < x} - int{segment.to.x < x}; }

Rational height_at(const Segment& segment, const Rational& x) {
  const auto& [a, b] = segment;
  return a.y + (x - a.x) * (Rational(b.y) - a.y) / (Rational(b.x) - a.x);
}

bool fills(const Geometry& geometry, const Rational& x, const Rational& y) {
  return fills_by(geometry, [&](std::span<const Point> ring) {
    int winding = 0;
    for (std::size_t i = 1; i < ring.size(); ++i) {
      const Segment edge{ring[i - 1], ring[i]};
      if (passes(edge, x) != 0 && height_at(edge, x) < y) winding += passes(edge, x);
    }
    return winding;
  });
}

Vector sorted_once(Vector values) {
  std::ranges::sort(values);
  values.erase(std::ranges::unique(values).begin(), values.end());
  return values;
}

}  // namespace

int side(Point a, Point b, Point p) {
  if (p == a || p == b || a == b) return 0;
  // The doubles err by under 2^-51 of the two products, or by what underflows. An overflow fails the comparison.
  const double left = (b.x - a.x) * (p.y - a.y);
  const double right = (b.y - a.y) * (p.x - a.x);
  if (std::abs(left - right) > 0x1p-48 * (std::abs(left) + std::abs(right)) + 0x1p-1000) return left > right ? 1 : -1;
  Scratch& numbers = scratch();
  numbers.set_product(numbers.left, b.x, a.x, p.y, a.y);
  numbers.set_product(numbers.right, b.y, a.y, p.x, a.x);
  return std::clamp(cmp(numbers.left, numbers.right), -1, 1);
}

bool is_on(const Segment& segment, Point p) {
  const auto& [a, b] = segment;
  return std::min(a.x, b.x) <= p.x && p.x <= std::max(a.x, b.x) && std::min(a.y, b.y) <= p.y &&
         p.y <= std::max(a.y, b.y) && side(a, b, p) == 0;
}

bool cross(const Segment& first, const Segment& second) {
  const auto parts = [](const Segment& line, const Segment& ends) {
    return side(line.from, line.to, ends.from) * side(line.from, line.to, ends.to) < 0;
  };
  return parts(first, second) && parts(second, first);
}

Vector crossing(const Segment& first, const Segment& second) {
  const auto& [a, b] = first;
  const Rational before = twice_area(second.from, second.to, a);
  const Rational along = before / (before - twice_area(second.from, second.to, b));
  return {a.x + along * (Rational(b.x) - a.x), a.y + along * (Rational(b.y) - a.y)};
}

int winding_number(std::span<const Point> ring, const Segment& probe) {
  const auto is_above = [&](Point p) { return p.y != probe.from.y ? p.y > probe.from.y : p.y > probe.to.y; };
  int winding = 0;
  for (std::size_t i = 1; i < ring.size(); ++i) {
    const int rise = int{is_above(ring[i])} - int{is_above(ring[i - 1])};
    if (rise == 0) continue;
    const int at_start = side(ring[i - 1], ring[i], probe.from);
    if ((at_start != 0 ? at_start : side(ring[i - 1], ring[i], probe.to)) == rise) winding += rise;
  }
  return winding;
}

bool fills(const Geometry& geometry, Point p) {
  return fills_by(geometry, [&](std::span<const Point> ring) { return winding_number(ring, {p, p}); });
}

Rational signed_area(std::span<const Point> ring) {
  Scratch& numbers = scratch();
  numbers.left = 0;
  for (std::size_t i = 1; i < ring.size(); ++i) {
    numbers.set_product(numbers.right, ring[i - 1].x, ring[i].x, ring[i - 1].y, -ring[i].y);
    numbers.left += numbers.right;
  }
  return Rational(numbers.left) >> 1;
}

Rational signed_area(const Geometry& geometry) {
  Rational sum = 0;
  for (const Part& part : geometry.parts()) {
    if (part.type != GeometryType::polygon) continue;
    for (const Path& ring : part.paths) sum += signed_area(ring.points);
  }
  return sum;
}

// Between the x of two vertices or crossings all is trapezoids, each as large as its width times its middle height.
Rational area_where(const Geometry& a, const Geometry& b, const std::function<bool(bool, bool)>& keep) {
  const std::vector<Segment> edges = segments_of(gathered(GeometryType::collection, {a, b}));
  Vector cuts;
  for (std::size_t i = 0; i < edges.size(); ++i) {
    cuts.emplace_back(edges[i].from.x);
    for (std::size_t j = 0; j < i; ++j) {
      if (cross(edges[i], edges[j])) cuts.push_back(crossing(edges[i], edges[j])[0]);
    }
  }
  cuts = sorted_once(cuts);
  Rational area = 0;
  for (std::size_t i = 1; i < cuts.size(); ++i) {
    const Rational x = (cuts[i - 1] + cuts[i]) / 2;
    Vector heights;
    for (const Segment& edge : edges) {
      if (passes(edge, x) != 0) heights.push_back(height_at(edge, x));
    }
    heights = sorted_once(heights);
    for (std::size_t j = 1; j < heights.size(); ++j) {
      if (keep(fills(a, x, heights[j]), fills(b, x, heights[j])))
        area += (cuts[i] - cuts[i - 1]) * (heights[j] - heights[j - 1]);
    }
  }
  return area;
}

long double distance_to(std::span<const Segment> segments, Point p) {
  using Wide = long double;
  static_assert(std::numeric_limits<Wide>::digits >= 64);
  Wide least = std::numeric_limits<Wide>::max();
  for (const auto& [a, b] : segments) {
    const Wide run = Wide{b.x} - a.x;
    const Wide rise = Wide{b.y} - a.y;
    const Wide x = Wide{p.x} - a.x;
    const Wide y = Wide{p.y} - a.y;
    const Wide along = a == b ? 0 : std::clamp((x * run + y * rise) / (run * run + rise * rise), 0.0L, 1.0L);
    least = std::min(least, (x - along * run) * (x - along * run) + (y - along * rise) * (y - along * rise));
  }
  return std::sqrt(least);
}

double largest_ulp(std::span<const Segment> segments) {
  double largest = 0;
  for (const auto& [a, b] : segments) {
    largest = std::max({largest, std::abs(a.x), std::abs(a.y), std::abs(b.x), std::abs(b.y)});
  }
  return std::max(std::ldexp(0x1p-52, std::ilogb(largest)), std::numeric_limits<double>::denorm_min());
}

}  // namespace gnomon::test::oracle
