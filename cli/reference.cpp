#include "reference.hpp"

#include <fmt/core.h>

#include "common_options.hpp"
#include "help.hpp"
#include "topics.hpp"

namespace gnomon::cli {
namespace {

constexpr std::string_view introduction = R"(# Commands

<!-- Made from the descriptions in cli/ by `gnomon help --markdown > docs/commands.md`. -->

`gnomon COMMAND INPUT... [-o OUTPUT]` reads files, runs one operation and writes the result.

```sh
gnomon convex-hull examples/cities.csv -o hull.svg
gnomon generate 1000 | gnomon delaunay - | gnomon area - -o triangles.csv
```

- **Input.** The extension or the content picks the format, and `-` is standard input. Several inputs are read as one
  layer, and must not name different CRSs. No points, one point and collinear points get an answer like any others.
- **Output.** The extension picks the format. Without `-o`, GeoJSON goes to standard output. A picture shows the input
  under the result. A file is written aside and renamed into place, so a failed or stopped run leaves an existing one
  as it was. A binary format is never written to a terminal.
- **Messages.** A one-line summary, warnings and, on a terminal, the progress of a long run go to standard error.
- **Units.** Coordinates are planar. A command that measures warns if the CRS is a common geographic one, or if there
  is no CRS and the coordinates look like longitudes and latitudes.

| Exit status | Meaning |
|---|---|
| 0 | Success |
| 1 | Bad data, a file that cannot be read or written, or too little memory |
| 2 | Bad usage, found before any data is read |
| 130, 143, 141 | Ended by Ctrl-C, by SIGTERM or by a closed pipe, as a shell reports it |

## Common options

A command that prints text has no `-o` or `--to`, and one that reads nothing has no `--from`, `--x` or `--y`.
)";

std::string table_of(const std::vector<Parameter>& options) {
  if (options.empty()) return {};
  std::string table = "\n| Option | Meaning |\n|---|---|\n";
  for (const Parameter& option : options) table += fmt::format("| `{}` | {} |\n", form_of(option), meaning_of(option));
  return table;
}

std::string contents() {
  std::string table = "\n## Topics\n\n| Topic | Commands |\n|---|---|\n";
  for (const Topic& topic : topics()) {
    std::string links;
    for (const Command& command : topic.commands) {
      links += fmt::format("{0}[{1}](#{1})", links.empty() ? "" : ", ", command.name);
    }
    table += fmt::format("| {} | {} |\n", topic.title, links);
  }
  return table;
}

std::string section_of(const Command& command) {
  std::string aliases;
  for (const std::string& alias : command.aliases) aliases += fmt::format(" Also called `{}`.", alias);
  return fmt::format("\n### {0}\n\n`{1}`\n\n{2}.{3}\n{4}\n```sh\n{5}\n```\n", command.name, usage_of(command),
                     command.help, aliases, table_of(command.options), command.example);
}

}  // namespace

std::string reference_page() {
  std::string page = std::string(introduction) + table_of(common_options().of(Inputs::any, Output::layer)) + contents();
  for (const Topic& topic : topics()) {
    page += fmt::format("\n## {}\n", topic.title);
    for (const Command& command : topic.commands) page += section_of(command);
  }
  return page;
}

}  // namespace gnomon::cli
