#include "io/svg_frame.hpp"

#include <algorithm>
#include <cmath>

namespace gnomon::io {
namespace {

// In pixels.
constexpr int margin = 32;
constexpr int longer_side = 1024 - 2 * margin;
constexpr int least_picture_side = 192;

int picture_side(double share) {
  return std::max(least_picture_side, static_cast<int>(std::ceil(share * longer_side)) + 2 * margin);
}

int rounded(double pixels) { return static_cast<int>(std::lround(pixels * Spot::per_pixel)); }

}  // namespace

SvgFrame::SvgFrame(const Box& box) : width_(least_picture_side), height_(least_picture_side) {
  if (box.empty()) return;
  if (std::isinf(box.max.x - box.min.x) || std::isinf(box.max.y - box.min.y)) shrink_ = 0.5;
  origin_ = {box.min.x * shrink_, box.min.y * shrink_};
  if (box.min != box.max) extent_ = std::max(box.max.x * shrink_ - origin_.x, box.max.y * shrink_ - origin_.y);
  const Point size = share_of(box.max);
  middle_ = {size.x / 2, size.y / 2};
  width_ = picture_side(size.x);
  height_ = picture_side(size.y);
}

// This divides because the reciprocal of a subnormal extent is infinite.
Point SvgFrame::share_of(Point point) const {
  return {(point.x * shrink_ - origin_.x) / extent_, (point.y * shrink_ - origin_.y) / extent_};
}

Spot SvgFrame::spot_of(Point point) const {
  const Point share = share_of(point);
  return {rounded(width_ / 2.0 + (share.x - middle_.x) * longer_side),
          rounded(height_ / 2.0 - (share.y - middle_.y) * longer_side)};
}

}  // namespace gnomon::io
