#include "arrangement/snap_rounding.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <limits>

#include "core/box_math.hpp"
#include "core/parallel.hpp"
#include "exact/signs.hpp"
#include "gnomon/core/error.hpp"

// The work is done in units of the grid, where the middles of the cells are the integers.

namespace gnomon::arrangement {
namespace {

/// Below this the sides of the cells are doubles too.
constexpr double largest_unit = 0x1p52;

class Grid {
 public:
  explicit Grid(double size) : size_(size), per_unit_(std::round(1 / size)) {
    // A size such as 0.1 stands for a tenth, so that the third line is at 0.3 and not at 0.30000000000000004.
    if (per_unit_ <= 1 || per_unit_ >= largest_unit || 1 / per_unit_ != size) per_unit_ = 0;
  }

  [[nodiscard]] Point to_units(Point p) const { return {to_units(p.x), to_units(p.y)}; }
  [[nodiscard]] Point from_units(Point p) const { return {from_units(p.x), from_units(p.y)}; }

 private:
  [[nodiscard]] double to_units(double value) const {
    const double units = per_unit_ > 0 ? value * per_unit_ : value / size_;
    // On the grid of the noder's last resort the largest double is a tie, which would round up to infinity.
    if (std::abs(units) < largest_unit) return std::min(units, largest_unit - 1);
    throw InvalidInput(fmt::format("grid_size {} is finer than doubles are at the coordinate {}", size_, value));
  }

  [[nodiscard]] double from_units(double units) const {
    const double value = per_unit_ > 0 ? units / per_unit_ : units * size_;
    if (std::isfinite(value)) return value + 0.0;
    throw InvalidInput(fmt::format("grid_size {} rounds a coordinate beyond the largest double", size_));
  }

  double size_;
  double per_unit_;
};

Point cell_of(const exact::ExactPoint& point) {
  Point cell{};
  for (const auto axis : {&Point::x, &Point::y}) {
    const double below = std::floor(point.rounded.*axis);
    cell.*axis = below + (exact::compare_along(axis, point, Point{below + 0.5, below + 0.5}) >= 0 ? 1 : 0);
  }
  return cell;
}

Array<Point> hot_cells(const Paths& units, ContactFinder& finder, const Context& context) {
  Array<Point> cells;
  for (const Point p : units.points) cells.push_back(cell_of(p));
  for (const auto [first, second, rounded] : finder.find(units, {}, context).crossings) {
    cells.push_back(cell_of({rounded, units.segment(first), units.segment(second)}));
  }
  std::ranges::sort(cells);
  cells.erase(std::ranges::unique(cells).begin(), cells.end());
  return cells;
}

/// Whether a segment meets a box without its upper and right sides, given that it meets the closed box's extent.
bool meets_half_open(const Segment& segment, const Box& box) {
  const auto [left, right] = std::minmax(segment.from, segment.to);
  if (left.x >= box.max.x || std::min(left.y, right.y) >= box.max.y) return false;
  if (left.x == right.x || left.y == right.y) return true;
  const auto side = [&](double x, double y) { return exact::orientation(left, right, {x, y}); };
  if (left.y < right.y) return side(box.min.x, box.max.y) > 0 && side(box.max.x, box.min.y) < 0;
  return side(box.min.x, box.min.y) <= 0 && side(box.max.x, box.max.y) > 0;
}

class HotCells {
 public:
  HotCells(Array<Point> middles, const Context& context) : middles_(std::move(middles)) {
    Array<Box> boxes(middles_.size());
    std::ranges::transform(middles_, boxes.begin(),
                           [](Point p) { return Box{{p.x - 0.5, p.y - 0.5}, {p.x + 0.5, p.y + 0.5}}; });
    tree_.build(boxes, context);
  }

  /// The middles of the cells that the segment meets, from its start.
  std::span<const Point> along(const Segment& segment) {
    met_.clear();
    const Box extent = box_of(segment);
    const auto choose = [&](const search::BoxBlock& block) {
      unsigned chosen = 0;
      for_each_bit(block.meeting(extent),
                   [&](std::size_t k) { chosen |= unsigned{meets_half_open(segment, block[k])} << k; });
      return chosen;
    };
    tree_.search(choose, [&](Index cell) { met_.push_back(middles_[cell]); });
    const Point way{segment.from.x <= segment.to.x ? 1.0 : -1.0, segment.from.y <= segment.to.y ? 1.0 : -1.0};
    std::ranges::sort(met_, {}, [&](Point p) { return Point{way.x * p.x, way.y * p.y}; });
    return met_;
  }

 private:
  Array<Point> middles_;
  search::BoxTree tree_;
  Array<Point> met_;
};

/// Copies the paths with `add_vertices(v, is_last, add)` in place of each vertex, and notes where each new one is from.
template <class AddVertices>
void rebuild(const Paths& from, NodedPaths& to, AddVertices add_vertices) {
  to.clear();
  to.sources.clear();
  const auto add = [&](Point p, Index source) {
    if (to.add_vertex(p)) to.sources.push_back(source);
  };
  for (std::size_t path = 0; path < from.size(); ++path) {
    for (Index v = from.first(path); v <= from.last(path); ++v) add_vertices(v, v == from.last(path), add);
    to.end_path();
    to.sources.resize(to.points.size(), to.sources.back());
  }
}

}  // namespace

void snap_round(const Paths& input, double grid_size, ContactFinder& finder, NodedPaths& result,
                const Context& context) {
  const Grid grid(grid_size);
  NodedPaths units;
  rebuild(input, units, [&](Index v, bool /*is_last*/, const auto& add) { add(grid.to_units(input.points[v]), v); });
  HotCells hot(hot_cells(units, finder, context), context);
  rebuild(units, result, [&](Index v, bool is_last, const auto& add) {
    serial_checkpoint(context, "snapping", v, units.points.size());
    add(grid.from_units(cell_of(units.points[v])), units.sources[v]);
    if (is_last) return;
    const std::span<const Point> cells = hot.along(units.segment(v));
    for (std::size_t i = 1; i + 1 < cells.size(); ++i) add(grid.from_units(cells[i]), units.sources[v + 1] - 1);
  });
}

}  // namespace gnomon::arrangement
