#include "gnomon/triangulation/triangulation.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "core/parallel.hpp"
#include "gnomon/core/error.hpp"
#include "gnomon/core/geometry_builder.hpp"

namespace gnomon {
namespace {

/// One row for each triangle or edge. `rows` gives the number that stands for a vertex; if empty, its index does.
template <std::size_t Corners>
Layer layer_of(const Array<std::array<Index, Corners>>& cells, const Vertices& vertices, std::span<const Index> rows,
               const Context& context) {
  constexpr bool is_triangle = Corners == 3;
  GeometryBuilder builder;
  builder.reserve(cells.size(), (is_triangle ? 4 : 2) * cells.size());
  std::array columns{Column("a"), Column("b"), Column("c")};
  for (std::size_t i = 0; i < cells.size(); ++i) {
    serial_checkpoint(context, "collecting", i, cells.size());
    builder.begin(is_triangle ? GeometryType::polygon : GeometryType::line_string);
    for (std::size_t k = 0; k < Corners; ++k) {
      builder.add_vertex(vertices, cells[i][k]);
      columns[k].add_integer(rows.empty() ? cells[i][k] : rows[cells[i][k]]);
    }
    builder.end();
  }
  Layer layer = builder.finish();
  for (Column& column : std::span(columns).first(Corners)) layer.set_attribute(std::move(column));
  return layer;
}

template <class Cells>
Layer layer_on(const Layer& source, const Triangulation& triangulation, const Cells& cells, const Context& context) {
  if (source.points().size() != triangulation.points.size()) {
    throw InvalidInput(fmt::format("the triangulation has {} points, and the layer that should be its source has {}",
                                   triangulation.points.size(), source.points().size()));
  }
  Layer layer = layer_of(cells, source.vertices(), source.point_rows(), context);
  layer.set_crs(source.crs());
  return layer;
}

}  // namespace

Array<std::array<Index, 2>> edges(const Triangulation& triangulation) {
  Array<std::array<Index, 2>> result;
  result.reserve(3 * triangulation.triangles.size() / 2 + triangulation.hull.size());
  const auto add = [&](Index a, Index b) { result.push_back({std::min(a, b), std::max(a, b)}); };
  if (triangulation.dimension == 1) {
    for (std::size_t i = 1; i < triangulation.hull.size(); ++i) add(triangulation.hull[i - 1], triangulation.hull[i]);
  }
  for (std::size_t t = 0; t < triangulation.triangles.size(); ++t) {
    const std::array<Index, 3>& corners = triangulation.triangles[t];
    for (std::size_t k = 0; k < 3; ++k) {
      if (triangulation.neighbors[t][k] > t) add(corners[(k + 1) % 3], corners[(k + 2) % 3]);
    }
  }
  return result;
}

Layer to_layer(const Triangulation& triangulation, const Context& context) {
  return layer_of(triangulation.triangles, {triangulation.points}, {}, context);
}

Layer to_layer(const Triangulation& triangulation, const Layer& source, const Context& context) {
  return layer_on(source, triangulation, triangulation.triangles, context);
}

Layer edges_to_layer(const Triangulation& triangulation, const Layer& source, const Context& context) {
  return layer_on(source, triangulation, edges(triangulation), context);
}

}  // namespace gnomon
