#include "core/partition.hpp"

#include <array>
#include <bit>
#include <cmath>
#include <limits>

#include "core/box_math.hpp"
#include "core/distribute.hpp"
#include "core/input_checks.hpp"
#include "core/parallel.hpp"
#include "core/random.hpp"

namespace gnomon {
namespace {

constexpr std::size_t max_cells = 4096;
constexpr double infinity = std::numeric_limits<double>::infinity();

// Indexing by the axis, unlike choosing between two members, never compiles to a branch.
double coordinate(const Point& p, Axis axis) {
  constexpr std::array members{&Point::x, &Point::y};
  return p.*members[static_cast<std::size_t>(axis)];
}

/// Points from `threshold` up go to the second child.
struct Cut {
  double threshold = infinity;
  Axis axis = Axis::x;
  std::size_t smaller_side = 0;  ///< Counted in the sample.
};

/// Points equal to the median all go to the side that leaves the better balance.
Cut median_cut(std::span<Point> sample, Axis axis) {
  const auto key = [axis](const Point& p) { return coordinate(p, axis); };
  const auto middle = sample.begin() + std::ssize(sample) / 2;
  std::ranges::nth_element(sample, middle, {}, key);
  const double median = key(*middle);
  const auto cut_at = [&](double threshold) {
    const auto below =
        static_cast<std::size_t>(std::ranges::count_if(sample, [&](Point p) { return key(p) < threshold; }));
    return Cut{threshold, axis, std::min(below, sample.size() - below)};
  };
  const Cut before = cut_at(median);
  const Cut after = cut_at(std::nextafter(median, infinity));
  return after.smaller_side > before.smaller_side ? after : before;
}

/// Distinct points cannot mostly share both x and y, so one of the axes puts about a quarter on the smaller side.
Cut best_cut(std::span<Point> sample) {
  if (sample.size() < 4) return {};
  const Box box = box_of(sample);
  const bool is_tall = box.max.y - box.min.y > box.max.x - box.min.x;
  Cut cut = median_cut(sample, is_tall ? Axis::y : Axis::x);
  if (4 * cut.smaller_side < sample.size()) {
    const Cut other = median_cut(sample, is_tall ? Axis::x : Axis::y);
    if (other.smaller_side > cut.smaller_side) cut = other;
  }
  return cut.smaller_side >= 2 ? cut : Cut{};
}

void grow_tree(std::span<Cut> tree, std::size_t node, std::span<Point> sample) {
  if (node >= tree.size()) return;
  const Cut cut = tree[node] = best_cut(sample);
  const std::span<Point> second =
      std::ranges::partition(sample, [&](const Point& p) { return coordinate(p, cut.axis) < cut.threshold; });
  grow_tree(tree, 2 * node, sample.first(sample.size() - second.size()));
  grow_tree(tree, 2 * node + 1, second);
}

std::vector<Point> distinct_sample(std::span<const Point> points, std::size_t size) {
  Random random(points.size());
  std::vector<Point> sample(size);
  for (Point& p : sample) p = points[random.below(points.size())];
  if (!std::ranges::all_of(sample, [](Point p) { return is_finite(p); })) require_finite(points);
  std::ranges::sort(sample);
  sample.erase(std::ranges::unique(sample).begin(), sample.end());
  return sample;
}

/// Takes `Group` points down the tree together, since each step of one point waits for its step before.
template <std::size_t Group>
void descend(std::span<const Cut> tree, const Point* points, Bucket* cells) {
  std::array<std::size_t, Group> nodes{};
  nodes.fill(1);
  for (std::size_t width = 1; width < tree.size(); width *= 2) {
    for (std::size_t k = 0; k < Group; ++k) {
      const Cut& cut = tree[nodes[k]];
      nodes[k] = 2 * nodes[k] + static_cast<std::size_t>(coordinate(points[k], cut.axis) >= cut.threshold);
    }
  }
  for (std::size_t k = 0; k < Group; ++k) cells[k] = static_cast<Bucket>(nodes[k] - tree.size());
}

void find_cells(std::span<const Cut> tree, std::span<const Point> points, std::span<Bucket> cells) {
  constexpr std::size_t group = 8;
  std::size_t i = 0;
  for (; i + group <= points.size(); i += group) descend<group>(tree, &points[i], &cells[i]);
  for (; i < points.size(); ++i) descend<1>(tree, &points[i], &cells[i]);
}

}  // namespace

Partition partition(PointSource from, IndexedPoints to, std::size_t cell_size, const Context& context) {
  const std::size_t cell_count = std::min(std::bit_ceil((from.size() + cell_size - 1) / cell_size), max_cells);
  std::vector<Cut> tree(cell_count);
  if (cell_count > 1) {
    const std::size_t samples_per_cell = std::clamp<std::size_t>(cell_size / 64, 8, 64);
    std::vector<Point> sample = distinct_sample(from.points, samples_per_cell * cell_count);
    grow_tree(tree, 1, sample);
  }

  Array<Bucket> cells(from.size());
  parallel_chunks(context, "partitioning", {from.size()}, [&](std::size_t begin, std::size_t end) {
    const std::span<const Point> points = from.points.subspan(begin, end - begin);
    if (from.ids.empty()) require_finite(points, begin);
    find_cells(tree, points, std::span(cells).subspan(begin));
  });

  Partition result{std::vector<Axis>(cell_count), distribute(from, cells, cell_count, to, context)};
  std::ranges::transform(tree, result.axes.begin(), &Cut::axis);
  return result;
}

}  // namespace gnomon
