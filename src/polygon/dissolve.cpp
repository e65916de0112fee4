#include "gnomon/polygon/dissolve.hpp"

#include <algorithm>
#include <utility>

#include "core/geometry_types.hpp"
#include "gnomon/core/geometry_builder.hpp"
#include "gnomon/polygon/boolean.hpp"
#include "polygon/layer_cutter.hpp"
#include "polygon/row_groups.hpp"

namespace gnomon {
namespace {

using polygon::OwnedParts;
using polygon::Piece;

/// Each group is an owner. One whose rows overlap heavily is replaced by its union, which `unions` keeps alive.
OwnedParts parts_of_groups(const Layer& layer, const Groups& groups, const std::optional<double>& grid_size,
                           std::vector<Geometry>& unions, const Context& context) {
  OwnedParts parts;
  for (Index group = 0; group < groups.size(); ++group) {
    const auto first = std::ssize(parts);
    for (const Index row : groups[group]) polygon::add_parts(parts, layer[row], group, grid_size);
    if (!polygon::is_crowded({parts.begin() + first, parts.end()}, context)) continue;
    parts.erase(parts.begin() + first, parts.end());
    std::vector<Geometry> rows;
    for (const Index row : groups[group]) rows.push_back(layer[row]);
    polygon::add_parts(parts, unions.emplace_back(union_all(rows, {}, context)), group, grid_size);
  }
  return parts;
}

std::vector<Piece> unite_groups(const Layer& layer, const Groups& groups, const DissolveOptions& options,
                                const Context& context) {
  const polygon::LayerCutter cutter({}, options.grid_size, options.min_area);
  if (groups.size() == 1)
    return {{{0, no_index}, union_all(layer, {.grid_size = options.grid_size, .min_area = options.min_area}, context)}};
  std::vector<Geometry> unions;
  OwnedParts parts = parts_of_groups(layer, groups, options.grid_size, unions, context);
  if (!polygon::is_crowded(parts, context)) return cutter.cut(std::move(parts), context);
  std::vector<OwnedParts> families = polygon::families_of(parts);
  return cutter.cut_each(families.size(), [&](std::size_t i) { return std::move(families[i]); }, context);
}

/// For a group of which nothing is left: an empty geometry of its dimension, or none if no row had one.
void add_nothing(const Layer& layer, std::span<const Index> rows, GeometryBuilder& builder) {
  int dimension = -1;
  bool has_geometry = false;
  for (const Index row : rows) {
    dimension = std::max(dimension, dimension_of(layer[row]));
    has_geometry = has_geometry || layer[row].type() != GeometryType::none;
  }
  builder.begin(has_geometry ? type_of_dimension(dimension) : GeometryType::none);
  builder.end();
}

Column lists_of_rows(std::string name, const Groups& groups) {
  Column column(std::move(name));
  for (std::size_t group = 0; group < groups.size(); ++group) {
    std::string list;
    for (const Index row : groups[group]) list += (list.empty() ? '[' : ',') + std::to_string(row);
    column.add({ValueType::json, list + ']'});
  }
  return column;
}

}  // namespace

Layer dissolve(const Layer& layer, const DissolveOptions& options, const Context& context) {
  polygon::RowGroups groups = polygon::group_rows(layer, options, context);
  const std::vector<Piece> pieces = unite_groups(layer, groups.rows, options, context);

  GeometryBuilder builder;
  auto piece = pieces.begin();
  for (Index group = 0; group < groups.rows.size(); ++group) {
    if (piece != pieces.end() && piece->source.a == group && !piece->geometry.empty()) {
      builder.add((piece++)->geometry);
    } else {
      add_nothing(layer, groups.rows[group], builder);
    }
  }
  Layer result = builder.finish(layer.crs());
  for (Column& column : groups.attributes) result.set_attribute(std::move(column));
  result.set_ids(std::move(groups.ids));
  result.set_name(layer.name());
  if (!options.row_attribute.empty())
    polygon::add_row_attribute(result, lists_of_rows(options.row_attribute, groups.rows));
  return result;
}

}  // namespace gnomon
