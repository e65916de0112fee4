#include "exact/crossing_batch.hpp"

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

}  // namespace
}  // namespace gnomon::exact::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gnomon::exact {

HWY_EXPORT(answer_crossings);

CrossingBatch::Answers CrossingBatch::answer(std::size_t count) const {
  const auto [crossing, doubtful] = HWY_DYNAMIC_DISPATCH(answer_crossings)(*this);
  const std::uint64_t asked = count == 0 ? 0 : ~std::uint64_t{0} >> (capacity - count);
  return {crossing & asked, doubtful & asked};
}

}  // namespace gnomon::exact
#endif
