#include <fmt/core.h>

#include <array>
#include <initializer_list>
#include <set>
#include <unordered_map>
#include <vector>

#include "core/geometry_types.hpp"
#include "io/geojson.hpp"
#include "io/geojson_crs.hpp"
#include "io/json_document.hpp"
#include "io/json_syntax.hpp"
#include "io/unicode.hpp"

namespace gnomon::io {
namespace {

/// The columns of the features' properties, in the order of their first appearance.
class PropertyColumns {
 public:
  /// The column of that name. Features mostly list the same names in the same order, so the one after the last is
  /// tried first.
  Column& operator[](std::string_view name) {
    if (next_ == columns_.size()) next_ = 0;
    if (columns_.empty() || columns_[next_].name() != name) {
      const auto [entry, is_new] = positions_.try_emplace(name, columns_.size());
      if (is_new) columns_.emplace_back(std::string(name));
      next_ = entry->second;
    }
    return columns_[next_++];
  }

  void move_to(Layer& layer) {
    for (Column& column : columns_) {
      column.pad_to(layer.size());
      layer.set_attribute(std::move(column));
    }
  }

 private:
  std::vector<Column> columns_;
  std::unordered_map<std::string_view, std::size_t> positions_;  ///< The names lie in the document.
  std::size_t next_ = 0;
};

/// A GeoJSON object whose type has been looked up, and whose members are yet to be read.
struct Typed {
  JsonObject members;
  const char* place;
  std::string_view type;
};

/// Recursive descent, no deeper than `max_nesting`.
class GeoJsonParser {
 public:
  explicit GeoJsonParser(Source& source) : source_(source), json_(source) {}

  Layer parse() {
    JsonValue value = json_.root();
    Typed root = typed(value, "a GeoJSON object");
    if (root.type == "FeatureCollection") {
      feature_collection(root);
    } else if (root.type == "Feature") {
      feature(root);
    } else {
      geometry(root, 0);
    }
    json_.require_end();
    warn_of_losses();
    return to_layer();
  }

 private:
  /// The type may be the last member, and all others depend on it.
  Typed typed(JsonValue& value, std::string_view what) {
    const char* place = JsonDocument::place_of(value);
    source_.reached(place);
    JsonObject object = json_.object(value, what);
    JsonValue type;
    if (object.find_field("type").get(type) != simdjson::SUCCESS) json_.fail(place, R"(this object has no "type")");
    const std::string_view name = json_.string(type, "the name of a type");
    std::ignore = json_.checked(object.reset());
    return {object, place, name};
  }

  /// Calls `visit` for the members named in `known`, and deals with all others. Returns whether the first was there.
  template <class Visit>
  bool read_members(Typed& object, std::initializer_list<std::string_view> known, const Visit& visit) {
    unsigned seen = 0;  // a bit for each known name, and then one for "type"
    for (auto field : object.members) {
      JsonMember member = json_.member(field);
      const auto position = static_cast<std::size_t>(std::ranges::find(known, member.name) - known.begin());
      if (position == known.size() && member.name != "type") {
        other_member(member);
        continue;
      }
      if ((seen & (1U << position)) != 0) fail_repeated(member);
      seen |= 1U << position;
      if (position < known.size()) {
        visit(member);
      } else {
        json_.pass_string(member.value);
      }
    }
    return (seen & 1U) != 0;
  }

  [[noreturn]] void fail_repeated(const JsonMember& member) const {
    json_.fail(member.place, fmt::format("the name {} comes twice in one object", quote(member.name)));
  }

  [[noreturn]] void fail_missing(const Typed& object, std::string_view name) const {
    json_.fail(object.place, fmt::format(R"(this {} has no "{}")", object.type, name));
  }

  void other_member(JsonMember& member) {
    if (member.name == "crs" && *JsonDocument::place_of(member.value) == '{') {
      crs(member);
    } else if (json_.attribute(member.value).type != ValueType::null && member.name != "bbox") {
      foreign_.insert(member.name);
    }
  }

  void crs(JsonMember& member) {
    std::string name;
    for (auto field : json_.object(member.value, "a CRS")) {
      JsonMember part = json_.member(field);
      if (part.name == "properties") {
        name = crs_name(part.value);
      } else {
        json_.attribute(part.value);
      }
    }
    if (name.empty()) foreign_.insert(member.name);
    if (const std::string fault = rows_.adopt_crs(name); !fault.empty()) json_.fail(member.place, fault);
  }

  std::string crs_name(JsonValue& properties) {
    std::string name;
    for (auto field : json_.object(properties, "the properties of a CRS")) {
      JsonMember property = json_.member(field);
      const Value value = json_.attribute(property.value);
      if (property.name == "name") name = crs_from_geojson_name(value.text);
      if (property.name == "code" && value.integer()) name = fmt::format("EPSG:{}", value.text);
    }
    return name;
  }

