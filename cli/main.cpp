#include <fmt/core.h>

#include <algorithm>
#include <ios>
#include <new>

#include "gnomon/core/version.hpp"
#include "help.hpp"
#include "reporter.hpp"
#include "request.hpp"
#include "run.hpp"
#include "signals.hpp"
#include "topics.hpp"
#include "wording.hpp"

namespace gnomon::cli {
namespace {

constexpr int bad_data = 1;
constexpr int bad_usage = 2;

bool asks_for_help(std::span<const std::string> arguments) {
  const auto is_help = [](const std::string& word) { return word == "--help" || word == "-h"; };
  return std::any_of(arguments.begin(), std::ranges::find(arguments, "--"), is_help);
}

[[noreturn]] void refuse_command(const std::string& word) {
  std::vector<std::string> known = command_names();
  known.insert(known.end(), {"--help", "--version"});
  const std::string advice = suggestion(word, known);
  if (word.starts_with('-')) throw UsageError(fmt::format("expected a command before '{}'{}", word, advice));
  throw UsageError(fmt::format("unknown command '{}'{}", word, advice));
}

void dispatch(std::span<const std::string> arguments) {
  if (arguments.empty() || asks_for_help(arguments.first(1))) {
    print(overview());
  } else if (arguments[0] == "--version") {
    print(fmt::format("gnomon {}\n", version()));
  } else if (const Command* command = find_command(arguments[0]); command == nullptr) {
    refuse_command(arguments[0]);
  } else if (asks_for_help(arguments)) {
    print(help_of(*command));
  } else {
    run(*command, parse_request(*command, arguments.subspan(1)));
  }
}

void report_error(std::string_view message) {
  // Whatever failed because of a signal is no news.
  end_if_signalled();
  report(fmt::format("gnomon: error: {}", message));
}

int exit_status_of(std::span<const std::string> arguments) {
  try {
    dispatch(arguments);
    return 0;
  } catch (const UsageError& error) {
    report_error(error.what());
    const bool names_command = find_command(arguments[0]) != nullptr && arguments[0] != "help";
    report(fmt::format("See 'gnomon {}--help'.", names_command ? arguments[0] + " " : ""));
    return bad_usage;
  } catch (const std::bad_alloc&) {
    report_error("out of memory");
  } catch (const std::exception& error) {
    report_error(error.what());
  }
  return bad_data;
}

}  // namespace
}  // namespace gnomon::cli

int main(int count, char** words) {
  std::ios::sync_with_stdio(false);
  gnomon::cli::stop_on_signals();
  return gnomon::cli::exit_status_of(std::vector<std::string>(words + std::min(count, 1), words + count));
}
