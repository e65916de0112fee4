#include "io/json_document.hpp"

#include <fmt/core.h>

#include <new>

#include "core/input_checks.hpp"
#include "core/number_text.hpp"
#include "io/input_file.hpp"
#include "io/json_syntax.hpp"
#include "io/unicode.hpp"

namespace gnomon::io {

static_assert(PaddedBytes::padding >= simdjson::SIMDJSON_PADDING);

JsonDocument::JsonDocument(const Source& source) : source_(source) {
  const std::string_view text = source.bytes();
  require_at_most(text.size(), "bytes of GeoJSON", simdjson::SIMDJSON_MAXSIZE_BYTES);
  document_ = checked(parser_.iterate(text.data(), text.size(), text.size() + PaddedBytes::padding));
}

void JsonDocument::require_end() {
  if (document_.current_location().error() == simdjson::SUCCESS) fail_syntax(simdjson::TRAILING_CONTENT);
}

void JsonDocument::fail(const char* place, const std::string& cause) const {
  require_json(source_);
  source_.fail(place, cause);
}

void JsonDocument::fail_expecting(std::string_view what, JsonValue& found) const {
  require_json(source_);
  const char* place = place_of(found);
  std::string description = quote(token_of(found));
  if (*place == '[') description = "an array";
  if (*place == '{') description = "an object";
  source_.fail(place, fmt::format("expected {}, found {}", what, description));
}

void JsonDocument::fail_syntax(simdjson::error_code error) const {
  if (error == simdjson::MEMALLOC) throw std::bad_alloc();
  fail(begin_of(source_.bytes()), simdjson::error_message(error));
}

double JsonDocument::rare_coordinate(JsonValue& value) const {
  const std::string_view digits = token_of(value);
  if (!is_json_number(digits)) fail_expecting("a number", value);
  return source_.coordinate(digits, begin_of(digits));
}

Value JsonDocument::attribute(JsonValue& value) {
  const char* place = place_of(value);
  if (*place == '"') return {ValueType::text, checked(value.get_string())};
  if (*place == '[' || *place == '{') {
    nested_ = compact_json(source_, place);
    return {ValueType::json, nested_};
  }
  const std::string_view token = token_of(value);
  if (token == "null") return {ValueType::null};
  if (token == "true" || token == "false") return {ValueType::boolean, token};
  if (!is_json_number(token)) fail_expecting("a value", value);
  return {ValueType::number, token};
}

}  // namespace gnomon::io
