#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "core/number_text.hpp"
#include "io/characters.hpp"
#include "io/csv.hpp"
#include "io/csv_layout.hpp"
#include "io/unicode.hpp"
#include "io/wkb.hpp"
#include "io/wkt.hpp"

namespace gnomon::io {
namespace {

ValueType type_of(std::string_view text) {
  if (is_json_number(text)) return ValueType::number;
  return text == "true" || text == "false" ? ValueType::boolean : ValueType::text;
}

/// A column of attributes. It holds numbers, or truth values, only if all that is not empty is one.
class TypedColumn {
 public:
  TypedColumn(std::size_t position, std::string name) : position_(position), column_(std::move(name)) {}

  [[nodiscard]] std::size_t position() const { return position_; }
  [[nodiscard]] bool has_values() const { return type_ != ValueType::null; }

  void add(const CsvField& field) {
    if (field.raw.empty()) {
      column_.add({field.quoted ? ValueType::text : ValueType::null});
      has_empty_text_ = has_empty_text_ || field.quoted;
      return;
    }
    const std::string_view text = field.text(scratch_);
    if (type_ == ValueType::null) {
      type_ = type_of(text);
    } else if (type_ != ValueType::text && type_of(text) != type_) {
      type_ = ValueType::text;
      retype();
    }
    column_.add({type_, text});
  }

  Column finish() {
    if (has_empty_text_ && has_values() && type_ != ValueType::text) retype();
    return std::move(column_);
  }

 private:
  /// Brings the earlier values in line with `type_`. Only text can be empty without being null.
  void retype() {
    Column result(column_.name());
    for (std::size_t row = 0; row < column_.size(); ++row) {
      const Value value = column_[row];
      const bool is_null = value.type == ValueType::null || (value.text.empty() && type_ != ValueType::text);
      result.add({is_null ? ValueType::null : type_, value.text});
    }
    column_ = std::move(result);
  }

  std::size_t position_;
  Column column_;
  ValueType type_ = ValueType::null;
  bool has_empty_text_ = false;
  std::string scratch_;
};

class CsvParser {
 public:
  CsvParser(Source& source, CsvLayout layout, char delimiter)
      : source_(source), layout_(std::move(layout)), allows_decimal_comma_(delimiter == ';') {
    for (std::size_t i = 0; i < layout_.names.size(); ++i) {
      if (layout_.is_attribute(i)) columns_.emplace_back(i, layout_.names[i]);
      owners_.push_back(" in column " + quote(layout_.names[i]));
    }
  }

  Layer parse(CsvRecords& records) {
    while (records.next(fields_)) {
      source_.reached(begin_of(fields_[0].raw));
      if (fields_.size() != layout_.names.size()) fail_ragged();
      if (layout_.geometry) add_geometry(trim(fields_[*layout_.geometry].raw));
      if (layout_.x && layout_.y) add_point(*layout_.x, *layout_.y);
      for (TypedColumn& column : columns_) column.add(fields_[column.position()]);
    }
    Layer layer = rows_.to_layer();
    for (TypedColumn& column : columns_) {
      // A delimiter at the end of each line makes a column with neither name nor values.
      if (column.has_values() || !layout_.unnamed[column.position()]) layer.set_attribute(column.finish());
    }
    return layer;
  }

 private:
  [[noreturn]] void fail_ragged() const {
    const std::size_t expected = layout_.names.size();
    const char* place = fields_.size() > expected ? begin_of(fields_[expected].raw) : end_of(fields_.back().raw);
    source_.fail(place, fmt::format("this row has {} field{}, but the first has {}", fields_.size(),
                                    fields_.size() == 1 ? "" : "s", expected));
  }

  void add_geometry(std::string_view text) {
    if (text.empty()) {
      rows_.add_row_without_geometry();
    } else if (looks_like_wkb(text)) {
      parse_hex_wkb(source_, text, rows_);
    } else {
      parse_wkt(source_, text, rows_);
    }
  }

  void add_point(std::size_t x, std::size_t y) {
    const Point point{number(x), number(y)};
    const double z = layout_.z ? number(*layout_.z) : GeometryBuilder::no_value;
    const double m = layout_.m ? number(*layout_.m) : GeometryBuilder::no_value;
    if (!std::isnan(point.x) && !std::isnan(point.y)) {
      rows_.add_point(point, z, m);
    } else if (std::ranges::all_of(std::array{point.x, point.y, z, m}, [](double v) { return std::isnan(v); })) {
      rows_.add_row_without_geometry();
    } else {
      const std::size_t empty = std::isnan(point.x) ? x : y;
      source_.fail(begin_of(fields_[empty].raw),
                   fmt::format("there is no number{}, though the row has other coordinates", owners_[empty]));
    }
  }

  /// NaN for an empty field.
  double number(std::size_t column) {
    const std::string_view digits = trim(fields_[column].raw);
    if (digits.empty()) return GeometryBuilder::no_value;
    return source_.coordinate(allows_decimal_comma_ ? with_decimal_point(digits) : digits, begin_of(digits),
                              owners_[column]);
  }

  /// Where both marks are in use, one of them may separate thousands, so that is refused.
  std::string_view with_decimal_point(std::string_view digits) {
    const std::size_t mark = digits.find_first_of(".,");
    if (mark == std::string_view::npos || mark != digits.find_last_of(".,")) return digits;
    scratch_ = digits;
    scratch_[mark] = '.';
    if (decimal_mark_ != digits[mark]) {
      if (!parse_number(scratch_)) return digits;
      if (decimal_mark_ != 0) {
        source_.fail(begin_of(digits), fmt::format("{} has another decimal mark than the '{}' of earlier coordinates",
                                                   quote(digits), decimal_mark_));
      }
      decimal_mark_ = digits[mark];
    }
    return scratch_;
  }

  Source& source_;
  CsvLayout layout_;
  bool allows_decimal_comma_;
  char decimal_mark_ = 0;
  std::vector<std::string> owners_;  ///< For each column, the words that name it in a message.
  std::vector<CsvField> fields_;
  std::vector<TypedColumn> columns_;
  ParsedRows rows_;
  std::string scratch_;
};

}  // namespace

Layer read_csv(Source& source, const ReadOptions& options) {
  source.require_text();
  CsvRecords records(source);
  std::optional<CsvLayout> layout = read_layout(source, records, options);
  return layout ? CsvParser(source, std::move(*layout), records.delimiter()).parse(records) : Layer();
}

}  // namespace gnomon::io
