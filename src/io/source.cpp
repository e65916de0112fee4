#include "io/source.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

#include "core/number_text.hpp"
#include "core/parallel.hpp"
#include "gnomon/core/error.hpp"
#include "io/characters.hpp"
#include "io/unicode.hpp"

namespace gnomon::io {

Source::Source(std::string name, std::string_view bytes, const Context& context)
    : name_(std::move(name)), bytes_(bytes), context_(&context) {
  constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";
  while (bytes_.starts_with(byte_order_mark)) bytes_.remove_prefix(byte_order_mark.size());
}

void Source::fail(const char* place, const std::string& cause) const {
  std::size_t line = 1;
  std::size_t column = 1;
  char previous = 0;
  for (const char c : std::string_view(begin_of(bytes_), place)) {
    if (is_line_end(c)) {
      if (previous != '\r' || c != '\n') ++line;
      column = 1;
    } else if (!continues_character(c)) {
      ++column;
    }
    previous = c;
  }
  throw ParseError(name_, line, column, cause);
}

void Source::fail_at_byte(const char* place, const std::string& cause) const {
  throw ParseError(name_, 0, static_cast<std::size_t>(place - begin_of(bytes_)) + 1, cause);
}

void Source::fail_expecting(std::string_view what, std::string_view rest) const {
  if (rest.empty()) fail(begin_of(rest), fmt::format("the text ends early: expected {}", what));
  const std::size_t word = std::max<std::size_t>(rest.find_first_of(" \t\r\n,:()[]{}"), 1);
  fail(begin_of(rest), fmt::format("expected {}, found {}", what, quote(rest.substr(0, word))));
}

void Source::require_text() const {
  // Unmarked UTF-16 and most binary files show a zero byte at once.
  const std::size_t zero = bytes_.substr(0, 8).find('\0');
  const std::size_t invalid = std::min(zero, find_invalid_utf8(bytes_));
  if (invalid == std::string_view::npos) return;
  fail(&bytes_[invalid], fmt::format("the byte 0x{:02X} is not UTF-8 text; save the file as UTF-8",
                                     static_cast<unsigned char>(bytes_[invalid])));
}

double Source::coordinate(std::string_view digits, const char* place, std::string_view owner) const {
  const std::optional<double> value = parse_number(digits);
  if (value && std::isfinite(*value)) return *value;
  std::string_view fault = "is not a number";
  if (value) fault = std::ranges::any_of(digits, is_digit) ? "is too large for a double" : "is not a finite number";
  fail(place, fmt::format("{}{} {}", quote(digits), owner, fault));
}

void Source::report(const char* place) {
  const std::ptrdiff_t done = place - begin_of(bytes_);
  next_report_ = done + report_interval;
  checkpoint(*context_, "reading", static_cast<double>(done) / static_cast<double>(bytes_.size()));
}

void Source::warn(std::string_view message) const {
  gnomon::warn(*context_, fmt::format("{}{}{}", name_, name_.empty() ? "" : ": ", message));
}

std::string ParsedRows::adopt_crs(const std::string& crs) {
  if (crs_.empty()) crs_ = crs;
  if (crs.empty() || crs == crs_) return {};
  return fmt::format("the CRS {} differs from the earlier {}, and a layer has only one", quote(crs), quote(crs_));
}

std::string ParsedRows::adopt_srid(int srid) { return srid > 0 ? adopt_crs(fmt::format("EPSG:{}", srid)) : ""; }

GeometryType geometry_type_named(std::string_view name) {
  for (int code = 1; code <= static_cast<int>(GeometryType::collection); ++code) {
    const auto type = static_cast<GeometryType>(code);
    if (equal_in_any_case(name, name_of(type))) return type;
  }
  return GeometryType::none;
}

std::string nested_too_deep() { return fmt::format("collections are nested deeper than the limit of {}", max_nesting); }

}  // namespace gnomon::io
