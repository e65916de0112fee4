#include "search/box_scan.hpp"

#include <algorithm>
#include <limits>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "search/box_scan.cpp"
#include <hwy/foreach_target.h>
// This one must come after foreach_target.h.
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace gnomon::search::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

BoxScan::Batch scan_boxes(BoxScan& boxes, std::int32_t floor) {
  const hn::CappedTag<std::int32_t, BoxScan::widest_vector> tag;
  std::size_t tests = 0;
  std::size_t pairs = 0;
  std::size_t i = boxes.next;
  for (; i < boxes.size && pairs < BoxScan::batch && tests < 64 * BoxScan::batch; ++i) {
    const std::int32_t right = boxes.max_x[i];
    for (std::size_t j = i + 1; j == i + 1 || boxes.min_x[j] <= right; j += hn::Lanes(tag)) {
      const auto bottom = hn::Max(hn::LoadU(tag, &boxes.min_y[j]), hn::Set(tag, boxes.min_y[i]));
      const auto top = hn::Min(hn::LoadU(tag, &boxes.max_y[j]), hn::Set(tag, boxes.max_y[i]));
      const auto starts_in_time = hn::Lt(hn::LoadU(tag, &boxes.min_x[j]), hn::Set(tag, right + 1));
      const auto meets = hn::AndNot(hn::Or(hn::Lt(bottom, hn::Set(tag, floor)), hn::Lt(top, bottom)), starts_in_time);
      hn::StoreU(hn::Set(tag, static_cast<std::int32_t>(i)), tag, &boxes.firsts[pairs]);
      hn::StoreU(hn::Compress(hn::Iota(tag, static_cast<std::int32_t>(j)), meets), tag, &boxes.seconds[pairs]);
      pairs += hn::CountTrue(tag, meets);
      tests += hn::CountTrue(tag, starts_in_time);
    }
  }
  boxes.next = i;
  return {tests, pairs};
}

}  // namespace
}  // namespace gnomon::search::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gnomon::search {

HWY_EXPORT(scan_boxes);

void BoxScan::reset(std::size_t count) {
  size = count;
  next = 0;
  // The boxes after the last start too late to meet any.
  for (Array<std::int32_t>* side : {&min_x, &max_x, &min_y, &max_y}) {
    side->resize(count + widest_vector + 1);
    std::fill(side->begin() + static_cast<std::ptrdiff_t>(count), side->end(),
              std::numeric_limits<std::int32_t>::max());
  }
  firsts.resize(batch + count + widest_vector);
  seconds.resize(firsts.size());
}

BoxScan::Batch BoxScan::scan(std::int32_t floor) { return HWY_DYNAMIC_DISPATCH(scan_boxes)(*this, floor); }

}  // namespace gnomon::search
#endif
