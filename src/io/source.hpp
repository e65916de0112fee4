#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "gnomon/core/context.hpp"
#include "gnomon/core/geometry_builder.hpp"

namespace gnomon::io {

/// The bytes that a reader works on. Readers keep only pointers into them; lines are counted when something fails.
class Source {
 public:
  /// A byte-order mark at the start is left out.
  Source(std::string name, std::string_view bytes, const Context& context);

  [[nodiscard]] std::string_view bytes() const { return bytes_; }

  /// Throws `ParseError` with the line and column of `place`.
  [[noreturn]] void fail(const char* place, const std::string& cause) const;

  /// Throws `ParseError` with the number of the byte at `place`.
  [[noreturn]] void fail_at_byte(const char* place, const std::string& cause) const;

  /// Fails with "expected `what`", and says what `rest` begins with instead.
  [[noreturn]] void fail_expecting(std::string_view what, std::string_view rest) const;

  /// Fails unless the bytes are UTF-8 text.
  void require_text() const;

  /// The finite number that `digits` spell. `owner` names what they belong to in a message, as in " in column 'x'".
  [[nodiscard]] double coordinate(std::string_view digits, const char* place, std::string_view owner = {}) const;

  /// Says how far the reader is. Now and then that reports progress and heeds a stop.
  void reached(const char* place) {
    if (place - bytes_.data() >= next_report_) report(place);
  }

  void warn(std::string_view message) const;

 private:
  static constexpr std::ptrdiff_t report_interval = std::ptrdiff_t{1} << 19U;

  void report(const char* place);

  std::string name_;
  std::string_view bytes_;
  const Context* context_;
  std::ptrdiff_t next_report_ = report_interval;
};

/// The geometries read so far, and the CRS that they named.
class ParsedRows : public GeometryBuilder {
 public:
  /// Takes the CRS, and returns what is wrong if an earlier row named another one; otherwise nothing.
  [[nodiscard]] std::string adopt_crs(const std::string& crs);

  /// The same for the SRID of EWKT and EWKB, where 0 and below mean unknown.
  [[nodiscard]] std::string adopt_srid(int srid);

  void add_row_without_geometry() {
    begin(GeometryType::none);
    end();
  }

  Layer to_layer() { return finish(crs_); }

 private:
  std::string crs_;
};

/// The type that GeoJSON or WKT calls so, in any letter case; `none` if there is no such type.
GeometryType geometry_type_named(std::string_view name);

/// The cause to give for a collection that lies inside `max_nesting` others.
std::string nested_too_deep();

}  // namespace gnomon::io
