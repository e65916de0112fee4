#include <fmt/core.h>

#include <array>
#include <bit>
#include <cmath>
#include <cstdint>
#include <cstring>

#include "core/geometry_types.hpp"
#include "core/input_checks.hpp"
#include "io/characters.hpp"
#include "io/wkb.hpp"

namespace gnomon::io {
namespace {

constexpr std::size_t header_size = 5;
constexpr std::size_t count_size = 4;

/// The prefixes are those of PostgreSQL and of SQL literals.
std::string_view without_hex_prefix(std::string_view digits) {
  return digits.starts_with("\\x") || digits.starts_with("0x") ? digits.substr(2) : digits;
}

enum class Spelling : std::uint8_t { binary, hex };

struct Header {
  GeometryType type;
  Dimensions dimensions;

  [[nodiscard]] std::size_t vertex_size() const {
    return sizeof(double) * (2U + (dimensions.z ? 1U : 0U) + (dimensions.m ? 1U : 0U));
  }
};

/// Reads hexadecimal digits in place, so that a fault in them has a line and a column.
class WkbParser {
 public:
  WkbParser(Source& source, std::string_view bytes, Spelling spelling, ParsedRows& rows)
      : source_(source), rows_(rows), rest_(bytes), is_hex_(spelling == Spelling::hex) {}

  [[nodiscard]] std::string_view rest() const { return rest_; }

  void row() { geometry(GeometryType::none, 0); }

 private:
  [[noreturn]] void fail(const char* place, const std::string& cause) const {
    if (is_hex_) source_.fail(place, cause);
    source_.fail_at_byte(place, cause);
  }

  [[nodiscard]] std::size_t bytes_left() const { return is_hex_ ? rest_.size() / 2 : rest_.size(); }

  int hex_digit() {
    const int value = hex_value(rest_.front());
    if (value < 0) source_.fail_expecting("a hexadecimal digit", rest_.substr(0, 1));
    rest_.remove_prefix(1);
    return value;
  }

  template <class Number>
  Number take() {
    std::array<char, sizeof(Number)> bytes{};
    if (bytes_left() < bytes.size()) fail(end_of(rest_), "the data ends early, inside a geometry");
    if (is_hex_) {
      for (char& byte : bytes) {
        const int high = hex_digit();
        byte = static_cast<char>(16 * high + hex_digit());
      }
    } else {
      std::memcpy(bytes.data(), begin_of(rest_), bytes.size());
      rest_.remove_prefix(bytes.size());
    }
    if (order_ != std::endian::native) std::ranges::reverse(bytes);
    return std::bit_cast<Number>(bytes);
  }

  /// A count of items that take at least `item_size` bytes each.
  std::size_t count(std::string_view items, std::size_t item_size) {
    const char* place = begin_of(rest_);
    const std::size_t value = take<std::uint32_t>();
    if (value > bytes_left() / item_size) {
      fail(place,
           fmt::format("the data ends early: {} {} do not fit in the {} bytes left", value, items, bytes_left()));
    }
    return value;
  }

  Header header() {
    constexpr std::uint32_t z_flag = 0x80000000;
    constexpr std::uint32_t m_flag = 0x40000000;
    constexpr std::uint32_t srid_flag = 0x20000000;
    const char* place = begin_of(rest_);
    const auto order = take<std::uint8_t>();
    if (order > 1) fail(place, fmt::format("a geometry begins with the byte order 0 or 1, not with {}", order));
    order_ = order == 0 ? std::endian::big : std::endian::little;

    place = begin_of(rest_);
    const auto code = take<std::uint32_t>();
    const std::uint32_t iso = code & ~(z_flag | m_flag | srid_flag);
    const std::uint32_t type = iso % 1000;
    if (iso >= 4000 || type == 0 || type > static_cast<std::uint32_t>(GeometryType::collection)) {
      fail(place, fmt::format("the geometry type {} is none of points, lines, polygons and their collections", iso));
    }
    if ((code & srid_flag) != 0) {
      place = begin_of(rest_);
      if (const std::string fault = rows_.adopt_srid(take<std::int32_t>()); !fault.empty()) fail(place, fault);
    }
    return {static_cast<GeometryType>(type),
            {.z = (code & z_flag) != 0 || iso / 1000 % 2 == 1, .m = (code & m_flag) != 0 || iso >= 2000}};
  }

