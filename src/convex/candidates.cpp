#include "convex/candidates.hpp"

#include <array>
#include <bit>
#include <cmath>
#include <utility>
#include <vector>

#include "core/box_math.hpp"
#include "core/input_checks.hpp"
#include "core/parallel.hpp"
#include "exact/interior_filter.hpp"

// The choices made here in plain doubles affect only the speed: any subset of a convex polygon's corners lies in it.

namespace gnomon::convex {
namespace {

/// More corners drop more points, and make the test of each dearer.
constexpr std::size_t max_corners = 20;

/// The corners in coordinates that run from 0 to 1 across their box.
std::vector<Point> normalized(std::span<const Point> corners) {
  const Box box = box_of(corners);
  std::vector<Point> result;
  result.reserve(corners.size());
  for (const Point p : corners) {
    result.push_back({(p.x - box.min.x) / (box.max.x - box.min.x), (p.y - box.min.y) / (box.max.y - box.min.y)});
  }
  return result;
}

/// Keeps the corners that add the most area, one at a time.
std::vector<Point> main_corners(std::span<const Point> corners, std::span<const Point> unit) {
  if (corners.size() <= max_corners) return {corners.begin(), corners.end()};
  struct Gap {
    std::size_t begin, end, best;
    double gain;
  };
  const auto measure = [&](std::size_t begin, std::size_t end) {
    const Point a = unit[begin];
    const Point b = unit[end % unit.size()];
    Gap gap{begin, end, begin + 1, end - begin > 1 ? 0.0 : -1.0};
    for (std::size_t i = begin + 1; i < end; ++i) {
      const double gain = (unit[i].x - a.x) * (b.y - a.y) - (unit[i].y - a.y) * (b.x - a.x);
      if (gain > gap.gain) gap = {begin, end, i, gain};
    }
    return gap;
  };
  const auto rightmost = static_cast<std::size_t>(std::ranges::max_element(corners) - corners.begin());
  std::vector<Gap> gaps{measure(0, rightmost), measure(rightmost, corners.size())};
  while (gaps.size() < max_corners) {
    const auto widest = std::ranges::max_element(gaps, {}, &Gap::gain);
    const Gap old = *widest;
    *widest = measure(old.best, old.end);
    gaps.insert(widest, measure(old.begin, old.best));
  }
  std::vector<Point> result;
  result.reserve(gaps.size());
  for (const Gap& gap : gaps) result.push_back(corners[gap.begin]);
  return result;
}

/// A box between the corners that are farthest along the four diagonals. A point strictly inside it has a corner in
/// each of its open quadrants, so it is strictly inside the polygon.
Box inner_box(std::span<const Point> corners, std::span<const Point> unit) {
  const auto farthest = [&](double x, double y) {
    const auto found = std::ranges::max_element(unit, {}, [&](Point p) { return x * p.x + y * p.y; });
    return corners[static_cast<std::size_t>(found - unit.begin())];
  };
  const auto [south_west, south_east, north_east, north_west] =
      std::array{farthest(-1, -1), farthest(1, -1), farthest(1, 1), farthest(-1, 1)};
  return {{std::max(south_west.x, north_west.x), std::max(south_west.y, south_east.y)},
          {std::min(south_east.x, north_east.x), std::min(north_west.y, north_east.y)}};
}

/// Remembers some of the points that it has seen, so that data on a coarse lattice is not sorted over and over.
class RecentPoints {
 public:
  explicit RecentPoints(std::size_t expected)
      : slots_(std::min<std::size_t>(std::bit_ceil(expected), 1024), {NAN, NAN}) {}

  bool is_repeat(Point p) {
    const std::uint64_t bits = std::bit_cast<std::uint64_t>(p.x) ^ std::rotl(std::bit_cast<std::uint64_t>(p.y), 40);
    const std::uint64_t hash = ((bits ^ (bits >> 29U)) * 0x9e3779b97f4a7c15U) >> 54U;
    return std::exchange(slots_[hash & (slots_.size() - 1)], p) == p;
  }

 private:
  std::vector<Point> slots_;
};

PointBuffer candidates_in(std::span<const Point> chunk, std::size_t first, const exact::InteriorFilter& filter) {
  Array<Index> kept(chunk.size());
  kept.resize(filter.keep(chunk, kept));
  PointBuffer result(kept.size());
  RecentPoints recent(kept.size());
  std::size_t size = 0;
  for (const Index i : kept) {
    if (!is_finite(chunk[i])) refuse_point(chunk[i], first + i);
    result.points[size] = chunk[i];
    result.ids[size] = static_cast<Index>(first + i);
    size += static_cast<std::size_t>(!recent.is_repeat(chunk[i]));
  }
  result.points.resize(size);
  result.ids.resize(size);
  return result;
}

}  // namespace

PointBuffer hull_candidates(std::span<const Point> points, std::span<const Point> inner, const Context& context) {
  const std::vector<Point> unit = normalized(inner);
  const exact::InteriorFilter filter(main_corners(inner, unit), inner_box(inner, unit));

  const Chunks chunks{points.size()};
  std::vector<PointBuffer> found(chunks.count());
  parallel_chunks(context, "filtering", chunks, [&](std::size_t begin, std::size_t end) {
    found[begin / chunks.step] = candidates_in(points.subspan(begin, end - begin), begin, filter);
  });
  if (found.size() == 1) return std::move(found.front());

  std::vector<std::size_t> offsets{0};
  for (const PointBuffer& some : found) offsets.push_back(offsets.back() + some.ids.size());
  PointBuffer all(offsets.back());
  parallel_for(context, "gathering", found.size(), [&](std::size_t i) {
    std::exchange(found[i], PointBuffer{}).view().copy_to(all.view().slice(offsets[i], offsets[i + 1]));
  });
  return all;
}

}  // namespace gnomon::convex
