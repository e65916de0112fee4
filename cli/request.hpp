#pragma once

#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "command.hpp"
#include "gnomon/io/format.hpp"
#include "gnomon/io/read.hpp"

namespace gnomon::cli {

/// In place of a file, standard input or output.
inline constexpr std::string_view pipe_name = "-";

/// A command line that has been understood and checked, so that only its data can be at fault.
struct Request {
  Values values;  ///< Of all options but the `files`.
  std::vector<std::string> inputs;
  std::vector<std::pair<Parameter, std::string>> files;  ///< The options that name a further file, with that file.
  ReadOptions reading;
  std::string output{pipe_name};
  Format format = Format::geojson;
  unsigned threads = 0;
  bool quiet = false;
};

/// What the arguments after the command's name ask for. It reads no data.
/// @throws UsageError
Request parse_request(const Command& command, std::span<const std::string> arguments);

}  // namespace gnomon::cli
