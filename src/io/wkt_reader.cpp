#include <fmt/core.h>

#include <array>
#include <charconv>
#include <cmath>
#include <optional>

#include "core/geometry_types.hpp"
#include "io/characters.hpp"
#include "io/wkt.hpp"

namespace gnomon::io {
namespace {

constexpr bool ends_number(char c) { return is_space(c) || c == ',' || c == ')' || c == '('; }

std::string_view first_word(std::string_view text) { return {text.begin(), std::ranges::find_if_not(text, is_letter)}; }

std::optional<Dimensions> dimensions_named(std::string_view word) {
  if (equal_in_any_case(word, "z")) return Dimensions{.z = true};
  if (equal_in_any_case(word, "m")) return Dimensions{.m = true};
  if (equal_in_any_case(word, "zm")) return Dimensions{.z = true, .m = true};
  return std::nullopt;
}

struct Tag {
  GeometryType type;
  std::optional<Dimensions> dimensions;
};

/// EWKT joins the dimensions to the type, as in POINTM. No type's own name ends in Z or M.
Tag tag_named(std::string_view word) {
  const std::string_view name = word.substr(0, word.find_last_not_of("zZmM") + 1);
  const std::optional<Dimensions> dimensions = dimensions_named(word.substr(name.size()));
  if (!dimensions && name.size() < word.size()) return {GeometryType::none, {}};
  return {equal_in_any_case(name, "LinearRing") ? GeometryType::line_string : geometry_type_named(name), dimensions};
}

/// Recursive descent, no deeper than `max_nesting`. `rest_` never begins with a space.
class WktParser {
 public:
  WktParser(Source& source, std::string_view text, ParsedRows& rows)
      : source_(source), rows_(rows), rest_(trim_front(text)) {}

  [[nodiscard]] std::string_view rest() const { return rest_; }

  void row() {
    source_.reached(begin_of(rest_));
    if (accept_word("SRID")) srid();
    geometry(0, false);
  }

 private:
  void skip(std::size_t count) { rest_ = trim_front(rest_.substr(count)); }

  bool accept(char c) {
    if (!rest_.starts_with(c)) return false;
    skip(1);
    return true;
  }

  bool accept_word(std::string_view word) {
    if (!equal_in_any_case(first_word(rest_), word)) return false;
    skip(word.size());
    return true;
  }

  void expect(char c, std::string_view what) {
    if (!accept(c)) source_.fail_expecting(what, rest_);
  }

  void srid() {
    expect('=', "'='");
    int code = 0;
    const auto [end, error] = std::from_chars(begin_of(rest_), end_of(rest_), code);
    if (error != std::errc{}) source_.fail_expecting("the number of an SRID", rest_);
    if (const std::string fault = rows_.adopt_srid(code); !fault.empty()) source_.fail(begin_of(rest_), fault);
    skip(static_cast<std::size_t>(end - begin_of(rest_)));
    expect(';', "';'");
  }

  Tag tag() {
    const std::string_view word = first_word(rest_);
    Tag result = tag_named(word);
    if (result.type == GeometryType::none) {
      source_.fail_expecting("POINT, LINESTRING, POLYGON, one of their MULTI forms or GEOMETRYCOLLECTION", rest_);
    }
    skip(word.size());
    if (!result.dimensions) {
      result.dimensions = dimensions_named(first_word(rest_));
      if (result.dimensions) skip(first_word(rest_).size());
    }
    return result;
  }

  /// `third_is_m` says what a third number means if the geometry does not say so itself.
  void geometry(std::size_t depth, bool third_is_m) {
    const char* place = begin_of(rest_);
    const auto [type, dimensions] = tag();
    if (type == GeometryType::collection && depth >= max_nesting) source_.fail(place, nested_too_deep());
    rows_.begin(type);
    width_ = 0;
    if (dimensions) {
      rows_.declare(*dimensions);
      width_ = 2U + (dimensions->z ? 1U : 0U) + (dimensions->m ? 1U : 0U);
      third_is_m = !dimensions->z;
    }
    third_is_m_ = third_is_m;
    if (type == GeometryType::collection) {
      list([&] { geometry(depth + 1, third_is_m); });
    } else if (is_multi(type)) {
      list([&] { member(part_type_of(type)); });
    } else {
      part(type);
    }
    rows_.end();
  }

