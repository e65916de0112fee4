#include "core/hilbert_sort.hpp"

#include <array>
#include <bit>
#include <cmath>
#include <utility>

#include "core/box_math.hpp"

namespace gnomon {
namespace {

// A turn is two bits: whether x and y are swapped, and whether both are mirrored.
constexpr unsigned swapped = 1;
constexpr unsigned mirrored = 2;

/// The curve's first quarter is swapped, and its last is swapped and mirrored.
constexpr unsigned turn_in_quarter(unsigned turn, unsigned quarter) {
  constexpr std::array<unsigned, 4> change{swapped, 0, 0, swapped | mirrored};
  return turn ^ change[quarter];
}

constexpr unsigned quarter_of(unsigned turn, unsigned x, unsigned y) {
  if ((turn & swapped) != 0) std::swap(x, y);
  const unsigned mirror = turn / mirrored;
  return (3 * (x ^ mirror)) ^ (y ^ mirror);
}

/// Four levels at once. The index is (turn, 4 bits of x, 4 bits of y); the entry is (turn after, 8 bits of the cell).
constexpr std::array<std::uint16_t, 1024> four_levels = [] {
  std::array<std::uint16_t, 1024> table{};
  for (unsigned index = 0; index < table.size(); ++index) {
    unsigned turn = index >> 8U;
    unsigned cell = 0;
    for (unsigned bit = 4; bit-- > 0;) {
      const unsigned quarter = quarter_of(turn, (index >> (bit + 4)) & 1U, (index >> bit) & 1U);
      cell = 4 * cell + quarter;
      turn = turn_in_quarter(turn, quarter);
    }
    table[index] = static_cast<std::uint16_t>(turn << 8U | cell);
  }
  return table;
}();

/// About one cell for each point, but few enough in a long range for the scatter to stay in the cache.
unsigned levels_for(std::size_t count) {
  if (count > std::size_t{1} << 16U) return 5;
  return std::clamp(static_cast<unsigned>(std::bit_width(count)) / 2, 1U, HilbertGrid::max_levels);
}

}  // namespace

HilbertGrid::HilbertGrid(const Box& box, unsigned levels, HilbertTurn turn) : levels_(levels), turn_(turn) {
  if (std::isinf(std::max(box.max.x - box.min.x, box.max.y - box.min.y))) shrink_ = 0.5;
  origin_ = {shrink_ * box.min.x, shrink_ * box.min.y};
  side_ = std::max(shrink_ * box.max.x - origin_.x, shrink_ * box.max.y - origin_.y);
}

void HilbertGrid::find_cells(std::span<const Point> points, std::span<Bucket> cells) const {
  // Dividing, rather than multiplying by a reciprocal, cannot overflow for a subnormal side.
  const auto step = [this](double value, double origin) {
    return static_cast<unsigned>(static_cast<int>((shrink_ * value - origin) / side_ * (256 - 0x1p-40)));
  };
  // Two loops, because only the first can be vectorised.
  for (std::size_t i = 0; i < points.size(); ++i) {
    cells[i] = static_cast<Bucket>(step(points[i].x, origin_.x) << 8U | step(points[i].y, origin_.y));
  }
  const unsigned turn = static_cast<unsigned>(turn_) << 8U;
  const unsigned unused_bits = 2 * (max_levels - levels_);
  for (Bucket& cell : cells.first(points.size())) {
    const unsigned x = unsigned{cell} >> 8U;
    const unsigned y = cell & 0xffU;
    const unsigned coarse = four_levels[turn | (x & 0xf0U) | y >> 4U];
    const unsigned fine = four_levels[(coarse & 0x300U) | (x & 0xfU) << 4U | (y & 0xfU)];
    cell = static_cast<Bucket>(((coarse & 0xffU) << 8U | (fine & 0xffU)) >> unused_bits);
  }
}

HilbertTurn HilbertGrid::turn_in(std::size_t cell) const {
  auto turn = static_cast<unsigned>(turn_);
  for (unsigned level = 0; level < levels_; ++level) turn = turn_in_quarter(turn, (cell >> (2 * level)) & 3U);
  return static_cast<HilbertTurn>(turn);
}

void HilbertSorter::sort(IndexedPoints from, IndexedPoints to, HilbertTurn turn) {
  sort_once(from, to, {0, from.size(), turn});
  while (!crowded_.empty()) {
    const Range range = crowded_.back();
    crowded_.pop_back();
    const IndexedPoints source = from.slice(range.begin, range.end);
    const IndexedPoints target = to.slice(range.begin, range.end);
    target.copy_to(source);
    sort_once(source, target, range);
  }
}

void HilbertSorter::sort_once(IndexedPoints from, IndexedPoints to, Range range) {
  const Box box = box_of(from.points);
  if (from.size() <= leaf_size_ || box.min == box.max) {
    from.copy_to(to);
    return;
  }
  const HilbertGrid grid(box, levels_for(from.size()), range.turn);
  cells_.resize(from.size());
  grid.find_cells(from.points, cells_);

  offsets_.assign(grid.cells(), 0);
  for (const Bucket cell : cells_) ++offsets_[cell];
  Index total = 0;
  for (std::size_t cell = 0; cell < offsets_.size(); ++cell) {
    const Index count = std::exchange(offsets_[cell], total);
    if (count > leaf_size_) crowded_.push_back({range.begin + total, range.begin + total + count, grid.turn_in(cell)});
    total += count;
  }
  for (std::size_t i = 0; i < from.size(); ++i) {
    const Index place = offsets_[cells_[i]]++;
    to.points[place] = from.points[i];
    to.ids[place] = from.ids[i];
  }
}

}  // namespace gnomon
