#include "option.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <cmath>

#include "wording.hpp"

namespace gnomon::cli {
namespace {

template <class T>
std::optional<T> read_digits(std::string_view word) {
  if (word.starts_with('+') && !word.starts_with("+-")) word.remove_prefix(1);
  T value{};
  const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), value);
  if (error != std::errc{} || end != word.data() + word.size()) return std::nullopt;
  return value;
}

double parse_number(std::string_view word) {
  const std::optional<double> value = read_digits<double>(word);
  if (!value || !std::isfinite(*value)) throw UsageError(fmt::format("'{}' is not a finite number", word));
  return *value;
}

/// Also takes the likes of 1e6, as far as a double counts exactly.
std::uint64_t parse_whole_number(std::string_view word) {
  if (const auto value = read_digits<std::uint64_t>(word)) return *value;
  const std::optional<double> value = read_digits<double>(word);
  if (!value || *value != std::floor(*value)) throw UsageError(fmt::format("'{}' is not a whole number", word));
  if (*value < 0) throw UsageError(fmt::format("{} is negative", word));
  if (*value >= 0x1p53) throw UsageError(fmt::format("{} is too large", word));
  return static_cast<std::uint64_t>(*value);
}

template <class T>
auto parser_within(T (*parse)(std::string_view), Range<T> range) {
  return [=](std::string_view word) {
    const T value = parse(word);
    if (value < range.least) throw UsageError(fmt::format("{} is less than {}", word, range.least));
    if (value > range.most) throw UsageError(fmt::format("{} is more than {}", word, range.most));
    return std::any(value);
  };
}

}  // namespace

const std::any& Values::find(const Parameter& parameter) const {
  for (const auto& [name, value] : values_) {
    if (name == parameter.name) return value;
  }
  throw std::logic_error(fmt::format("the command does not list its option --{}", parameter.name));
}

Option<bool> flag(std::string name, std::string help) {
  return {{.name = std::move(name), .placeholder = "", .help = std::move(help), .is_required = false}};
}

Option<std::uint64_t> whole_number(std::string name, std::string help, Range<std::uint64_t> range) {
  return {{std::move(name), "N", std::move(help), parser_within(parse_whole_number, range)}};
}

Option<double> number(std::string name, std::string help, Range<double> range) {
  return {{std::move(name), "NUMBER", std::move(help), parser_within(parse_number, range)}};
}

Option<std::string> text(std::string name, std::string placeholder, std::string help) {
  const auto parse = [](std::string_view word) { return std::any(std::string(word)); };
  return {{std::move(name), std::move(placeholder), std::move(help), parse}};
}

Option<Layer> file(std::string name, std::string help) {
  return {{.name = std::move(name), .placeholder = "FILE", .help = std::move(help), .is_file = true}};
}

Option<std::uint64_t> seed_option() {
  return whole_number("seed", "The same seed gives the same result").by_default("0");
}

std::size_t find_choice(std::string_view word, const std::vector<std::string>& choices) {
  const auto found = std::ranges::find(choices, word);
  if (found == choices.end()) {
    throw UsageError(fmt::format("'{}' is not {}{}", word, listed(choices, " or "), suggestion(word, choices)));
  }
  return static_cast<std::size_t>(found - choices.begin());
}

}  // namespace gnomon::cli