  bool open_unless_empty() {
    if (accept('(')) return true;
    if (!accept_word("EMPTY")) source_.fail_expecting("'(' or EMPTY", rest_);
    return false;
  }

  template <class Item>
  void list(const Item& item) {
    if (!open_unless_empty()) return;
    item();
    while (accept(',')) item();
    expect(')', "',' or ')'");
  }

  void member(GeometryType type) {
    rows_.begin(type);
    if (type == GeometryType::point && !rest_.starts_with('(') && !equal_in_any_case(first_word(rest_), "EMPTY")) {
      vertex();
    } else {
      part(type);
    }
    rows_.end();
  }

  void part(GeometryType type) {
    if (type == GeometryType::polygon) {
      list([&] {
        part(GeometryType::line_string);
        rows_.end_path();
      });
    } else if (type == GeometryType::line_string) {
      list([&] { vertex(); });
    } else if (open_unless_empty()) {
      vertex();
      expect(')', "')'");
    }
  }

  void vertex() {
    const char* place = begin_of(rest_);
    source_.reached(place);
    const Point point{number(), number()};
    std::array extra{GeometryBuilder::no_value, GeometryBuilder::no_value};
    std::size_t width = 2;
    for (; width < 4 && !rest_.empty() && !ends_number(rest_.front()); ++width) {
      if (!accept_word("NaN")) extra.at(width - 2) = number();
    }
    if (width_ == 0) width_ = width;
    if (width != width_) {
      if (rest_.empty()) source_.fail_expecting("the rest of a vertex", rest_);
      source_.fail(place, fmt::format("this vertex has {} numbers, but its geometry has {} for each", width, width_));
    }
    if (width == 3 && third_is_m_) std::swap(extra[0], extra[1]);
    rows_.add_vertex(point, extra[0], extra[1]);
  }

  double number() {
    double value = 0;
    auto [end, error] = std::from_chars(begin_of(rest_), end_of(rest_), value);
    if (error != std::errc{} || !std::isfinite(value) || (end != end_of(rest_) && !ends_number(*end))) {
      // Rare but valid spellings, and every fault.
      const std::string_view digits(rest_.begin(), std::ranges::find_if(rest_, ends_number));
      if (digits.empty()) source_.fail_expecting("a number", rest_);
      value = source_.coordinate(digits, begin_of(digits));
      end = end_of(digits);
    }
    skip(static_cast<std::size_t>(end - begin_of(rest_)));
    return value;
  }

  Source& source_;
  ParsedRows& rows_;
  std::string_view rest_;
  std::size_t width_ = 0;  ///< The numbers in each vertex of the current geometry; 0 until that is known.
  bool third_is_m_ = false;
};

}  // namespace

bool looks_like_wkt(std::string_view text) {
  text = trim_front(text);
  const auto next_word = [&] {
    const std::string_view word = first_word(text);
    text = trim_front(text.substr(word.size()));
    return word;
  };
  const std::string_view first = next_word();
  if (equal_in_any_case(first, "SRID")) return text.starts_with('=');
  if (tag_named(first).type == GeometryType::none) return false;
  // A table's first column may well be called "point".
  if (dimensions_named(first_word(text))) next_word();
  return text.empty() || text.starts_with('(') || equal_in_any_case(first_word(text), "EMPTY");
}

void parse_wkt(Source& source, std::string_view text, ParsedRows& rows) {
  WktParser parser(source, text, rows);
  parser.row();
  if (!parser.rest().empty()) source.fail_expecting("nothing after the geometry", parser.rest());
}

Layer read_wkt(Source& source, const ReadOptions& /*options*/) {
  source.require_text();
  ParsedRows rows;
  for (WktParser parser(source, source.bytes(), rows); !parser.rest().empty();) parser.row();
  return rows.to_layer();
}

}  // namespace gnomon::io
