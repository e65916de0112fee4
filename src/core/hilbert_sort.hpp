#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/distribute.hpp"
#include "core/indexed_points.hpp"

namespace gnomon {

/// One of the four ways in which the curve can lie in a square. The default runs from lower left to lower right.
enum class HilbertTurn : std::uint8_t {};

/// A square grid over a box, with its cells numbered along a Hilbert curve.
class HilbertGrid {
 public:
  static constexpr unsigned max_levels = 8;

  /// A grid of 2^levels cells a side. The box must be more than a point; its two farthest sides fall in different
  /// cells.
  HilbertGrid(const Box& box, unsigned levels, HilbertTurn turn);

  [[nodiscard]] std::size_t cells() const { return std::size_t{1} << (2 * levels_); }
  void find_cells(std::span<const Point> points, std::span<Bucket> cells) const;

  /// How the curve passes through that cell.
  [[nodiscard]] HilbertTurn turn_in(std::size_t cell) const;

 private:
  double shrink_ = 1;  ///< Less than 1 where the box's side would overflow.
  Point origin_{};
  double side_ = 0;
  unsigned levels_;
  HilbertTurn turn_;
};

/// A stable radix sort along a Hilbert curve that refits its grid to each crowded cell. It keeps its buffers from one
/// call to the next.
class HilbertSorter {
 public:
  /// Cells of up to `leaf_size` points are left in the order they came in.
  explicit HilbertSorter(std::size_t leaf_size) : leaf_size_(leaf_size) {}

  /// Leaves the result in `to`, and scrap in `from`. The points must be finite.
  void sort(IndexedPoints from, IndexedPoints to, HilbertTurn turn = {});

 private:
  struct Range {
    std::size_t begin;
    std::size_t end;
    HilbertTurn turn;
  };

  void sort_once(IndexedPoints from, IndexedPoints to, Range range);

  std::size_t leaf_size_;
  std::vector<Range> crowded_;
  Array<Bucket> cells_;
  std::vector<Index> offsets_;
};

}  // namespace gnomon
