#include <array>
#include <cmath>

#include "core/geometry_types.hpp"
#include "core/number_text.hpp"
#include "io/wkt.hpp"

namespace gnomon::io {
namespace {

constexpr ListSyntax list{.open = '(', .separator = ", ", .close = ')', .empty = "EMPTY"};

void append_tag(std::string& text, const Shape& shape) {
  // WKT cannot say that there is no geometry. The nearest that it has is an empty collection.
  constexpr std::array<std::string_view, 8> names{
      "GEOMETRYCOLLECTION ", "POINT ",           "LINESTRING ",   "POLYGON ",
      "MULTIPOINT ",         "MULTILINESTRING ", "MULTIPOLYGON ", "GEOMETRYCOLLECTION "};
  text += names.at(static_cast<std::size_t>(shape.type));
  if (shape.dimensions.z) text += 'Z';
  if (shape.dimensions.m) text += 'M';
  if (shape.dimensions.z || shape.dimensions.m) text += ' ';
}

void append_z_or_m(std::string& text, double value) {
  text += ' ';
  if (std::isnan(value)) {
    text += "NaN";
  } else {
    append_number(text, value);
  }
}

void append_path(std::string& text, const Path& path, Dimensions dimensions) {
  list.append(text, path.points.size(), [&](std::size_t i) {
    append_number(text, path.points[i].x);
    text += ' ';
    append_number(text, path.points[i].y);
    if (dimensions.z) append_z_or_m(text, path.z[i]);
    if (dimensions.m) append_z_or_m(text, path.m[i]);
  });
}

void append_part(std::string& text, const Part& part, Dimensions dimensions) {
  if (part.type == GeometryType::polygon || part.paths.empty()) {
    list.append(text, part.paths.size(), [&](std::size_t i) { append_path(text, part.paths[i], dimensions); });
  } else {
    append_path(text, part.paths[0], dimensions);
  }
}

}  // namespace

void append_wkt(std::string& text, const Shape& shape) {
  append_tag(text, shape);
  if (is_single(shape.type)) {
    append_part(text, shape.parts[0], shape.dimensions);
  } else if (is_multi(shape.type)) {
    list.append(text, shape.parts.size(), [&](std::size_t i) { append_part(text, shape.parts[i], shape.dimensions); });
  } else {
    list.append(text, shape.members.size(), [&](std::size_t i) { append_wkt(text, Shape(shape.members[i])); });
  }
}

void write_wkt(const Output& output, const Layer& layer, const WriteOptions& /*options*/) {
  output.write_rows(layer, [&](std::string& text, std::size_t row) {
    append_wkt(text, Shape(layer, row));
    text += '\n';
  });
}

}  // namespace gnomon::io
