#include "help.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <utility>
#include <vector>

#include "common_options.hpp"
#include "topics.hpp"
#include "wording.hpp"

namespace gnomon::cli {
namespace {

constexpr std::size_t screen_width = 80;

/// `lead`, then the text, broken at spaces into lines that all start below the end of `lead`.
std::string wrapped(std::string lead, std::string_view text) {
  const std::size_t room = screen_width - lead.size();
  std::string lines;
  while (text.size() > room) {
    const std::size_t end = text.rfind(' ', room);
    if (end == std::string_view::npos) break;
    lines += fmt::format("{}{}\n", lead, text.substr(0, end));
    text.remove_prefix(end + 1);
    std::ranges::fill(lead, ' ');
  }
  return fmt::format("{}{}{}\n", lines, lead, text);
}

using Rows = std::vector<std::pair<std::string, std::string>>;

std::string table(const Rows& rows) {
  std::size_t width = 0;
  for (const auto& row : rows) width = std::max(width, row.first.size());
  std::string lines;
  for (const auto& [term, meaning] : rows) lines += wrapped(fmt::format("  {:<{}}  ", term, width), meaning);
  return lines;
}

}  // namespace

std::string overview() {
  Rows everyday;
  for (const Topic& topic : topics()) {
    for (const Command& command : topic.commands) {
      if (command.everyday) everyday.emplace_back(command.name, command.help);
    }
  }
  return fmt::format(
      "Exact, fast computational geometry.\n\n"
      "Usage: gnomon COMMAND INPUT... [-o OUTPUT]\n"
      "{}\nEveryday commands:\n{}\n"
      "'gnomon help COMMAND' shows its options; 'gnomon help all' lists every command.\n"
      "{}",
      wrapped("Files: ", listed(common_options().to.choices) + ", by their extension; - is a pipe."), table(everyday),
      wrapped("'gnomon help TOPIC': ", listed(topic_names())));
}

std::string help_of(const Command& command) {
  std::string help = wrapped("", command.help + ".") + "\n" + wrapped("Usage: ", usage_of(command));
  if (!command.aliases.empty()) help += wrapped("Alias: ", listed(command.aliases));
  Rows options;
  for (const Parameter& option : all_options(command)) options.emplace_back(form_of(option), meaning_of(option));
  if (!options.empty()) help += fmt::format("\n{}", table(options));
  return help + fmt::format("\nExample:\n  {}\n", command.example);
}

std::string help_of(std::span<const Topic> topics) {
  std::string help;
  for (const Topic& topic : topics) {
    Rows commands;
    for (const Command& command : topic.commands) commands.emplace_back(command.name, command.help);
    help += fmt::format("{}{}:\n{}", help.empty() ? "" : "\n", topic.title, table(commands));
  }
  return help;
}

std::string usage_of(const Command& command) {
  std::string usage = "gnomon " + command.name;
  std::string named;
  bool has_more = false;
  for (const Parameter& option : all_options(command)) {
    if (option.is_positional) {
      usage += option.is_required ? fmt::format(" {}", form_of(option)) : fmt::format(" [{}]", form_of(option));
    } else if (option.is_required) {
      named += fmt::format(" {}", form_of(option));
    } else {
      has_more = true;
    }
  }
  if (command.inputs != Inputs::none) usage += command.inputs == Inputs::two ? " A B" : " INPUT...";
  return usage + named + (has_more ? " [OPTIONS]" : "");
}

std::string label_of(const Parameter& option) {
  if (!option.is_positional) return "--" + option.name;
  std::string label = option.name;
  for (char& letter : label) letter = static_cast<char>(std::toupper(static_cast<unsigned char>(letter)));
  return label;
}

std::string form_of(const Parameter& option) {
  std::string form = (option.letter ? fmt::format("-{}, ", option.letter) : "") + label_of(option);
  if (!option.is_flag() && !option.is_positional) form += " " + option.placeholder;
  return form;
}

std::string meaning_of(const Parameter& option) {
  std::string meaning = option.help;
  if (!option.choices.empty()) meaning += ": " + listed(option.choices, " or ");
  if (option.default_text) meaning += fmt::format(" (default: {})", *option.default_text);
  return meaning;
}

}  // namespace gnomon::cli
