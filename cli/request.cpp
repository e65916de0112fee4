#include "request.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <filesystem>

#include "common_options.hpp"
#include "help.hpp"
#include "split.hpp"
#include "wording.hpp"

namespace gnomon::cli {
namespace {

/// What was typed for an option, or else its default. A positional one is taken off the unnamed words.
std::optional<std::string> take_text(const Parameter& option, Words& words) {
  if (const auto found = words.named.find(option.name); found != words.named.end()) return found->second;
  if (option.is_positional && !words.unnamed.empty()) {
    std::string word = std::move(words.unnamed.front());
    words.unnamed.erase(words.unnamed.begin());
    return word;
  }
  if (option.is_required) throw UsageError(fmt::format("{} is required", label_of(option)));
  return option.default_text;
}

std::any value_of(const Parameter& option, const std::optional<std::string>& text) {
  if (option.is_flag()) return text.has_value();
  if (!text) return {};
  try {
    return option.parse(*text);
  } catch (const UsageError& error) {
    throw UsageError(fmt::format("{}: {}", label_of(option), error.what()));
  }
}

void check_inputs(const Command& command, const Request& request) {
  const std::vector<std::string>& inputs = request.inputs;
  if (command.inputs == Inputs::none && !inputs.empty()) {
    throw UsageError(fmt::format("unexpected argument '{}'", inputs.front()));
  }
  if (command.inputs == Inputs::any && inputs.empty()) {
    throw UsageError("no input: name a file, or - for standard input");
  }
  if (command.inputs == Inputs::two && inputs.size() != 2) {
    throw UsageError(fmt::format("{} takes two inputs, not {}", command.name, inputs.size()));
  }
  if (std::ranges::count(inputs, "") > 0) throw UsageError("the name of an input is empty");
  auto pipes = std::ranges::count(inputs, pipe_name);
  for (const auto& file : request.files) pipes += file.second == pipe_name;
  if (pipes > 1) throw UsageError("standard input (-) can be read only once");
}

Format format_of(const std::string& output) {
  if (output == pipe_name) return Format::geojson;
  const std::string extension = std::filesystem::path(output).extension().string();
  if (const std::optional<Format> format = find_format(extension)) return *format;
  // A device or a named pipe, such as /dev/null, stands in for standard output.
  std::error_code ignored;
  if (extension.empty() && std::filesystem::is_other(output, ignored)) return Format::geojson;
  std::vector<std::string> known;
  for (const Format format : formats()) known.push_back(fmt::format(".{}", name_of(format)));
  throw UsageError(fmt::format("no format goes by the extension of '{}': use {}, or give --to{}", output,
                               listed(known, " or "), suggestion(extension, known)));
}

bool is_binary(Format format) {
  switch (format) {
    case Format::csv:
    case Format::wkt:
    case Format::geojson:
    case Format::svg: return false;
    case Format::wkb: break;
  }
  return true;
}

bool is_terminal(const std::string& output) {
  if (output == pipe_name) return isatty(STDOUT_FILENO);
  std::error_code ignored;
  if (!std::filesystem::is_character_file(output, ignored)) return false;
  const int device = open(output.c_str(), O_WRONLY | O_NOCTTY | O_NONBLOCK);
  if (device < 0) return false;
  const bool answer = isatty(device);
  close(device);
  return answer;
}

void choose_output(Request& request) {
  request.output = request.values[common_options().output].value_or(request.output);
  const std::optional<Format> named = request.values[common_options().to];
  request.format = named ? *named : format_of(request.output);
  if (is_binary(request.format) && is_terminal(request.output)) {
    throw UsageError(fmt::format("{} is binary, and would garble the terminal: give -o FILE, or redirect the output",
                                 name_of(request.format)));
  }
}

void apply_common_options(const Command& command, Request& request) {
  const CommonOptions& common = common_options();
  const Values& values = request.values;
  if (command.output == Output::layer) choose_output(request);
  if (command.inputs != Inputs::none) {
    request.reading.format = values[common.from];
    request.reading.x = values[common.x].value_or("");
    request.reading.y = values[common.y].value_or("");
  }
  if (command.output == Output::layer || command.inputs != Inputs::none) {
    request.threads = static_cast<unsigned>(values[common.threads].value_or(0));
    request.quiet = values[common.quiet];
  }
}

}  // namespace

Request parse_request(const Command& command, std::span<const std::string> arguments) {
  const std::vector<Parameter> options = all_options(command);
  Words words = split(arguments, options);
  Request request;
  for (const Parameter& option : options) {
    const std::optional<std::string> text = take_text(option, words);
    if (option.is_file && text) {
      request.files.emplace_back(option, *text);
    } else {
      request.values.set(option, value_of(option, text));
    }
  }
  request.inputs = std::move(words.unnamed);
  check_inputs(command, request);
  apply_common_options(command, request);
  return request;
}

}  // namespace gnomon::cli
