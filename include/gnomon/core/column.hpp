#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "gnomon/core/array.hpp"

namespace gnomon {

enum class ValueType : std::uint8_t {
  absent,   ///< The row does not have this attribute.
  null,     ///< It has it, without a value.
  boolean,  ///< "true" or "false".
  number,   ///< In JSON's grammar.
  text,     ///< UTF-8.
  json,     ///< An array or an object, as JSON.
};

/// One attribute of one row. A value keeps the spelling that it was read with, so that no digit is lost on the way
/// from one file to another.
struct Value {
  ValueType type = ValueType::absent;
  std::string_view text{};

  /// The nearest double, if this is a number.
  [[nodiscard]] std::optional<double> number() const;

  /// The integer, if this is a number written as one that fits.
  [[nodiscard]] std::optional<std::int64_t> integer() const;

  friend bool operator==(const Value&, const Value&) = default;
};

/// One attribute for every row of a `Layer`.
class Column {
 public:
  Column() = default;
  explicit Column(std::string name) : name_(std::move(name)) {}

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] std::size_t size() const { return types_.size(); }
  [[nodiscard]] bool empty() const { return types_.empty(); }

  /// The value's text is valid until the column changes.
  Value operator[](std::size_t row) const {
    return {types_[row], {bytes_.data() + offsets_[row], offsets_[row + 1] - offsets_[row]}};
  }

  /// The text must be spelled as its type says.
  void add(Value value);
  void add_text(std::string_view text) { add({ValueType::text, text}); }
  void add_integer(std::int64_t value);

  /// NaN and the infinities, which JSON lacks, become null.
  void add_number(double value);

  /// Adds absent values until there are `size` rows.
  void pad_to(std::size_t size);

  /// The given rows, in that order.
  /// @throws InvalidInput if there is no such row.
  [[nodiscard]] Column take(std::span<const Index> rows) const;

  friend bool operator==(const Column&, const Column&) = default;

 private:
  std::string name_;
  Array<ValueType> types_;
  Array<std::size_t> offsets_{0};
  std::string bytes_;
};

}  // namespace gnomon
