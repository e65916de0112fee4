#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "command.hpp"
#include "gnomon/io/format.hpp"

namespace gnomon::cli {

/// The options that commands have without listing them.
struct CommonOptions {
  Option<std::optional<std::string>> output;
  Option<std::optional<Format>> to;
  Option<std::optional<Format>> from;
  Option<std::optional<std::string>> x;
  Option<std::optional<std::string>> y;
  Option<std::optional<std::uint64_t>> threads;
  Option<bool> quiet;

  /// Those that mean something to a command with such inputs and output.
  [[nodiscard]] std::vector<Parameter> of(Inputs inputs, Output kind) const;
};

const CommonOptions& common_options();

/// The command's own options, then its common ones.
std::vector<Parameter> all_options(const Command& command);

}  // namespace gnomon::cli
