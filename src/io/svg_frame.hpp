#pragma once

#include "gnomon/core/point.hpp"

namespace gnomon::io {

/// A place in the picture, in hundredths of a pixel from the top left. Integers keep relative moves from drifting.
struct Spot {
  static constexpr int per_pixel = 100;

  int x;
  int y;

  friend bool operator==(Spot, Spot) = default;
};

/// Fits a box into a picture: centred inside a margin, at one scale for both axes, with y up.
class SvgFrame {
 public:
  /// The box may be empty or flat, and its sides may be subnormal or too long for a double.
  explicit SvgFrame(const Box& box);

  /// In pixels.
  [[nodiscard]] int width() const { return width_; }
  [[nodiscard]] int height() const { return height_; }

  /// The point must lie in the box.
  [[nodiscard]] Spot spot_of(Point point) const;

 private:
  /// How far the point is from the box's lower left corner, as a share of its longer side.
  [[nodiscard]] Point share_of(Point point) const;

  double shrink_ = 1;  ///< A half if differences would overflow.
  Point origin_{0, 0};
  double extent_ = 1;
  Point middle_{0, 0};  ///< The box's centre, as a share.
  int width_;
  int height_;
};

}  // namespace gnomon::io
