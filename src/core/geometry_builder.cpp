#include "gnomon/core/geometry_builder.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/geometry_types.hpp"
#include "core/input_checks.hpp"
#include "gnomon/core/error.hpp"

namespace gnomon {
namespace {

Index count_of(std::size_t size, std::string_view what) {
  if (size > max_elements) require_at_most(size, what);
  return static_cast<Index>(size);
}

void require_vertex(Point point, double z, double m, std::size_t position) {
  if (!is_finite(point)) refuse_point(point, position);
  if (std::isinf(z) || std::isinf(m)) {
    throw InvalidInput(fmt::format("point {} has an infinite Z or M", position), position);
  }
}

/// Gives vertex `position` its Z or M. The array is filled up only when a value comes, so plain data never has one.
void store(Array<double>& values, std::size_t position, double value, bool& row_has_values) {
  if (std::isnan(value)) return;
  values.resize(position, GeometryBuilder::no_value);
  values.push_back(value);
  row_has_values = true;
}

double value_at(std::span<const double> values, std::size_t i) {
  return i < values.size() ? values[i] : GeometryBuilder::no_value;
}

}  // namespace

void GeometryBuilder::begin(GeometryType type) {
  if (type > GeometryType::collection)
    throw InvalidInput(fmt::format("{} is not a geometry type", static_cast<int>(type)));
  const GeometryType parent = open_type();
  const bool fits = open_.empty() || (parent == GeometryType::collection && type != GeometryType::none) ||
                    (is_multi(parent) && type == part_type_of(parent));
  if (!fits) throw InvalidInput(fmt::format("a {} cannot hold a {}", name_of(parent), name_of(type)));
  if (type == GeometryType::collection && open_.size() >= max_nesting) {
    throw LimitExceeded(fmt::format("collections are nested deeper than the limit of {}", max_nesting));
  }

  Index member = no_index;
  if (open_.empty()) {
    array_.row_types.push_back(type);
    array_.row_dimensions.push_back({});
  } else if (parent == GeometryType::collection) {
    member = count_of(array_.members.size(), "members");
    const auto part = static_cast<Index>(array_.part_types.size());
    array_.members.push_back({static_cast<Index>(size()), part, part, 0, type});
  }
  if (is_single(type)) array_.part_types.push_back(type);
  open_.push_back({type, member});
}

void GeometryBuilder::declare(Dimensions dimensions) {
  if (open_.empty()) throw InvalidInput("no geometry is open");
  Dimensions& row = array_.row_dimensions.back();
  row = {.z = row.z || dimensions.z, .m = row.m || dimensions.m};
}

void GeometryBuilder::add_vertex(Point point, double z, double m) {
  const GeometryType type = open_type();
  if (!is_single(type)) throw InvalidInput("a vertex needs an open point, line or polygon");
  if (type == GeometryType::point && path_size() > 0) throw InvalidInput("a Point has only one vertex");
  const std::size_t position = array_.points.size();
  require_vertex(point, z, m, position);
  store(array_.z, position, z, array_.row_dimensions.back().z);
  store(array_.m, position, m, array_.row_dimensions.back().m);
  array_.points.push_back(point);
}

void GeometryBuilder::add_vertex(const Vertices& source, std::size_t i) {
  add_vertex(source.points[i], value_at(source.z, i), value_at(source.m, i));
}

void GeometryBuilder::add_vertices(const Vertices& source) {
  const GeometryType type = open_type();
  if (!source.z.empty() || !source.m.empty() || (type != GeometryType::line_string && type != GeometryType::polygon)) {
    for (std::size_t i = 0; i < source.points.size(); ++i) add_vertex(source, i);
    return;
  }
  require_finite(source.points, array_.points.size());
  const std::size_t size = array_.points.size();
  array_.points.resize(size + source.points.size());
  std::ranges::copy(source.points, std::span(array_.points).subspan(size).begin());
}

void GeometryBuilder::end_path() {
  if (open_type() != GeometryType::polygon) throw InvalidInput("only a polygon has rings");
  finish_path();
}

void GeometryBuilder::finish_path() {
  const std::size_t first = array_.path_offsets.back();
  if (open_type() == GeometryType::polygon && path_size() > 0 && array_.points[first] != array_.points.back()) {
    add_vertex({array_.points, array_.z, array_.m}, first);
  }
  array_.path_offsets.push_back(count_of(array_.points.size(), "points"));
}

void GeometryBuilder::end() {
  if (open_.empty()) throw InvalidInput("no geometry is open");
  const Open ending = open_.back();
  if (is_single(ending.type)) {
    if (path_size() > 0) finish_path();
    array_.part_offsets.push_back(count_of(array_.path_offsets.size() - 1, "paths"));
  }
  const Index parts = count_of(array_.part_types.size(), "parts");
  if (ending.member != no_index) {
    array_.members[ending.member].end_part = parts;
    array_.members[ending.member].descendants = static_cast<Index>(array_.members.size()) - ending.member - 1;
  }
  open_.pop_back();
  if (open_.empty()) {
    count_of(array_.row_types.size(), "rows");
    array_.row_offsets.push_back(parts);
  }
}

void GeometryBuilder::add_part(const Part& part) {
  for (const Path& path : part.paths) {
    add_vertices(path);
    finish_path();
  }
}

void GeometryBuilder::add(const Geometry& geometry) {
  begin(geometry.type());
  declare(geometry.dimensions());
  if (is_single(geometry.type())) {
    add_part(geometry.parts()[0]);
  } else {
    for (const Geometry& member : geometry.members()) add(member);
  }
  end();
}

void GeometryBuilder::add(const Part& part) {
  begin(part.type);
  add_part(part);
  end();
}

void GeometryBuilder::add_point(Point point, double z, double m) {
  require_vertex(point, z, m, array_.points.size());
  begin(GeometryType::point);
  add_vertex(point, z, m);
  end();
}

void GeometryBuilder::reserve(std::size_t rows, std::size_t vertices) {
  array_.points.reserve(vertices);
  for (Array<Index>* offsets : {&array_.path_offsets, &array_.part_offsets, &array_.row_offsets}) {
    offsets->reserve(rows + 1);
  }
  array_.part_types.reserve(rows);
  array_.row_types.reserve(rows);
  array_.row_dimensions.reserve(rows);
}

Layer GeometryBuilder::finish(std::string crs) {
  if (!open_.empty()) throw InvalidInput(fmt::format("a {} is still open", name_of(open_type())));
  Dimensions any;
  for (const Dimensions row : array_.row_dimensions) any = {.z = any.z || row.z, .m = any.m || row.m};
  if (any.z) array_.z.resize(array_.points.size(), no_value);
  if (any.m) array_.m.resize(array_.points.size(), no_value);
  array_.crs = std::move(crs);
  return Layer(std::exchange(array_, {}));
}

}  // namespace gnomon
