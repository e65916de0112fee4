#include "exact/batch.hpp"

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

using Answer = TriangleBatch::Answer;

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
  }

  double circle;
  double circle_bound;
  std::array<double, 3> sides{};
  double side_bound;
};

void answer_circles(TriangleBatch& batch, std::size_t count) {
  for (std::size_t i = 0; i < padded(count); ++i) {
    const Question q(batch, i);
    batch.answers[i] = (q.circle > q.circle_bound ? TriangleBatch::in_circle : 0) +
                       (q.circle < -q.circle_bound ? TriangleBatch::outside_circle : 0);
  }
}

void answer_circles_and_sides(TriangleBatch& batch, std::size_t count) {
  for (std::size_t i = 0; i < padded(count); ++i) {
    const Question q(batch, i);
    // Of two sides that p is beyond, the one it is farther beyond gives the shorter walk.
    const double first_two = q.sides[1] < q.sides[0] ? q.sides[1] : q.sides[0];
    const double least = q.sides[2] < first_two ? q.sides[2] : first_two;
    Answer answer = q.sides[1] < q.sides[0] ? TriangleBatch::beyond_side + 1 : TriangleBatch::beyond_side;
    answer = q.sides[2] < first_two ? TriangleBatch::beyond_side + 2 : answer;
    answer = least < -q.side_bound ? answer : TriangleBatch::unsure;
    batch.answers[i] = q.circle > q.circle_bound ? TriangleBatch::in_circle : answer;
  }
}

}  // namespace
}  // namespace gnomon::exact::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gnomon::exact {

HWY_EXPORT(answer_circles);
HWY_EXPORT(answer_circles_and_sides);

void TriangleBatch::filter_circles(std::size_t count) { HWY_DYNAMIC_DISPATCH(answer_circles)(*this, count); }

void TriangleBatch::filter_circles_and_sides(std::size_t count) {
  HWY_DYNAMIC_DISPATCH(answer_circles_and_sides)(*this, count);
}

}  // namespace gnomon::exact
#endif
