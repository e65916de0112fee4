#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <vector>

#include "core/number_text.hpp"
#include "io/characters.hpp"
#include "io/csv.hpp"
#include "io/csv_names.hpp"
#include "io/text_checks.hpp"
#include "io/unicode.hpp"
#include "io/wkt.hpp"

namespace gnomon::io {
namespace {

/// Quotes also keep spaces at either end, tell empty text from null, and hide what might pass for the delimiter.
void append_field(std::string& text, std::string_view value) {
  const auto is_special = [](char c) {
    return c == ',' || c == '"' || c == ';' || c == '|' || c == '\t' || is_line_end(c);
  };
  if (!value.empty() && trim(value).size() == value.size() && std::ranges::none_of(value, is_special)) {
    text += value;
    return;
  }
  text += '"';
  for (const char c : value) {
    if (c == '"') text += c;
    text += c;
  }
  text += '"';
}

/// Whether each row is one point or has no geometry.
bool holds_only_points(const Layer& layer) {
  const GeometryArray& array = layer.array();
  const auto points = static_cast<std::size_t>(std::ranges::count(array.row_types, GeometryType::point));
  const auto missing = static_cast<std::size_t>(std::ranges::count(array.row_types, GeometryType::none));
  return points + missing == layer.size() && points == array.points.size();
}

class CsvWriter {
 public:
  explicit CsvWriter(const Layer& layer) : layer_(layer), as_points_(holds_only_points(layer)) {
    if (!layer.ids().empty()) columns_.push_back(&layer.ids());
    for (const Column& column : layer.attributes()) columns_.push_back(&column);
  }

  [[nodiscard]] std::string header(const Output& output) const {
    std::string text = as_points_ ? "x,y" : "WKT";
    if (as_points_ && !layer_.vertices().z.empty()) text += ",z";
    if (as_points_ && !layer_.vertices().m.empty()) text += ",m";
    std::unordered_set<std::string> taken;
    for (const Column& column : layer_.attributes()) taken.insert(column.name());
    for (const Column* column : columns_) {
      std::string name = column->name();
      if (column == &layer_.ids()) {
        name = taken.contains("id") ? take_numbered_name("id", taken) : "id";
        output.warn(fmt::format("CSV has no place for ids; they become the column {}", quote(name)));
      } else if (passes_for_geometry(name)) {
        name = take_numbered_name(name, taken);
        output.warn(fmt::format("the attribute {} would be read as coordinates; it becomes the column {}",
                                quote(column->name()), quote(name)));
      }
      text += ',';
      append_field(text, name);
    }
    return text + '\n';
  }

  void append_row(std::string& text, std::size_t row) const {
    const std::size_t start = text.size();
    const Shape shape(layer_, row);
    if (as_points_) {
      append_point(text, shape);
    } else if (shape.type != GeometryType::none) {
      text += '"';
      append_wkt(text, shape);
      text += '"';
    }
    for (const Column* column : columns_) {
      text += ',';
      if (const Value value = (*column)[row]; value.type > ValueType::null) append_field(text, value.text);
    }
    // A line of nothing but delimiters would be skipped.
    if (text.find_first_not_of(',', start) == std::string::npos) text.insert(start, R"("")");
    text += '\n';
  }

 private:
  [[nodiscard]] bool passes_for_geometry(std::string_view name) const {
    const std::string key = column_key(name);
    if (!as_points_) return key == geometry_keys[0];
    return key == "x" || key == "y" || key == "z" || key == "m" || std::ranges::count(geometry_keys, key) > 0;
  }

  void append_point(std::string& text, const Shape& shape) const {
    const Vertices vertex = shape.parts.empty() ? Vertices{} : Vertices(shape.parts[0].paths[0]);
    const auto append_if_known = [&](std::span<const double> value) {
      text += ',';
      if (!value.empty() && !std::isnan(value[0])) append_number(text, value[0]);
    };
    if (!vertex.points.empty()) append_number(text, vertex.points[0].x);
    text += ',';
    if (!vertex.points.empty()) append_number(text, vertex.points[0].y);
    if (!layer_.vertices().z.empty()) append_if_known(vertex.z);
    if (!layer_.vertices().m.empty()) append_if_known(vertex.m);
  }

  const Layer& layer_;
  bool as_points_;
  std::vector<const Column*> columns_;
};

}  // namespace

void write_csv(const Output& output, const Layer& layer, const WriteOptions& /*options*/) {
  require_utf8(layer);
  const CsvWriter writer(layer);
  output.write(writer.header(output));
  output.write_rows(layer, [&](std::string& text, std::size_t row) { writer.append_row(text, row); });
}

}  // namespace gnomon::io
