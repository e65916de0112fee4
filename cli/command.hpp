#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <variant>
#include <vector>

#include "gnomon/core/context.hpp"
#include "gnomon/core/layer.hpp"
#include "option.hpp"

namespace gnomon::cli {

/// What a command's function is given. `call[option]` is the value of one of its options.
struct Call : Values {
  /// One layer for `Inputs::any`, and a and b for `Inputs::two`. No two of them name different CRSs.
  std::vector<Layer> inputs{};
  Context context{};

  [[nodiscard]] const Layer& input() const { return inputs.at(0); }
};

/// What a command's function gives back.
struct Result {
  std::variant<Layer, std::string> data;  ///< As the command's `output` says.
  std::string summary{};                  ///< One line, in lower case, on what came of what.
};

enum class Inputs : std::uint8_t {
  none,
  any,  ///< One file or more, concatenated.
  two,  ///< Exactly two, a and b.
};

enum class Output : std::uint8_t { layer, text };

/// The one description of a command, from which come its parser, its help, its completion and its reference.
struct Command {
  std::string name;
  std::vector<std::string> aliases{};
  std::string help;     ///< One line.
  std::string example;  ///< A line for the shell, which the tests run.
  Inputs inputs = Inputs::any;
  Output output = Output::layer;
  bool everyday = false;  ///< `gnomon --help` lists it, on a screen that all such commands share.
  bool measures = false;  ///< It treats coordinates as lengths, so longitudes and latitudes get a warning.
  std::vector<Parameter> options{};
  std::function<Result(const Call&)> run;
};

/// The commands of one file in `commands/`.
struct Topic {
  std::string name;  ///< As in `gnomon help NAME`, so not the name of a command.
  std::string title;
  std::vector<Command> commands;
};

}  // namespace gnomon::cli
