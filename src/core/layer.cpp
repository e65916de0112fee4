#include "gnomon/core/layer.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <unordered_map>
#include <utility>

#include "core/crs.hpp"
#include "core/input_checks.hpp"
#include "gnomon/core/error.hpp"
#include "gnomon/core/geometry_builder.hpp"

namespace gnomon {
namespace {

template <class Item>
std::string common_crs(std::span<const Item> items) {
  std::string crs;
  for (std::size_t i = 0; i < items.size(); ++i) adopt_crs(crs, items[i].crs(), i);
  return crs;
}

void append(Column& column, std::size_t first_row, const Column& more) {
  column.pad_to(first_row);
  for (std::size_t row = 0; row < more.size(); ++row) column.add(more[row]);
}

}  // namespace

Layer::Layer() : Layer(GeometryArray{}) {}

Layer::Layer(GeometryArray&& array) : array_(std::make_shared<GeometryArray>(std::move(array))) {}

Layer::Layer(std::span<const Geometry> geometries) {
  GeometryBuilder builder;
  for (const Geometry& geometry : geometries) builder.add(geometry);
  *this = builder.finish(common_crs(geometries));
}

Layer::Layer(std::span<const Point> points) {
  GeometryBuilder builder;
  builder.reserve(points.size(), points.size());
  for (const Point p : points) builder.add_point(p);
  *this = builder.finish();
}

Array<Index> Layer::point_rows() const {
  Array<Index> rows;
  rows.reserve(array_->points.size());
  for (Index row = 0; row < size(); ++row) {
    rows.resize(array_->path_offsets[array_->part_offsets[array_->row_offsets[row + 1]]], row);
  }
  return rows;
}

const Column* Layer::find_attribute(std::string_view name) const {
  const auto found = std::ranges::find(attributes_, name, &Column::name);
  return found == attributes_.end() ? nullptr : &*found;
}

void Layer::require_rows(std::size_t count, std::string_view what) const {
  if (count != size()) throw InvalidInput(fmt::format("{} {} for {} rows", count, what, size()));
}

void Layer::set_attribute(Column column) {
  require_rows(column.size(), fmt::format("values of '{}'", column.name()));
  const auto found = std::ranges::find(attributes_, column.name(), &Column::name);
  (found == attributes_.end() ? attributes_.emplace_back() : *found) = std::move(column);
}

void Layer::set_ids(Column ids) {
  if (!ids.empty()) require_rows(ids.size(), "ids");
  ids_ = std::move(ids);
}

void Layer::set_crs(std::string crs) {
  if (crs == array_->crs) return;
  // Other layers and geometries that share the storage must not see the change.
  if (array_.use_count() > 1) array_ = std::make_shared<GeometryArray>(*array_);
  array_->crs = std::move(crs);
}

Layer Layer::take(std::span<const Index> rows) const {
  require_rows_exist(rows, size());
  GeometryBuilder builder;
  for (const Index row : rows) builder.add((*this)[row]);
  Layer result = builder.finish(crs());
  for (const Column& column : attributes_) result.attributes_.push_back(column.take(rows));
  if (!ids_.empty()) result.ids_ = ids_.take(rows);
  result.name_ = name_;
  return result;
}

Layer Layer::with_geometries(Layer geometries) const {
  require_rows(geometries.size(), "geometries");
  geometries.set_crs(crs());
  geometries.attributes_ = attributes_;
  geometries.ids_ = ids_;
  geometries.name_ = name_;
  return geometries;
}

Layer concatenate(std::span<const Layer> layers) {
  if (layers.size() == 1) return layers[0];
  GeometryBuilder builder;
  std::vector<Column> attributes;
  std::unordered_map<std::string_view, std::size_t> position;
  Column ids;
  for (const Layer& layer : layers) {
    for (const Column& column : layer.attributes()) {
      const auto [entry, is_new] = position.try_emplace(column.name(), attributes.size());
      if (is_new) attributes.emplace_back(column.name());
      append(attributes[entry->second], builder.size(), column);
    }
    if (ids.empty() && !layer.ids().empty()) ids = Column(layer.ids().name());
    if (!layer.ids().empty()) append(ids, builder.size(), layer.ids());
    for (std::size_t row = 0; row < layer.size(); ++row) builder.add(layer[row]);
  }
  Layer result = builder.finish(common_crs(layers));
  for (Column& column : attributes) {
    column.pad_to(result.size());
    result.set_attribute(std::move(column));
  }
  if (!ids.empty()) ids.pad_to(result.size());
  result.set_ids(std::move(ids));
  return result;
}

Layer to_layer(const Geometry& geometry) { return Layer(std::span(&geometry, 1)); }

}  // namespace gnomon