  void feature_collection(Typed& object) {
    const bool has_features = read_members(object, {"features", "name"}, [&](JsonMember& member) {
      if (member.name == "name") {
        name_ = json_.attribute(member.value).text;
        return;
      }
      for (auto element : json_.array(member.value, "an array of features")) {
        JsonValue value = json_.checked(element);
        Typed item = typed(value, "a Feature");
        if (item.type != "Feature") json_.fail(item.place, "expected a Feature, found a " + quote(item.type));
        feature(item);
      }
    });
    if (!has_features) fail_missing(object, "features");
  }

  void feature(Typed& object) {
    const std::size_t row = rows_.size();
    read_members(object, {"geometry", "properties", "id"}, [&](JsonMember& member) {
      if (JsonDocument::is_null(member.value)) return;
      if (member.name == "geometry") {
        Typed shape = typed(member.value, "a geometry or null");
        geometry(shape, 0);
      } else if (member.name == "properties") {
        properties(member.value, row);
      } else {
        ids_.pad_to(row);
        ids_.add(json_.attribute(member.value));
      }
    });
    if (rows_.size() == row) rows_.add_row_without_geometry();
  }

  void properties(JsonValue& value, std::size_t row) {
    for (auto field : json_.object(value, "an object of properties, or null")) {
      JsonMember member = json_.member(field);
      Column& column = columns_[member.name];
      if (column.size() > row) fail_repeated(member);
      column.pad_to(row);
      column.add(json_.attribute(member.value));
    }
  }

  void geometry(Typed& object, std::size_t depth) {
    const GeometryType type = geometry_type_named(object.type);
    if (type == GeometryType::none)
      json_.fail(object.place, quote(object.type) + " is not a type that GeoJSON allows here");
    const bool is_collection = type == GeometryType::collection;
    if (is_collection && depth >= max_nesting) json_.fail(object.place, nested_too_deep());
    const std::string_view content = is_collection ? "geometries" : "coordinates";
    rows_.begin(type);
    const bool has_content = read_members(object, {content}, [&](JsonMember& member) {
      if (is_collection) {
        geometries(member.value, depth + 1);
      } else {
        coordinates(member.value, type);
      }
    });
    if (!has_content) fail_missing(object, content);
    rows_.end();
  }

  void geometries(JsonValue& list, std::size_t depth) {
    for (auto element : json_.array(list, "an array of geometries")) {
      JsonValue value = json_.checked(element);
      Typed member = typed(value, "a geometry");
      geometry(member, depth);
    }
  }

  void coordinates(JsonValue& list, GeometryType type) {
    if (type == GeometryType::point) {
      position(list, true);
      return;
    }
    const bool holds_positions = type == GeometryType::line_string || type == GeometryType::multi_point;
    for (auto element : json_.array(list, holds_positions ? "an array of positions" : "an array of arrays")) {
      JsonValue value = json_.checked(element);
      if (type == GeometryType::line_string) {
        position(value, false);
      } else if (type == GeometryType::polygon) {
        coordinates(value, GeometryType::line_string);
        rows_.end_path();
      } else {
        rows_.begin(part_type_of(type));
        coordinates(value, part_type_of(type));
        rows_.end();
      }
    }
  }

  void position(JsonValue& list, bool may_be_empty) {
    const char* place = JsonDocument::place_of(list);
    source_.reached(place);
    std::array numbers{0.0, 0.0, GeometryBuilder::no_value, GeometryBuilder::no_value};
    std::size_t count = 0;
    for (auto element : json_.array(list, "a position, such as [1, 2]")) {
      JsonValue value = json_.checked(element);
      const double number = json_.coordinate(value);
      if (count < numbers.size()) numbers.at(count) = number;
      ++count;
    }
    if (count == 0 && may_be_empty) return;
    if (count < 2) json_.fail(place, fmt::format("a position needs two numbers, but this one has {}", count));
    if (count > numbers.size()) has_long_positions_ = true;
    rows_.add_vertex({numbers[0], numbers[1]}, numbers[2], numbers[3]);
  }

  void warn_of_losses() const {
    if (!foreign_.empty()) {
      const std::vector<std::string> names(foreign_.begin(), foreign_.end());
      source_.warn("a layer has no place for foreign members; left out: " + quote_all(names));
    }
    if (has_long_positions_) source_.warn("positions have numbers beyond x, y, Z and M; they are left out");
  }

  Layer to_layer() {
    Layer layer = rows_.to_layer();
    columns_.move_to(layer);
    if (!ids_.empty()) ids_.pad_to(layer.size());
    layer.set_ids(std::move(ids_));
    layer.set_name(std::move(name_));
    return layer;
  }

  Source& source_;
  JsonDocument json_;
  ParsedRows rows_;
  PropertyColumns columns_;
  Column ids_;
  std::string name_;
  std::set<std::string_view> foreign_;
  bool has_long_positions_ = false;
};

}  // namespace

bool looks_like_json(std::string_view text) {
  return trim_front(text).starts_with('{') || trim_front(text).starts_with('[');
}

Layer read_geojson(Source& source, const ReadOptions& /*options*/) {
  const std::string_view text = trim(source.bytes());
  if (text.starts_with('{')) return GeoJsonParser(source).parse();
  require_json(source);
  if (text != "null") source.fail_expecting("a GeoJSON object", text);
  return to_layer(Geometry());
}

}  // namespace gnomon::io
