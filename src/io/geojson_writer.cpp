#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <vector>

#include "core/geometry_types.hpp"
#include "core/number_text.hpp"
#include "io/geojson.hpp"
#include "io/geojson_crs.hpp"
#include "io/text_checks.hpp"

namespace gnomon::io {
namespace {

constexpr ListSyntax list{.open = '[', .separator = ",", .close = ']', .empty = "[]"};

constexpr bool needs_escape(char c) { return c == '"' || c == '\\' || static_cast<unsigned char>(c) < ' '; }

void append_escape(std::string& text, char c) {
  switch (c) {
    case '"': text += R"(\")"; break;
    case '\\': text += R"(\\)"; break;
    case '\n': text += R"(\n)"; break;
    case '\r': text += R"(\r)"; break;
    case '\t': text += R"(\t)"; break;
    default: text += fmt::format(R"(\u{:04x})", static_cast<int>(c));
  }
}

void append_string(std::string& text, std::string_view value) {
  text += '"';
  for (;;) {
    const std::string_view plain(value.begin(), std::ranges::find_if(value, needs_escape));
    text += plain;
    if (plain.size() == value.size()) break;
    append_escape(text, value[plain.size()]);
    value.remove_prefix(plain.size() + 1);
  }
  text += '"';
}

std::string json_string(std::string_view value) {
  std::string text;
  append_string(text, value);
  return text;
}

void append_value(std::string& text, Value value) {
  if (value.type == ValueType::text) {
    append_string(text, value.text);
  } else {
    text += value.type == ValueType::null ? "null" : value.text;
  }
}

void append_position(std::string& text, const Path& path, std::size_t i) {
  text += '[';
  append_number(text, path.points[i].x);
  text += ',';
  append_number(text, path.points[i].y);
  if (!path.z.empty() && !std::isnan(path.z[i])) {
    text += ',';
    append_number(text, path.z[i]);
  }
  text += ']';
}

void append_path(std::string& text, const Path& path) {
  list.append(text, path.points.size(), [&](std::size_t i) { append_position(text, path, i); });
}

void append_part(std::string& text, const Part& part) {
  if (part.type == GeometryType::polygon || part.paths.empty()) {
    list.append(text, part.paths.size(), [&](std::size_t i) { append_path(text, part.paths[i]); });
  } else if (part.type == GeometryType::line_string) {
    append_path(text, part.paths[0]);
  } else {
    append_position(text, part.paths[0], 0);
  }
}

/// `keys` are the attributes' names as JSON, each with its colon.
void append_feature(std::string& text, const Layer& layer, std::size_t row, std::span<const std::string> keys) {
  text += R"({"type":"Feature",)";
  if (!layer.ids().empty() && layer.ids()[row].type > ValueType::null) {
    text += R"("id":)";
    append_value(text, layer.ids()[row]);
    text += ',';
  }
  text += R"("properties":{)";
  const std::size_t start = text.size();
  for (std::size_t i = 0; i < keys.size(); ++i) {
    const Value value = layer.attributes()[i][row];
    if (value.type == ValueType::absent) continue;
    if (text.size() > start) text += ',';
    text += keys[i];
    append_value(text, value);
  }
  text += R"(},"geometry":)";
  append_geojson(text, Shape(layer, row));
  text += '}';
}

std::string opening(const Layer& layer) {
  std::string text = R"({"type":"FeatureCollection",)";
  if (!layer.name().empty()) text += fmt::format(R"("name":{},)", json_string(layer.name()));
  if (!layer.crs().empty()) {
    text += fmt::format(R"("crs":{{"type":"name","properties":{{"name":{}}}}},)",
                        json_string(geojson_name_of_crs(layer.crs())));
  }
  return text + R"("features":[)";
}

}  // namespace

void append_geojson(std::string& text, const Shape& shape) {
  if (shape.type == GeometryType::none) {
    text += "null";
    return;
  }
  text += R"({"type":")";
  text += name_of(shape.type);
  text += shape.type == GeometryType::collection ? R"(","geometries":)" : R"(","coordinates":)";
  if (is_single(shape.type)) {
    append_part(text, shape.parts[0]);
  } else if (is_multi(shape.type)) {
    list.append(text, shape.parts.size(), [&](std::size_t i) { append_part(text, shape.parts[i]); });
  } else {
    list.append(text, shape.members.size(), [&](std::size_t i) { append_geojson(text, Shape(shape.members[i])); });
  }
  text += '}';
}

void write_geojson(const Output& output, const Layer& layer, const WriteOptions& /*options*/) {
  require_utf8(layer);
  std::vector<std::string> keys;
  for (const Column& column : layer.attributes()) keys.push_back(json_string(column.name()) + ':');
  output.write(opening(layer));
  output.write_rows(layer, [&](std::string& text, std::size_t row) {
    text += row == 0 ? "\n" : ",\n";
    append_feature(text, layer, row, keys);
  });
  output.write(layer.empty() ? "]}\n" : "\n]}\n");
}

}  // namespace gnomon::io
