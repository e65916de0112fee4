#include "io/text_checks.hpp"

#include <fmt/core.h>

#include "gnomon/core/error.hpp"
#include "io/unicode.hpp"

namespace gnomon::io {
namespace {

bool is_utf8(std::string_view text) { return find_invalid_utf8(text) == std::string_view::npos; }

void require_utf8_name(std::string_view name, std::string_view what) {
  if (!is_utf8(name)) throw InvalidInput(fmt::format("{} {} is not UTF-8", what, quote(name)));
}

void require_utf8_values(const Column& column, std::string_view what) {
  for (std::size_t row = 0; row < column.size(); ++row) {
    const Value value = column[row];
    if ((value.type != ValueType::text && value.type != ValueType::json) || is_utf8(value.text)) continue;
    throw InvalidInput(fmt::format("{} of row {} is not UTF-8: {}", what, row, quote(value.text)), row);
  }
}

}  // namespace

void require_utf8(const Layer& layer) {
  require_utf8_name(layer.name(), "the layer's name");
  require_utf8_name(layer.crs(), "the CRS");
  require_utf8_values(layer.ids(), "the id");
  for (const Column& column : layer.attributes()) {
    require_utf8_name(column.name(), "the attribute name");
    require_utf8_values(column, "the attribute " + quote(column.name()));
  }
}

}  // namespace gnomon::io
