#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>

#include "core/geometry_types.hpp"
#include "io/wkb.hpp"

namespace gnomon::io {
namespace {

template <class Number>
void append_little_endian(std::string& bytes, Number value) {
  auto image = std::bit_cast<std::array<char, sizeof value>>(value);
  if constexpr (std::endian::native == std::endian::big) std::ranges::reverse(image);
  bytes.append(image.data(), image.size());
}

void append_count(std::string& bytes, std::size_t count) {
  append_little_endian(bytes, static_cast<std::uint32_t>(count));
}

void append_header(std::string& bytes, GeometryType type, Dimensions dimensions) {
  bytes += '\1';
  const auto code = static_cast<std::uint32_t>(type) + (dimensions.z ? 1000U : 0U) + (dimensions.m ? 2000U : 0U);
  append_little_endian(bytes, code);
}

void append_vertices(std::string& bytes, const Vertices& vertices, Dimensions dimensions) {
  for (std::size_t i = 0; i < vertices.points.size(); ++i) {
    append_little_endian(bytes, vertices.points[i].x);
    append_little_endian(bytes, vertices.points[i].y);
    if (dimensions.z) append_little_endian(bytes, vertices.z[i]);
    if (dimensions.m) append_little_endian(bytes, vertices.m[i]);
  }
}

void append_empty_point(std::string& bytes, Dimensions dimensions) {
  constexpr std::array value{GeometryBuilder::no_value};
  constexpr std::array point{Point{value[0], value[0]}};
  append_vertices(bytes, {point, value, value}, dimensions);
}

void append_part(std::string& bytes, const Part& part, Dimensions dimensions) {
  append_header(bytes, part.type, dimensions);
  if (part.type == GeometryType::point) {
    if (part.paths.empty()) append_empty_point(bytes, dimensions);
  } else if (part.type == GeometryType::polygon || part.paths.empty()) {
    append_count(bytes, part.paths.size());
  }
  for (const Path& path : part.paths) {
    if (part.type != GeometryType::point) append_count(bytes, path.points.size());
    append_vertices(bytes, path, dimensions);
  }
}

}  // namespace

void append_wkb(std::string& bytes, const Shape& shape) {
  if (is_single(shape.type)) {
    append_part(bytes, shape.parts[0], shape.dimensions);
  } else if (is_multi(shape.type)) {
    append_header(bytes, shape.type, shape.dimensions);
    append_count(bytes, shape.parts.size());
    for (const Part& part : shape.parts) append_part(bytes, part, shape.dimensions);
  } else {
    // No geometry becomes an empty collection, as in WKT.
    append_header(bytes, GeometryType::collection, shape.dimensions);
    append_count(bytes, shape.members.size());
    for (const Geometry& member : shape.members) append_wkb(bytes, Shape(member));
  }
}

void write_wkb(const Output& output, const Layer& layer, const WriteOptions& /*options*/) {
  output.write_rows(layer, [&](std::string& bytes, std::size_t row) { append_wkb(bytes, Shape(layer, row)); });
}

}  // namespace gnomon::io
