#include <numeric>

#include "gnomon/core/bounds.hpp"
#include "gnomon/core/spatial_order.hpp"
#include "rows.hpp"
#include "topics.hpp"

namespace gnomon::cli {
namespace {

/// The input's rows in the order that `order_of` gives the centres of their boxes. Rows without a vertex come last.
Layer reordered(const Call& call, const std::function<Array<Index>(std::span<const Point>)>& order_of) {
  Array<Point> centers;
  Array<Index> placed;
  Array<Index> unplaced;
  Index row = 0;
  for_each_row(call, "finding centres", [&](const Geometry& geometry) {
    const Box box = bounds(geometry);
    (box.empty() ? unplaced : placed).push_back(row++);
    if (!box.empty()) centers.push_back({std::midpoint(box.min.x, box.max.x), std::midpoint(box.min.y, box.max.y)});
  });
  Array<Index> rows = order_of(centers);
  for (Index& position : rows) position = placed[position];
  rows.insert(rows.end(), unplaced.begin(), unplaced.end());
  return call.input().take(rows);
}

Command hilbert_order_command() {
  const auto run = [](const Call& call) -> Result {
    return {reordered(call, [&](auto centers) { return hilbert_order(centers, call.context); }),
            counted_rows(call.input()) + " in Hilbert order"};
  };
  return {.name = "hilbert-order",
          .help = "Sort the rows along a Hilbert curve, by the centres of their boxes; empty rows come last",
          .example = "gnomon hilbert-order examples/cities.csv -o sorted.csv",
          .run = run};
}

Command brio_order_command() {
  const auto seed = seed_option();
  const auto run = [=](const Call& call) -> Result {
    return {reordered(call, [&](auto centers) { return brio_order(centers, {.seed = call[seed]}, call.context); }),
            counted_rows(call.input()) + " in biased randomised insertion order"};
  };
  return {.name = "brio-order",
          .help = "Sort the rows for incremental insertion: random rounds, each in Hilbert order",
          .example = "gnomon brio-order examples/cities.csv --seed 7 -o rounds.csv",
          .options = {seed},
          .run = run};
}

}  // namespace

Topic orders_topic() { return {"orders", "Spatial orders", {hilbert_order_command(), brio_order_command()}}; }

}  // namespace gnomon::cli
