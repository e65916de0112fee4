#include "exact/crossing_batch.hpp"

#include "core/bits.hpp"
#include "exact/crossing.hpp"
#include "exact/crossing_bracket.hpp"
#include "exact/crossing_filter.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "exact/crossing_batch.cpp"
#include <hwy/foreach_target.h>
// This one must come after foreach_target.h.
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace gnomon::exact::HWY_NAMESPACE {
namespace {

/// The loop runs on over stale pairs, as the compiler vectorises a fixed count best.
HWY_FLATTEN CrossingBatch::Answers answer_crossings(const CrossingBatch& batch) {
  std::uint64_t crossing = 0;
  std::uint64_t doubtful = 0;
  for (std::size_t i = 0; i < CrossingBatch::capacity; ++i) {
    const CrossingFilter filter(batch.a[i], batch.b[i]);
    crossing |= (filter.cross ? std::uint64_t{1} : 0) << i;
    doubtful |= (filter.is_certain ? 0 : std::uint64_t{1}) << i;
  }
  return {crossing & ~doubtful, doubtful};
}

/// Returns the set of crossings that plain doubles settle.
HWY_FLATTEN std::uint64_t bracket_crossings(const CrossingBatch& batch, double* HWY_RESTRICT x,
                                            double* HWY_RESTRICT y) {
  std::uint64_t settled = 0;
  for (std::size_t i = 0; i < CrossingBatch::capacity; ++i) {
    const CrossingBracket<double> bracket(batch.a[i], batch.b[i]);
    x[i] = bracket.low.x + 0.0;
    y[i] = bracket.low.y + 0.0;
    const double width = (bracket.high.x - bracket.low.x) + (bracket.high.y - bracket.low.y);
    settled |= ((bracket.is_safe ? width : 1) == 0 ? std::uint64_t{1} : 0) << i;
  }
  return settled;
}

}  // namespace
}  // namespace gnomon::exact::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gnomon::exact {

HWY_EXPORT(answer_crossings);
HWY_EXPORT(bracket_crossings);

void CrossingBatch::place(std::uint64_t chosen, Point* points) const {
  std::array<double, capacity> x{};
  std::array<double, capacity> y{};
  const std::uint64_t settled = HWY_DYNAMIC_DISPATCH(bracket_crossings)(*this, x.data(), y.data());
  for_each_bit(chosen & settled, [&](std::size_t i) { points[i] = {x[i], y[i]}; });
  for_each_bit(chosen & ~settled, [&](std::size_t i) { points[i] = crossing(a[i], b[i]); });
}

CrossingBatch::Answers CrossingBatch::answer(std::size_t count) const {
  const auto [crossing, doubtful] = HWY_DYNAMIC_DISPATCH(answer_crossings)(*this);
  const std::uint64_t asked = count == 0 ? 0 : ~std::uint64_t{0} >> (capacity - count);
  return {crossing & asked, doubtful & asked};
}

}  // namespace gnomon::exact
#endif
