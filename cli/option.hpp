#pragma once

#include <any>
#include <cstdint>
#include <functional>
#include <limits>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "gnomon/core/layer.hpp"

namespace gnomon::cli {

/// The command line has no meaning. The exit status is 2.
class UsageError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// All that the parser and the help know of an option.
struct Parameter {
  std::string name;
  std::string placeholder;  ///< Stands for the value in the help; empty for a flag.
  std::string help;

  /// Turns what was typed into the value, or throws a `UsageError` that says what is wrong with it.
  std::function<std::any(std::string_view)> parse{};

  std::vector<std::string> choices{};
  std::optional<std::string> default_text{};
  char letter = 0;  ///< The short form, if it has one.
  bool is_required = true;
  bool is_positional = false;
  bool is_file = false;  ///< Its value is the `Layer` that the named file holds.

  [[nodiscard]] bool is_flag() const { return placeholder.empty(); }
};

/// An option whose value is a `T`. A command lists it among its options and reads it with `call[option]`.
///
/// One that takes a value is required, unless it is made `by_default` or `optional`.
template <class T>
struct Option : Parameter {
  /// The default is written as a user would type it, and the help shows it so.
  [[nodiscard]] Option by_default(std::string text) && {
    default_text = std::move(text);
    is_required = false;
    return std::move(*this);
  }

  [[nodiscard]] Option<std::optional<T>> optional() && {
    is_required = false;
    return {std::move(static_cast<Parameter&>(*this))};
  }

  /// Given without its name, before the inputs.
  [[nodiscard]] Option positional() && {
    is_positional = true;
    return std::move(*this);
  }
};

/// The values of one command line, by the names of their options.
class Values {
 public:
  void set(const Parameter& parameter, std::any value) { values_.emplace_back(parameter.name, std::move(value)); }

  template <class T>
  const T& operator[](const Option<T>& option) const {
    return std::any_cast<const T&>(find(option));
  }

  template <class T>
  std::optional<T> operator[](const Option<std::optional<T>>& option) const {
    const std::any& value = find(option);
    return value.has_value() ? std::optional(std::any_cast<const T&>(value)) : std::nullopt;
  }

 private:
  [[nodiscard]] const std::any& find(const Parameter& parameter) const;

  std::vector<std::pair<std::string, std::any>> values_;
};

/// The values that an option accepts, both ends included.
template <class T>
struct Range {
  T least = std::numeric_limits<T>::lowest();
  T most = std::numeric_limits<T>::max();
};

Option<bool> flag(std::string name, std::string help);
Option<std::uint64_t> whole_number(std::string name, std::string help, Range<std::uint64_t> range = {});
Option<double> number(std::string name, std::string help, Range<double> range = {});
Option<std::string> text(std::string name, std::string placeholder, std::string help);

/// A further file to read. A picture shows it under the result, as it does the inputs.
Option<Layer> file(std::string name, std::string help);

/// `--seed`, for a randomised operation.
Option<std::uint64_t> seed_option();

/// The position of `word` among `choices`.
/// @throws UsageError with a suggestion if it is none of them.
std::size_t find_choice(std::string_view word, const std::vector<std::string>& choices);

/// One of a few words, each of which stands for a value.
template <class T>
Option<T> choice(const std::string& name, const std::string& help,
                 const std::vector<std::pair<std::string, T>>& meanings) {
  std::vector<std::string> words;
  words.reserve(meanings.size());
  for (const auto& meaning : meanings) words.push_back(meaning.first);
  const auto parse = [=](std::string_view word) { return std::any(meanings[find_choice(word, words)].second); };
  return {{.name = name, .placeholder = "NAME", .help = help, .parse = parse, .choices = words}};
}

}  // namespace gnomon::cli
