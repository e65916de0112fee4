#include "split.hpp"

#include <fmt/core.h>

// Slow to compile, so no other file includes it.
#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <cctype>

#include "wording.hpp"

namespace gnomon::cli {
namespace {

/// A lone dash is a pipe, and one before a digit is a sign.
bool looks_like_option(std::string_view word) {
  return word.size() > 1 && word[0] == '-' && !std::isdigit(static_cast<unsigned char>(word[1]));
}

[[noreturn]] void refuse_option(const std::string& word, std::span<const Parameter> options) {
  std::vector<std::string> known{"--help"};
  for (const Parameter& option : options) {
    if (!option.is_positional) known.push_back("--" + option.name);
  }
  const std::string name = word.substr(0, word.find('='));
  throw UsageError(fmt::format("unknown option '{}'{}", name, suggestion(name, known)));
}

void declare(CLI::App& parser, const Parameter& option) {
  const std::string names = (option.letter ? fmt::format("-{},--", option.letter) : "--") + option.name;
  (option.is_flag() ? parser.add_flag(names) : parser.add_option(names))->take_all();
}

std::string only_value(const Parameter& option, const std::vector<std::string>& values) {
  if (option.is_flag()) {
    if (values.back() != "true") throw UsageError(fmt::format("--{} takes no value", option.name));
  } else if (values.front().empty() || values.front().starts_with("--")) {
    throw UsageError(fmt::format("--{} needs a value", option.name));
  } else if (values.size() > 1) {
    throw UsageError(fmt::format("--{} is given more than once", option.name));
  }
  return values.front();
}

}  // namespace

Words split(std::span<const std::string> arguments, std::span<const Parameter> options) {
  CLI::App parser;
  parser.set_help_flag();
  parser.allow_extras();
  for (const Parameter& option : options) {
    if (!option.is_positional) declare(parser, option);
  }
  try {
    parser.parse(std::vector(arguments.rbegin(), arguments.rend()));
  } catch (const CLI::ArgumentMismatch&) {
    throw UsageError(fmt::format("{} needs a value", arguments.back()));
  } catch (const CLI::ParseError& error) {
    throw UsageError(error.what());
  }

  Words words;
  bool options_ended = false;
  for (const std::string& word : parser.remaining()) {
    if (options_ended || !looks_like_option(word)) {
      words.unnamed.push_back(word);
    } else if (word == "--") {
      options_ended = true;
    } else {
      refuse_option(word, options);
    }
  }
  for (const Parameter& option : options) {
    if (option.is_positional) continue;
    const std::vector<std::string>& values = parser.get_option("--" + option.name)->results();
    if (!values.empty()) words.named[option.name] = only_value(option, values);
  }
  return words;
}

}  // namespace gnomon::cli
