#include "gnomon/core/column.hpp"

#include <array>
#include <charconv>
#include <cmath>

#include "core/input_checks.hpp"
#include "core/number_text.hpp"

namespace gnomon {

std::optional<double> Value::number() const { return type == ValueType::number ? parse_number(text) : std::nullopt; }

std::optional<std::int64_t> Value::integer() const {
  if (type != ValueType::number) return std::nullopt;
  std::int64_t value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc{} || end != text.data() + text.size()) return std::nullopt;
  return value;
}

void Column::add(Value value) {
  bytes_.append(value.text);
  types_.push_back(value.type);
  offsets_.push_back(bytes_.size());
}

void Column::add_integer(std::int64_t value) {
  std::array<char, 24> digits{};
  const char* end = std::to_chars(digits.data(), digits.data() + digits.size(), value).ptr;
  add({ValueType::number, {digits.data(), end}});
}

void Column::add_number(double value) {
  if (!std::isfinite(value)) {
    add({ValueType::null});
    return;
  }
  std::string text;
  append_number(text, value);
  // Readers take a number without a point for an integer.
  if (text.find_first_of(".e") == std::string::npos) text += ".0";
  add({ValueType::number, text});
}

void Column::pad_to(std::size_t size) {
  if (size <= types_.size()) return;
  types_.resize(size, ValueType::absent);
  offsets_.resize(size + 1, bytes_.size());
}

Column Column::take(std::span<const Index> rows) const {
  require_rows_exist(rows, size());
  Column result(name_);
  for (const Index row : rows) result.add((*this)[row]);
  return result;
}

}  // namespace gnomon
