#include "rows.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "gnomon/core/error.hpp"
#include "gnomon/core/geometry_builder.hpp"
#include "wording.hpp"

namespace gnomon::cli {

void for_each_row(const Call& call, std::string_view stage, const std::function<void(const Geometry&)>& visit) {
  const Layer& layer = call.input();
  for (std::size_t row = 0; row < layer.size(); ++row) {
    if (call.context.stop.stop_requested()) throw Cancelled();
    if (call.context.progress)
      call.context.progress(stage, static_cast<double>(row) / static_cast<double>(layer.size()));
    try {
      visit(layer[row]);
    } catch (const Cancelled&) {
      throw;
    } catch (const Error& error) {
      throw Error(fmt::format("row {} (counting from 0): {}", row, error.what()));
    }
  }
}

Layer map_rows(const Call& call, std::string_view stage, const std::function<Geometry(const Geometry&)>& replace) {
  GeometryBuilder builder;
  for_each_row(call, stage, [&](const Geometry& geometry) {
    builder.add(geometry.type() == GeometryType::none ? geometry : replace(geometry));
  });
  return call.input().with_geometries(builder.finish());
}

void add_attribute(Layer& layer, Column column, const Context& context) {
  if (layer.find_attribute(column.name()) != nullptr) {
    context.warning(fmt::format("the attribute '{}' is replaced", column.name()));
  }
  layer.set_attribute(std::move(column));
}

std::string counted_rows(const Layer& layer) {
  const auto missing = static_cast<std::size_t>(std::ranges::count(layer.array().row_types, GeometryType::none));
  return counted(layer.size(), "row") + (missing == 0 ? "" : fmt::format(" ({} without geometry)", grouped(missing)));
}

}  // namespace gnomon::cli
