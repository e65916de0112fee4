#include "exact/turn_filters.hpp"

#include "exact/filter.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "exact/turn_filters.cpp"
#include <hwy/foreach_target.h>
// This one must come after foreach_target.h.
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace gnomon::exact::HWY_NAMESPACE {
namespace {

HWY_INLINE std::int32_t certain_turn(const Point& a, const Point& b, const Point& c) {
  const auto difference = [](double u, double v) { return Filtered<1>{u - v, std::abs(u - v)}; };
  const auto estimate =
      determinant(difference(a.x, c.x), difference(a.y, c.y), difference(b.x, c.x), difference(b.y, c.y));
  const double sign = estimate.value > 0 ? 1 : -1;
  return static_cast<std::int32_t>(estimate.is_certain() ? sign : 0);
}

HWY_FLATTEN void find_sides(Segment line, std::span<const Point> points, std::int32_t* signs) {
  for (std::size_t i = 0; i < points.size(); ++i) signs[i] = certain_turn(line.from, line.to, points[i]);
}

HWY_FLATTEN void find_turns(const Point* before, const Point* at, const Point* after, std::size_t count,
                            std::int32_t* signs) {
  for (std::size_t i = 0; i < count; ++i) signs[i] = certain_turn(before[i], at[i], after[i]);
}

}  // namespace
}  // namespace gnomon::exact::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gnomon::exact {

HWY_EXPORT(find_sides);
HWY_EXPORT(find_turns);

void filter_sides(const Segment& line, std::span<const Point> points, std::int32_t* signs) {
  HWY_DYNAMIC_DISPATCH(find_sides)(line, points, signs);
}

void filter_turns(std::span<const Point> path, std::int32_t* signs) {
  if (path.size() > 2) HWY_DYNAMIC_DISPATCH(find_turns)(path.data(), &path[1], &path[2], path.size() - 2, signs + 1);
}

}  // namespace gnomon::exact
#endif
