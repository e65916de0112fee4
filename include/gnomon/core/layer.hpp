#pragma once

#include <cstddef>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "gnomon/core/column.hpp"
#include "gnomon/core/geometry.hpp"

namespace gnomon {

/// Many geometries in flat arrays, with attributes, ids and a coordinate reference system: what a file holds.
///
/// A row may have no geometry. Rows may differ in type, and in whether they have Z or M.
class Layer {
 public:
  Layer();

  /// One row for each geometry.
  /// @throws InvalidInput if two of them name different CRSs.
  explicit Layer(std::span<const Geometry> geometries);

  /// One row for each point.
  /// @throws InvalidInput if a coordinate is not finite.
  explicit Layer(std::span<const Point> points);

  [[nodiscard]] std::size_t size() const { return array_->row_types.size(); }
  [[nodiscard]] bool empty() const { return size() == 0; }
  Geometry operator[](std::size_t row) const { return {array_, static_cast<Index>(row)}; }

  /// The vertices of all rows, in order.
  [[nodiscard]] Vertices vertices() const { return {array_->points, array_->z, array_->m}; }
  [[nodiscard]] std::span<const Point> points() const { return array_->points; }

  /// For each of `points()`, the row that it belongs to.
  [[nodiscard]] Array<Index> point_rows() const;

  [[nodiscard]] const GeometryArray& array() const { return *array_; }

  [[nodiscard]] std::span<const Column> attributes() const { return attributes_; }

  /// The attribute of that name, or null.
  [[nodiscard]] const Column* find_attribute(std::string_view name) const;

  /// Adds an attribute, or replaces the one of the same name.
  /// @throws InvalidInput unless it has one value for each row; so does `set_ids`, which also takes an empty column.
  void set_attribute(Column column);

  /// The features' ids; an empty column if they have none.
  [[nodiscard]] const Column& ids() const { return ids_; }
  void set_ids(Column ids);

  [[nodiscard]] const std::string& crs() const { return array_->crs; }
  void set_crs(std::string crs);

  /// What the file called the layer, if anything.
  [[nodiscard]] const std::string& name() const { return name_; }
  void set_name(std::string name) { name_ = std::move(name); }

  /// The given rows, in that order, with all that belongs to them.
  /// @throws InvalidInput if there is no such row.
  [[nodiscard]] Layer take(std::span<const Index> rows) const;

  /// This layer's attributes, ids, name and CRS on the geometries of another.
  /// @throws InvalidInput unless both have as many rows.
  [[nodiscard]] Layer with_geometries(Layer geometries) const;

 private:
  friend class GeometryBuilder;
  explicit Layer(GeometryArray&& array);
  void require_rows(std::size_t count, std::string_view what) const;

  std::shared_ptr<GeometryArray> array_;
  std::vector<Column> attributes_;
  Column ids_;
  std::string name_;
};

/// The rows of all layers, one after the other. Attributes of the same name share a column.
/// @throws InvalidInput if two layers name different CRSs.
Layer concatenate(std::span<const Layer> layers);

/// A layer of one row.
Layer to_layer(const Geometry& geometry);

}  // namespace gnomon
