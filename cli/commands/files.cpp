#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

#include "gnomon/core/bounds.hpp"
#include "gnomon/core/generate.hpp"
#include "rows.hpp"
#include "topics.hpp"
#include "wording.hpp"

namespace gnomon::cli {
namespace {

std::string geometry_types_of(const Layer& layer) {
  std::map<GeometryType, std::size_t> counts;
  for (const GeometryType type : layer.array().row_types) ++counts[type];
  std::vector<std::string> entries;
  entries.reserve(counts.size());
  for (const auto& [type, count] : counts) {
    entries.push_back(fmt::format("{} {}", grouped(count), type == GeometryType::none ? "without" : name_of(type)));
  }
  return entries.empty() ? "none" : listed(entries);
}

std::string dimensions_of(const Layer& layer) {
  const auto& rows = layer.array().row_dimensions;
  return fmt::format("XY{}{}", std::ranges::any_of(rows, &Dimensions::z) ? "Z" : "",
                     std::ranges::any_of(rows, &Dimensions::m) ? "M" : "");
}

/// Empty if there is no value.
std::string_view type_of(const Value& value) {
  switch (value.type) {
    case ValueType::boolean: return "boolean";
    case ValueType::number: return value.integer() ? "integer" : "number";
    case ValueType::text: return "text";
    case ValueType::json: return "JSON";
    case ValueType::absent:
    case ValueType::null: break;
  }
  return {};
}

/// Such as "integer or text (3 missing)".
std::string value_types_of(const Column& column) {
  std::set<std::string_view> types;
  std::size_t missing = 0;
  for (std::size_t row = 0; row < column.size(); ++row) {
    const std::string_view type = type_of(column[row]);
    missing += type.empty();
    if (!type.empty()) types.insert(type);
  }
  if (types.empty()) return "no values";
  if (types.contains("number")) types.erase("integer");
  const std::vector<std::string> names(types.begin(), types.end());
  return listed(names, " or ") + (missing == 0 ? "" : fmt::format(" ({} missing)", grouped(missing)));
}

std::string description_of(const Layer& layer) {
  std::string lines;
  const auto add = [&](std::string_view term, std::string_view value) {
    lines += printable(fmt::format("{:<11} {}", term, value)) + "\n";
  };
  if (!layer.name().empty()) add("name:", layer.name());
  add("rows:", grouped(layer.size()));
  add("geometry:", geometry_types_of(layer));
  add("vertices:", grouped(layer.points().size()));
  add("dimensions:", dimensions_of(layer));
  add("bounds:", extent_of(bounds(layer.points())));
  add("CRS:", layer.crs().empty() ? "unknown" : layer.crs());
  if (!layer.ids().empty()) add("ids:", value_types_of(layer.ids()));
  add("attributes:", grouped(layer.attributes().size()));
  for (const Column& column : layer.attributes()) add("  " + column.name() + ":", value_types_of(column));
  return lines;
}

Command info_command() {
  return {.name = "info",
          .help = "Describe a file: rows, types, bounds, CRS and attributes",
          .example = "gnomon info examples/cities.csv",
          .output = Output::text,
          .everyday = true,
          .run = [](const Call& call) -> Result { return {description_of(call.input())}; }};
}

Command convert_command() {
  return {.name = "convert",
          .help = "Change the format, join files or draw them",
          .example = "gnomon convert examples/cities.csv -o cities.geojson",
          .everyday = true,
          .run = [](const Call& call) -> Result { return {call.input(), counted_rows(call.input())}; }};
}

Command generate_command() {
  const auto count = whole_number("count", "How many points, such as 500 or 1e6", {.most = max_elements}).positional();
  const auto distribution = choice<Distribution>("distribution", "Where they lie",
                                                 {{"square", Distribution::square},
                                                  {"disc", Distribution::disc},
                                                  {"circle", Distribution::circle},
                                                  {"grid", Distribution::grid},
                                                  {"clusters", Distribution::clusters}})
                                .by_default("square");
  const auto seed = seed_option();
  const auto run = [=](const Call& call) -> Result {
    const GenerateOptions options{.distribution = call[distribution], .seed = call[seed]};
    return {Layer(generate(call[count], options, call.context)), counted(call[count], "point")};
  };
  return {.name = "generate",
          .help = "Make points to try things on",
          .example = "gnomon generate 1000 --distribution clusters -o points.csv",
          .inputs = Inputs::none,
          .everyday = true,
          .options = {count, distribution, seed},
          .run = run};
}

}  // namespace

Topic files_topic() {
  return {"files", "Files and sample data", {info_command(), convert_command(), generate_command()}};
}

}  // namespace gnomon::cli
