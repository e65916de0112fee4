#include "exact/interior_filter.hpp"

#include <bit>
#include <cmath>
#include <cstdint>

#include "core/box_math.hpp"
#include "exact/filter.hpp"

// Highway compiles the marked region once for each instruction set, and picks one at run time.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "exact/interior_filter.cpp"
#include <hwy/foreach_target.h>
// This one must come after foreach_target.h.
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace gnomon::exact::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
using Doubles = hn::CappedTag<double, 8>;
using Vector = hn::Vec<Doubles>;
using Mask = hn::Mask<Doubles>;
using Shape = InteriorFilter::Shape;

// Every comparison asks whether a point is inside, so NaN fails it and is kept.
HWY_INLINE Mask is_between(Vector low, Vector value, Vector high) {
  return hn::And(hn::Lt(low, value), hn::Lt(value, high));
}

HWY_INLINE Mask is_in_polygon(const Shape& shape, Vector x, Vector y) {
  const Doubles d;
  const auto height = [&](InteriorFilter::Line line)
                          HWY_ATTR { return hn::MulAdd(hn::Set(d, line.slope), x, hn::Set(d, line.offset)); };
  Vector floor = hn::Set(d, -HUGE_VAL);
  Vector ceiling = hn::Set(d, HUGE_VAL);
  for (std::size_t i = 0; i < shape.lower.size(); ++i) {
    floor = hn::Max(floor, height(shape.lower[i]));
    ceiling = hn::Min(ceiling, height(shape.upper[i]));
  }
  return hn::And(is_between(hn::Set(d, shape.left), x, hn::Set(d, shape.right)), is_between(floor, y, ceiling));
}

std::size_t keep_outside(const Shape& shape, const Point* points, std::size_t count, Index* kept) {
  const Doubles d;
  const std::size_t lanes = hn::Lanes(d);
  const Box box = shape.box;
  std::size_t size = 0;
  std::size_t i = 0;
  for (; i + lanes <= count; i += lanes) {
    Vector x = hn::Zero(d);
    Vector y = hn::Zero(d);
    hn::LoadInterleaved2(d, &points[i].x, x, y);
    const Mask in_box = hn::And(is_between(hn::Set(d, box.min.x), x, hn::Set(d, box.max.x)),
                                is_between(hn::Set(d, box.min.y), y, hn::Set(d, box.max.y)));
    if (hn::AllTrue(d, in_box)) continue;
    std::array<std::uint8_t, 8> bits{};
    hn::StoreMaskBits(d, hn::Not(hn::Or(in_box, is_in_polygon(shape, x, y))), bits.data());
    for (unsigned outside = bits[0]; outside != 0; outside &= outside - 1) {
      kept[size++] = static_cast<Index>(i) + static_cast<Index>(std::countr_zero(outside));
    }
  }
  for (; i < count; ++i) kept[size++] = static_cast<Index>(i);
  return size;
}

}  // namespace
}  // namespace gnomon::exact::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gnomon::exact {

HWY_EXPORT(keep_outside);

// For |x| <= X, with m the computed slope and u the unit roundoff: the slope is off by 3u|m|, over a run of up to 2X;
// the offset takes three roundings and the evaluation two, each of a value below 2|m|X + |a.y|. That sums to less than
// 16u(|m|X + |a.y|), and the margin is twice that. The last term covers underflow, of the slope too. Whether the
// evaluation is fused only changes which interior points are kept.
InteriorFilter::InteriorFilter(std::span<const Point> corners, const Box& inner_box) {
  shape_.box = inner_box;
  const Box box = box_of(corners);
  const double reach = std::max(std::abs(box.min.x), std::abs(box.max.x));
  for (std::size_t i = 0; i < corners.size(); ++i) {
    const Point a = corners[i];
    const Point b = corners[(i + 1) % corners.size()];
    if (a.x == b.x) continue;
    const double slope = (b.y - a.y) / (b.x - a.x);
    const double size = std::abs(slope) * reach + std::abs(a.y);
    if (!std::isfinite(4 * size) || !std::isfinite(b.x - a.x)) {
      shape_.lower.clear();
      break;
    }
    const double margin = 32 * unit_roundoff * size + (reach + 1) * 0x1p-1070;
    const bool is_lower = a.x < b.x;
    (is_lower ? shape_.lower : shape_.upper).push_back({slope, (a.y - slope * a.x) + (is_lower ? margin : -margin)});
  }
  if (shape_.lower.empty()) return;  // The range of x stays empty.
  // Repeating a line changes nothing, and lets one loop run over both lists.
  const std::size_t lines = std::max(shape_.lower.size(), shape_.upper.size());
  shape_.lower.resize(lines, shape_.lower.back());
  shape_.upper.resize(lines, shape_.upper.back());
  shape_.left = box.min.x;
  shape_.right = box.max.x;
}

std::size_t InteriorFilter::keep(std::span<const Point> points, std::span<Index> kept) const {
  return HWY_DYNAMIC_DISPATCH(keep_outside)(shape_, points.data(), points.size(), kept.data());
}

}  // namespace gnomon::exact
#endif
