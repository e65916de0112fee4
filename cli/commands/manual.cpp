#include <fmt/core.h>

#include "common_options.hpp"
#include "help.hpp"
#include "reference.hpp"
#include "topics.hpp"
#include "wording.hpp"

namespace gnomon::cli {
namespace {

std::vector<std::string> help_subjects() {
  std::vector<std::string> subjects = command_names();
  for (const Topic& topic : topics()) subjects.push_back(topic.name);
  subjects.emplace_back("all");
  return subjects;
}

std::string help_on(const std::string& subject) {
  if (subject == "all") return help_of(topics());
  if (const Command* command = find_command(subject)) return help_of(*command);
  for (const Topic& topic : topics()) {
    if (topic.name == subject) return help_of(std::span(&topic, 1));
  }
  throw UsageError(fmt::format("unknown command or topic '{}'{}", subject, suggestion(subject, help_subjects())));
}

Command help_command() {
  const auto subject = text("subject", "NAME", "A command, a topic, or all").positional().optional();
  const auto markdown = flag("markdown", "Print the reference page of all commands instead");
  const auto run = [=](const Call& call) -> Result {
    if (call[markdown] && call[subject]) throw UsageError("--markdown takes no SUBJECT");
    if (call[markdown]) return {reference_page()};
    return {call[subject] ? help_on(*call[subject]) : overview()};
  };
  return {.name = "help",
          .help = "Show a command's options, or the commands of a topic",
          .example = "gnomon help convex-hull",
          .inputs = Inputs::none,
          .output = Output::text,
          .options = {subject, markdown},
          .run = run};
}

std::string joined(const std::vector<std::string>& words, char separator) {
  std::string result;
  for (const std::string& word : words) result += result.empty() ? word : separator + word;
  return result;
}

/// Branches of a `case` on "command,previous word,current word". Where none offers a word, Bash completes a file name.
std::string completions_of(const Command& command) {
  std::vector<std::string> names = command.aliases;
  names.push_back(command.name);
  std::string branches;
  const auto offer = [&](const std::string& pattern, const std::vector<std::string>& words) {
    for (const std::string& name : names) {
      branches += fmt::format("    {},{}) words='{}' ;;\n", name, pattern, joined(words, ' '));
    }
  };
  std::vector<std::string> options{"--help"};
  for (const Parameter& option : all_options(command)) {
    if (option.is_positional) continue;
    options.push_back(label_of(option));
    if (!option.choices.empty()) offer(label_of(option) + ",*", option.choices);
  }
  offer("*,-*", options);
  return branches;
}

std::string bash_completion() {
  std::string branches;
  for (const Topic& topic : topics()) {
    for (const Command& command : topic.commands) branches += completions_of(command);
  }
  return fmt::format(R"(_gnomon() {{
  local words=
  case "${{COMP_WORDS[1]}},$3,$2" in
{}    help,*) words='{}' ;;
  esac
  if [ "$COMP_CWORD" = 1 ]; then words='{} --help --version'; fi
  COMPREPLY=($(compgen -W "$words" -- "$2"))
}}
complete -o default -F _gnomon gnomon
)",
                     branches, joined(help_subjects(), ' '), joined(command_names(), ' '));
}

Command completion_command() {
  return {.name = "completion",
          .help = "Print a script that, sourced by Bash, completes commands, options and their choices",
          .example = "gnomon completion > gnomon.bash",
          .inputs = Inputs::none,
          .output = Output::text,
          .run = [](const Call& /*call*/) -> Result { return {bash_completion()}; }};
}

}  // namespace

Topic manual_topic() { return {"manual", "Help and completion", {help_command(), completion_command()}}; }

}  // namespace gnomon::cli