  void geometry(GeometryType parent, std::size_t depth) {
    const char* place = begin_of(rest_);
    source_.reached(place);
    const Header own = header();
    if (is_multi(parent) && own.type != part_type_of(parent)) {
      fail(place, fmt::format("a {} cannot hold a {}", name_of(parent), name_of(own.type)));
    }
    if (own.type == GeometryType::collection && depth >= max_nesting) fail(place, nested_too_deep());
    rows_.begin(own.type);
    rows_.declare(own.dimensions);
    if (own.type == GeometryType::point) {
      vertex(own);
    } else if (own.type == GeometryType::line_string) {
      path(own);
    } else if (own.type == GeometryType::polygon) {
      for (std::size_t left = count("rings", count_size); left > 0; --left) {
        path(own);
        rows_.end_path();
      }
    } else {
      for (std::size_t left = count("members", header_size); left > 0; --left) geometry(own.type, depth + 1);
    }
    rows_.end();
  }

  void path(const Header& owner) {
    for (std::size_t left = count("vertices", owner.vertex_size()); left > 0; --left) vertex(owner);
  }

  void vertex(const Header& owner) {
    const char* place = begin_of(rest_);
    source_.reached(place);
    const Point point{take<double>(), take<double>()};
    const double z = owner.dimensions.z ? take<double>() : GeometryBuilder::no_value;
    const double m = owner.dimensions.m ? take<double>() : GeometryBuilder::no_value;
    if (owner.type == GeometryType::point && std::isnan(point.x) && std::isnan(point.y)) return;
    if (!is_finite(point)) fail(place, fmt::format("the vertex ({}, {}) is not finite", point.x, point.y));
    if (std::isinf(z) || std::isinf(m)) fail(place, "the vertex has an infinite Z or M");
    rows_.add_vertex(point, z, m);
  }

  Source& source_;
  ParsedRows& rows_;
  std::string_view rest_;
  bool is_hex_;
  std::endian order_ = std::endian::little;
};

void parse_all(Source& source, std::string_view bytes, Spelling spelling, ParsedRows& rows) {
  for (WkbParser parser(source, bytes, spelling, rows); !parser.rest().empty();) parser.row();
}

}  // namespace

bool looks_like_wkb(std::string_view bytes) {
  if (bytes.starts_with('\0') || bytes.starts_with('\1')) return true;
  constexpr std::size_t least_digits = 2 * (header_size + count_size);
  const std::string_view digits = without_hex_prefix(trim_front(bytes)).substr(0, least_digits);
  return digits.size() == least_digits && (digits.starts_with("00") || digits.starts_with("01")) &&
         std::ranges::all_of(digits, [](char c) { return hex_value(c) >= 0; });
}

void parse_hex_wkb(Source& source, std::string_view digits, ParsedRows& rows) {
  WkbParser parser(source, without_hex_prefix(digits), Spelling::hex, rows);
  parser.row();
  if (!parser.rest().empty()) source.fail_expecting("nothing after the geometry", parser.rest());
}

Layer read_wkb(Source& source, const ReadOptions& /*options*/) {
  ParsedRows rows;
  std::string_view text = trim_front(source.bytes());
  if (text.starts_with('0') || text.starts_with("\\x")) {
    while (!text.empty()) {
      const std::string_view digits(text.begin(), std::ranges::find_if(text, is_space));
      parse_all(source, without_hex_prefix(digits), Spelling::hex, rows);
      text = trim_front(text.substr(digits.size()));
    }
  } else {
    parse_all(source, source.bytes(), Spelling::binary, rows);
  }
  return rows.to_layer();
}

}  // namespace gnomon::io
