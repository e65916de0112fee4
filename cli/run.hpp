#pragma once

#include <string_view>

#include "command.hpp"
#include "request.hpp"

namespace gnomon::cli {

/// Reads the inputs, calls the command, writes its result and reports.
void run(const Command& command, const Request& request);

/// Writes to standard output.
/// @throws FileError if that fails.
void print(std::string_view text);

}  // namespace gnomon::cli
