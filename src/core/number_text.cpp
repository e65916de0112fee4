#include "core/number_text.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <limits>

namespace gnomon {
namespace {

/// Whether a well-formed decimal is at least 1 in magnitude, to tell overflow from underflow.
bool is_large(std::string_view number) {
  const std::size_t exponent_at = std::min(number.find_first_of("eE"), number.size());
  const std::string_view digits = number.substr(0, exponent_at);
  const std::size_t point = std::min(digits.find('.'), digits.size());
  const double magnitude = static_cast<double>(point) - static_cast<double>(digits.find_first_of("123456789"));
  double exponent = 0;
  for (const char c : number.substr(exponent_at)) {
    if (c >= '0' && c <= '9') exponent = 10 * exponent + (c - '0');
  }
  const bool negative = number.find('-', exponent_at) != std::string_view::npos;
  return magnitude + (negative ? -exponent : exponent) > 0;
}

bool skip_any(std::string_view& text, std::string_view characters) {
  if (text.empty() || characters.find(text.front()) == std::string_view::npos) return false;
  text.remove_prefix(1);
  return true;
}

bool skip_digits(std::string_view& text) {
  const std::size_t size = text.size();
  while (!text.empty() && text.front() >= '0' && text.front() <= '9') text.remove_prefix(1);
  return text.size() < size;
}

}  // namespace

void append_number(std::string& text, double value) {
  std::array<char, 32> digits;  // Written before it is read, on a hot path
  char* const first = digits.data();
  char* const last = first + digits.size();
  const double size = std::abs(value);
  if (size == 0) {
    // JSON readers take -0 for the integer 0, and lose the sign.
    text += std::signbit(value) ? "-0.0" : "0";
  } else if (size >= 1e-5 && size < 1e16) {
    text.append(first, std::to_chars(first, last, value, std::chars_format::fixed).ptr);
  } else {
    text.append(first, std::to_chars(first, last, value, std::chars_format::scientific).ptr);
  }
}

std::optional<double> parse_number(std::string_view text) {
  if (text.starts_with('+') && !text.starts_with("+-")) text.remove_prefix(1);
  double value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error == std::errc::invalid_argument || end != text.data() + text.size()) return std::nullopt;
  if (error == std::errc::result_out_of_range) {
    value = std::copysign(is_large(text) ? std::numeric_limits<double>::infinity() : 0.0, text[0] == '-' ? -1.0 : 1.0);
  }
  return value;
}

bool is_json_number(std::string_view text) {
  skip_any(text, "-");
  if (!skip_any(text, "0") && !skip_digits(text)) return false;
  if (skip_any(text, ".") && !skip_digits(text)) return false;
  if (skip_any(text, "eE")) {
    skip_any(text, "+-");
    if (!skip_digits(text)) return false;
  }
  return text.empty();
}

}  // namespace gnomon
