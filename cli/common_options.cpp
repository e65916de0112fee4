#include "common_options.hpp"

#include <limits>
#include <utility>

namespace gnomon::cli {
namespace {

template <class T>
Option<T> with_letter(char letter, Option<T> option) {
  option.letter = letter;
  return option;
}

enum class Use : std::uint8_t { reading, writing };

Option<std::optional<Format>> format_option(const std::string& name, const std::string& help, Use use) {
  std::vector<std::pair<std::string, Format>> meanings;
  for (const Format format : formats()) {
    if (use == Use::writing || format != Format::svg) meanings.emplace_back(name_of(format), format);
  }
  Option<Format> option = choice(name, help, meanings);
  option.placeholder = "FORMAT";
  // Any spelling that the library knows will do, such as "json" or "CSV".
  option.parse = [by_name = option.parse](std::string_view word) {
    const std::optional<Format> format = find_format(word);
    return by_name(format ? name_of(*format) : word);
  };
  return std::move(option).optional();
}

}  // namespace

std::vector<Parameter> CommonOptions::of(Inputs inputs, Output kind) const {
  std::vector<Parameter> options;
  if (kind == Output::layer) options.insert(options.end(), {output, to});
  if (inputs != Inputs::none) options.insert(options.end(), {from, x, y});
  if (!options.empty()) options.insert(options.end(), {threads, quiet});
  return options;
}

const CommonOptions& common_options() {
  constexpr Range<std::uint64_t> thread_counts{.most = std::numeric_limits<unsigned>::max()};
  static const CommonOptions options{
      .output = with_letter('o', text("output", "FILE", "Write to this file, not to standard output").optional()),
      .to = format_option("to", "The output's format", Use::writing),
      .from = format_option("from", "The inputs' format", Use::reading),
      .x = text("x", "COLUMN", "The CSV column that holds x").optional(),
      .y = text("y", "COLUMN", "The CSV column that holds y").optional(),
      .threads = whole_number("threads", "Use at most N threads, not one for each core", thread_counts).optional(),
      .quiet = with_letter('q', flag("quiet", "Report only errors")),
  };
  return options;
}

std::vector<Parameter> all_options(const Command& command) {
  std::vector<Parameter> options = command.options;
  for (Parameter& option : common_options().of(command.inputs, command.output)) options.push_back(std::move(option));
  return options;
}

}  // namespace gnomon::cli
