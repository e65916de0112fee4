#pragma once

#include <simdjson.h>

#include <string>
#include <string_view>
#include <tuple>
#include <utility>

#include "gnomon/core/column.hpp"
#include "io/characters.hpp"
#include "io/source.hpp"

namespace gnomon::io {

using JsonValue = simdjson::ondemand::value;
using JsonObject = simdjson::ondemand::object;
using JsonArray = simdjson::ondemand::array;

/// One member of an object.
struct JsonMember {
  std::string_view name;
  const char* place;
  JsonValue value;
};

/// simdjson's On-Demand parser, with failures that have a place and a cause. Values are visited once, in order.
class JsonDocument {
 public:
  /// The source's bytes are those of a `PaddedBytes`, and begin with an object.
  explicit JsonDocument(const Source& source);

  JsonValue root() { return checked(document_.get_value()); }

  /// Fails if anything follows the root, which has been read to its end.
  void require_end();

  static const char* place_of(JsonValue& value) { return begin_of(value.raw_json_token()); }
  static bool is_null(JsonValue& value) { return *place_of(value) == 'n' && token_of(value) == "null"; }

  /// Fails with the cause, unless the text is not even JSON: that fault then explains more.
  [[noreturn]] void fail(const char* place, const std::string& cause) const;
  [[noreturn]] void fail_expecting(std::string_view what, JsonValue& found) const;

  /// Each of these fails, saying that it expected `what`, if the value is of another kind.
  JsonObject object(JsonValue& value, std::string_view what) const {
    if (*place_of(value) != '{') fail_expecting(what, value);
    return checked(value.get_object());
  }

  JsonArray array(JsonValue& value, std::string_view what) const {
    if (*place_of(value) != '[') fail_expecting(what, value);
    return checked(value.get_array());
  }

  std::string_view string(JsonValue& value, std::string_view what) const {
    if (*place_of(value) != '"') fail_expecting(what, value);
    return checked(value.get_string());
  }

  /// Passes a string that was read before a reset. simdjson's buffer has room for each string only once, and a string
  /// that is merely skipped may be followed by a stray colon.
  void pass_string(JsonValue& value) const { std::ignore = checked(value.get_raw_json_string()); }

  double coordinate(JsonValue& value) const {
    double number = 0;
    // simdjson drops the sign of some zeros, such as -0e99.
    if (value.get_double().get(number) == simdjson::SUCCESS && number != 0) return number;
    return rare_coordinate(value);
  }

  /// Any value, in its own spelling. The text is valid until the next call.
  Value attribute(JsonValue& value);

  [[nodiscard]] JsonMember member(simdjson::simdjson_result<simdjson::ondemand::field> result) const {
    simdjson::ondemand::field field = checked(result);
    const char* place = field.key().raw() - 1;
    return {checked(field.unescaped_key()), place, field.value()};
  }

  template <class T>
  [[nodiscard]] T checked(simdjson::simdjson_result<T> result) const {
    if (result.error() != simdjson::SUCCESS) fail_syntax(result.error());
    return std::move(result).value_unsafe();
  }

 private:
  static std::string_view token_of(JsonValue& value) { return trim_back(value.raw_json_token()); }
  double rare_coordinate(JsonValue& value) const;
  [[noreturn]] void fail_syntax(simdjson::error_code error) const;

  const Source& source_;
  simdjson::ondemand::parser parser_;
  simdjson::ondemand::document document_;
  std::string nested_;
};

}  // namespace gnomon::io
