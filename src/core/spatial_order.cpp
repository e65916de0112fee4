#include "gnomon/core/spatial_order.hpp"

#include <bit>
#include <numeric>

#include "core/box_math.hpp"
#include "core/distribute.hpp"
#include "core/hilbert_sort.hpp"
#include "core/input_checks.hpp"
#include "core/parallel.hpp"
#include "core/random.hpp"

namespace gnomon {
namespace {

Box checked_bounds(std::span<const Point> points, const Context& context) {
  const Chunks chunks{points.size()};
  std::vector<Box> boxes(chunks.count());
  parallel_chunks(context, "measuring", chunks, [&](std::size_t begin, std::size_t end) {
    require_finite(points.subspan(begin, end - begin), begin);
    boxes[begin / chunks.step] = box_of(points.subspan(begin, end - begin));
  });
  Box all;
  for (const Box& box : boxes) extend(all, box);
  return all;
}

/// Enough cells to give each thread work that fits its cache.
unsigned top_levels(std::size_t count) {
  return std::clamp(static_cast<unsigned>(std::bit_width(count >> 12U)) / 2, 1U, 6U);
}

}  // namespace

Array<Index> hilbert_order(std::span<const Point> points, const Context& context) {
  require_at_most(points.size(), "points");
  const Box box = checked_bounds(points, context);
  Array<Index> order(points.size());
  if (box.empty() || box.min == box.max) {
    std::iota(order.begin(), order.end(), Index{0});
    return order;
  }

  const HilbertGrid grid(box, top_levels(points.size()), {});
  Array<Bucket> cells(points.size());
  parallel_chunks(context, "partitioning", {points.size()}, [&](std::size_t begin, std::size_t end) {
    grid.find_cells(points.subspan(begin, end - begin), std::span(cells).subspan(begin));
  });
  PointBuffer coarse(points.size());
  const std::vector<Index> offsets = distribute({points}, cells, grid.cells(), coarse.view(), context);

  const Context& for_cells = points.size() > Chunks::default_step ? context : serial_context();
  parallel_for(for_cells, "ordering", grid.cells(), [&](std::size_t cell) {
    const IndexedPoints from = coarse.view().slice(offsets[cell], offsets[cell + 1]);
    Array<Point> sorted(from.size());
    HilbertSorter(1).sort(from, {sorted, std::span(order).subspan(offsets[cell], from.size())}, grid.turn_in(cell));
  });
  return order;
}

Array<Index> brio_order(std::span<const Point> points, const BrioOptions& options, const Context& context) {
  const Array<Index> curve = hilbert_order(points, context);
  const auto rounds = static_cast<std::size_t>(std::bit_width(points.size() / 8)) + 1;
  // Counted from the last round: each trailing zero bit is one lost toss of a coin.
  const auto round_of = [&](Index point) {
    return std::min(static_cast<std::size_t>(std::countr_zero(Random(options.seed, point).bits())), rounds - 1);
  };

  std::vector<std::size_t> sizes(rounds);
  for (const Index point : curve) ++sizes[round_of(point)];
  std::vector<std::size_t> next(rounds);
  std::size_t end = points.size();
  for (std::size_t round = 0; round < rounds; ++round) {
    next[round] = round % 2 == 0 ? end - sizes[round] : end;
    end -= sizes[round];
  }

  Array<Index> order(points.size());
  for (const Index point : curve) {
    const std::size_t round = round_of(point);
    order[round % 2 == 0 ? next[round]++ : --next[round]] = point;
  }
  return order;
}

}  // namespace gnomon
