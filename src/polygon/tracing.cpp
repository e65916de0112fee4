#include "polygon/tracing.hpp"

#include <algorithm>
#include <numeric>

#include "core/box_math.hpp"
#include "exact/signs.hpp"
#include "polygon/swept_area.hpp"

namespace gnomon::polygon {
namespace {

/// Directions are ordered counter-clockwise, from just past straight down.
bool comes_before(const Segment& first, const Segment& second) {
  const bool first_rises = first.from < first.to;
  return first_rises != (second.from < second.to) ? first_rises : exact::turn(first, second) > 0;
}

void merge_rounds(std::span<const Point> a, std::span<const Point> b, arrangement::Paths& curves) {
  for (std::size_t i = 0, j = 0;;) {
    curves.add_vertex({a[i].x + b[j].x, a[i].y + b[j].y});
    const bool a_goes_on = i + 1 < a.size();
    const bool b_goes_on = j + 1 < b.size();
    if (!a_goes_on && !b_goes_on) return;
    // Parallel edges are taken together, so that convex operands give a strictly convex sum.
    const bool a_waits = !a_goes_on || (b_goes_on && comes_before({b[j], b[j + 1]}, {a[i], a[i + 1]}));
    const bool b_waits = !b_goes_on || (a_goes_on && comes_before({a[i], a[i + 1]}, {b[j], b[j + 1]}));
    i += !a_waits;
    j += !b_waits;
  }
}

/// Each round of one meets each round of the other once.
void convolve(const Tracing& a, const Tracing& b, arrangement::Paths& curves) {
  const std::size_t cycles = std::gcd(a.rounds(), b.rounds());
  for (std::size_t cycle = 0; cycle < cycles; ++cycle) {
    for (std::size_t i = 0; i < a.rounds() / cycles * b.rounds(); ++i) {
      merge_rounds(a.round(i % a.rounds()), b.round((i + cycle) % b.rounds()), curves);
    }
    curves.end_path();
  }
}

bool is_larger(const Box& a, const Box& b) {
  const auto exceeds = [&](double Point::* axis) {
    const double size = a.max.*axis - b.max.*axis;
    return size > a.min.*axis - b.min.*axis;
  };
  return exceeds(&Point::x) && exceeds(&Point::y);
}

template <class Visit>
void for_each_pair(const Shape& a, const Shape& b, const Visit& visit) {
  visit(a.front(), b.front());
  for (const auto& [holed, other] : {std::pair(&a, &b), std::pair(&b, &a)}) {
    for (const Tracing& hole : std::span(*holed).subspan(1)) {
      if (is_larger(hole.box(), other->front().box())) visit(hole, other->front());
    }
  }
}

}  // namespace

Tracing::Tracing(std::span<const Point> ring) : points_(ring.begin(), ring.end()), box_(box_of(ring)) {
  const std::size_t count = ring.size();
  if (count == 1) {
    starts_ = {0, 0};
    return;
  }
  for (std::size_t i = 0; i < count; ++i) {
    const Point before = ring[i == 0 ? count - 1 : i - 1];
    if (comes_before({ring[i], ring[i + 1 == count ? 0 : i + 1]}, {before, ring[i]})) starts_.push_back(i);
  }
  const std::size_t first = starts_.front();
  std::ranges::rotate(points_, points_.begin() + static_cast<std::ptrdiff_t>(first));
  points_.push_back(points_.front());
  for (std::size_t& start : starts_) start -= first;
  starts_.push_back(count);
}

Shape shape_of(const Part& part) {
  if (part.type != GeometryType::polygon) {
    Array<Point> line;
    std::ranges::unique_copy(part.paths[0].points, std::back_inserter(line));
    return shape_of_line(line);
  }
  Shape shape;
  for (const Path& ring : part.paths) shape.emplace_back(corners_of(ring.points));
  return shape;
}

Shape shape_of_line(std::span<const Point> line) {
  Array<Point> ring(line.begin(), line.end());
  if (line.size() > 2) ring.insert(ring.end(), line.rbegin() + 1, line.rend() - 1);
  return {Tracing(ring)};
}

double convolution_size(const Shape& a, const Shape& b) {
  double size = 0;
  for_each_pair(a, b, [&](const Tracing& first, const Tracing& second) {
    size += static_cast<double>(first.size() * second.rounds() + second.size() * first.rounds());
  });
  return size;
}

void convolve(const Shape& a, const Shape& b, arrangement::Paths& curves) {
  for_each_pair(a, b, [&](const Tracing& first, const Tracing& second) { convolve(first, second, curves); });
}

}  // namespace gnomon::polygon
