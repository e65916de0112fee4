#include "exact/side_table.hpp"

#include <cmath>

#include "core/box_math.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "exact/side_table.cpp"
#include <hwy/foreach_target.h>
// This one must come after foreach_target.h.
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace gnomon::exact::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

/// Each lane is a vertex. The last vector runs on over stale ones.
bool fill_sides(SideTable& table, double least_determinant) {
  const hn::CappedTag<double, 8> reals;
  const hn::RebindToUnsigned<decltype(reals)> words;
  const auto least = hn::Set(reals, least_determinant);
  const std::size_t size = table.size;
  auto doubts = hn::Zero(words);
  for (std::size_t first = 0; first < size; first += hn::Lanes(reals)) {
    const auto x = hn::Load(reals, &table.x[first]);
    const auto y = hn::Load(reals, &table.y[first]);
    auto left = hn::Zero(words);
    auto near = hn::Zero(words);
    auto bit = hn::Set(words, 1);
    for (std::size_t edge = 0; edge < size; ++edge, bit = hn::Add(bit, bit)) {
      const auto side = hn::Sub(hn::Mul(hn::Set(reals, table.way_x[edge]), hn::Sub(y, hn::Set(reals, table.y[edge]))),
                                hn::Mul(hn::Set(reals, table.way_y[edge]), hn::Sub(x, hn::Set(reals, table.x[edge]))));
      const auto is_left = hn::Gt(side, least);
      left = hn::Or(left, hn::IfThenElseZero(hn::RebindMask(words, is_left), bit));
      near = hn::Or(near, hn::IfThenElseZero(hn::RebindMask(words, hn::Le(hn::Abs(side), least)), bit));
      std::array<std::uint8_t, 8> lanes{};
      hn::StoreMaskBits(reals, is_left, lanes.data());
      table.on_left[edge] |= std::uint64_t{lanes[0]} << first;
    }
    hn::Store(left, words, &table.left_of[first]);
    near = hn::AndNot(hn::Load(words, &table.own_edges[first]), near);
    doubts = hn::Or(doubts, hn::IfThenElseZero(hn::FirstN(words, size - first), near));
  }
  return hn::AllTrue(words, hn::Eq(doubts, hn::Zero(words)));
}

}  // namespace
}  // namespace gnomon::exact::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gnomon::exact {

HWY_EXPORT(fill_sides);

// With M the largest coordinate and D at least the diameter, rounding moves a point by d <= 2^-52.5 M. Let each vertex
// be m from the line of each edge but its own. A crossing on one edge is then m from the edges of that ring that do not
// adjoin it, and m^2 / D from those that do, since it is m from the corner and the corner's sine is at least m / D. So
// with m^2 / D = 2^-50 M > 5 d, no vertex or crossing meets an edge while the crossings slide to their doubles.
// A determinant above D m gives that distance; its own error, 2^-50 D^2, is millions of times smaller.
bool SideTable::fill(const Box& box) {
  const double diameter = (box.max.x - box.min.x) + (box.max.y - box.min.y);
  const double magnitude = magnitude_of(box);
  if (diameter < 0x1p-300 || magnitude > 0x1p300) return false;
  return HWY_DYNAMIC_DISPATCH(fill_sides)(*this, diameter * 0x1p-25 * std::sqrt(magnitude * diameter));
}

}  // namespace gnomon::exact
#endif
