#include "exact/batch.hpp"

#include <bit>
#include <cmath>

#include "exact/filter.hpp"

// Highway compiles the marked region once for each instruction set, and picks one at run time.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "exact/batch.cpp"
#include <hwy/foreach_target.h>
// This one must come after foreach_target.h.
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace gnomon::exact::HWY_NAMESPACE {
namespace {

using Answers = TriangleBatch::Answers;

// The loops below are plain arithmetic that the compiler vectorises. They run on to a whole number of vectors, over
// stale entries, because a scalar tail would cost more.
constexpr std::size_t padded(std::size_t count) { return (count + 7) / 8 * 8; }

/// The values of one question, and bounds that are cheaper than those of `Filtered`.
///
/// With A, B, C the squared distances from p to the corners, the magnitude of the side opposite c is at most
/// (A + B) / 2, since |xy| <= (x^2 + y^2) / 2. So the circle's magnitude is at most AB + BC + CA. The factors are those
/// that `Filtered` derives, 5 and 12, raised for the roundings here. A product that underflows is off by 2^-1075, and
/// is later multiplied by at most A + B + C; the guard covers that.
struct Question {
  HWY_INLINE Question(const TriangleBatch& batch, std::size_t i) {
    const Point& p = batch.p[i];
    const std::array d{batch.a[i].x - p.x, batch.a[i].y - p.y, batch.b[i].x - p.x,
                       batch.b[i].y - p.y, batch.c[i].x - p.x, batch.c[i].y - p.y};
    const auto& [ax, ay, bx, by, cx, cy] = d;
    const double a = squared_length(ax, ay);
    const double b = squared_length(bx, by);
    const double c = squared_length(cx, cy);
    const double guard = (a + b + c + 1) * 0x1p-900;
    circle = InCircle::value(d);
    circle_bound = 13 * unit_roundoff * ((a + b) * c + a * b) + guard;
    sides = {determinant(bx, by, cx, cy), determinant(cx, cy, ax, ay), determinant(ax, ay, bx, by)};
    side_bound = 3 * unit_roundoff * (a + b + c) + guard;
    ranks = {ax * 0x1p26 + ay, bx * 0x1p26 + by, cx * 0x1p26 + cy};
  }

  double circle;
  double circle_bound;
  std::array<double, 3> sides{};
  double side_bound;
  std::array<double, 3> ranks{};  ///< Order the corners by x and then y, if they are within 2^24 lattice steps of p.
};

HWY_INLINE std::uint64_t bit(bool value, std::size_t i) { return (value ? std::uint64_t{1} : 0) << i; }

HWY_INLINE Answers first_of(std::size_t count, std::uint64_t inside, std::uint64_t outside) {
  const std::uint64_t asked = count == 0 ? 0 : ~std::uint64_t{0} >> (64 - count);
  return {inside & asked, ~(inside | outside) & asked};
}

Answers answer_circles(const TriangleBatch& batch, std::size_t count) {
  std::uint64_t inside = 0;
  std::uint64_t outside = 0;
  for (std::size_t i = 0; i < padded(count); ++i) {
    const Question q(batch, i);
    inside |= bit(q.circle > q.circle_bound, i);
    outside |= bit(q.circle < -q.circle_bound, i);
  }
  return first_of(count, inside, outside);
}

/// On a lattice the true value is a multiple of step^4. If that exceeds twice the bound, a value within the bound is
/// zero; and as no corner is p, each is within 2^24 steps of it, so that `ranks` and `sides` are exact.
Answers answer_lattice_circles(const TriangleBatch& batch, std::size_t count, double step) {
  const double largest_bound = (step * step) * (step * step) / 2;
  std::uint64_t inside = 0;
  std::uint64_t outside = 0;
  for (std::size_t i = 0; i < padded(count); ++i) {
    const Question q(batch, i);
    // The rule of `breaks_tie_inwards`: p must be on the side of the greatest corner, and less than it.
    const double rank_of_two = q.ranks[1] > q.ranks[0] ? q.ranks[1] : q.ranks[0];
    const double side_of_two = q.ranks[1] > q.ranks[0] ? q.sides[1] : q.sides[0];
    const double rank = q.ranks[2] > rank_of_two ? q.ranks[2] : rank_of_two;
    const double side = q.ranks[2] > rank_of_two ? q.sides[2] : side_of_two;
    const double if_tied = q.circle_bound < largest_bound ? (rank < side ? rank : side) : 0;
    const double value = std::abs(q.circle) > q.circle_bound ? q.circle : if_tied;
    inside |= bit(value > 0, i);
    outside |= bit(value < 0, i);
  }
  return first_of(count, inside, outside);
}

Answers answer_circles_and_sides(TriangleBatch& batch, std::size_t count) {
  std::uint64_t inside = 0;
  std::uint64_t beyond = 0;
  for (std::size_t i = 0; i < padded(count); ++i) {
    const Question q(batch, i);
    // Of two sides that p is beyond, the one it is farther beyond gives the shorter walk.
    const double least_of_two = q.sides[1] < q.sides[0] ? q.sides[1] : q.sides[0];
    const std::uint64_t exit_of_two = q.sides[1] < q.sides[0] ? 1 : 0;
    const double least = q.sides[2] < least_of_two ? q.sides[2] : least_of_two;
    batch.exits[i] = q.sides[2] < least_of_two ? 2 : exit_of_two;
    inside |= bit(q.circle > q.circle_bound, i);
    beyond |= bit(least < -q.side_bound, i);
  }
  return first_of(count, inside, beyond);
}

}  // namespace
}  // namespace gnomon::exact::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gnomon::exact {

HWY_EXPORT(answer_circles);
HWY_EXPORT(answer_lattice_circles);
HWY_EXPORT(answer_circles_and_sides);

TriangleBatch::Answers TriangleBatch::filter_circles(std::size_t count, double step) const {
  return step > 0 ? HWY_DYNAMIC_DISPATCH(answer_lattice_circles)(*this, count, step)
                  : HWY_DYNAMIC_DISPATCH(answer_circles)(*this, count);
}

TriangleBatch::Answers TriangleBatch::filter_circles_and_sides(std::size_t count) {
  return HWY_DYNAMIC_DISPATCH(answer_circles_and_sides)(*this, count);
}

double lattice_step(std::span<const Point> points) {
  constexpr double largest_step = 0x1p200;  // Its fourth power is finite.
  const auto lowest_bit = [](double value) {
    const double size = std::abs(value);
    const auto bits = std::bit_cast<std::uint64_t>(size);
    if (bits << 12U == 0) return bits == 0 ? largest_step : size;
    return size - std::bit_cast<double>(bits & (bits - 1));
  };
  double step = largest_step;
  for (const Point p : points) {
    step = std::min(step, std::min(lowest_bit(p.x), lowest_bit(p.y)));
    if (std::abs(p.x - points.front().x) + std::abs(p.y - points.front().y) > step * 0x1p22) return 0;
  }
  return step;
}

}  // namespace gnomon::exact
#endif
