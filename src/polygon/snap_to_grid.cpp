#include "gnomon/polygon/snap_to_grid.hpp"

#include <fmt/core.h>

#include "core/parallel.hpp"
#include "polygon/redraw.hpp"

namespace gnomon {
namespace {

Layer snap(const Layer& layer, double grid_size, const Context& context) {
  const auto engine = polygon::arrange_rows(layer, polygon::noding_for(grid_size), context);
  return polygon::redraw(layer, engine->labelled(), context);
}

}  // namespace

Layer snap_to_grid(const Layer& layer, double grid_size, const Context& context) {
  Layer result = snap(layer, grid_size, context);
  std::size_t emptied = 0;
  for (std::size_t row = 0; row < layer.size(); ++row)
    emptied += static_cast<std::size_t>(result[row].empty() && !layer[row].empty());
  if (emptied > 0) warn(context, fmt::format("rows that are too thin for the grid, and are now empty: {}", emptied));
  return result;
}

Geometry snap_to_grid(const Geometry& geometry, double grid_size, const Context& context) {
  return snap(to_layer(geometry), grid_size, context)[0];
}

}  // namespace gnomon
