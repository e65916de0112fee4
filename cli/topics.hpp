#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "command.hpp"

namespace gnomon::cli {

// Each is defined by the file of its name in `commands/`, and listed in `topics()`.
Topic booleans_topic();
Topic buffers_topic();
Topic files_topic();
Topic hulls_topic();
Topic layers_topic();
Topic manual_topic();
Topic measures_topic();
Topic orders_topic();
Topic relations_topic();
Topic subdivisions_topic();
Topic segments_topic();
Topic triangulations_topic();

/// Every topic, in the order of the help.
std::span<const Topic> topics();

/// The command with that name or alias, or null.
const Command* find_command(std::string_view name);

/// The names and aliases of all commands.
std::vector<std::string> command_names();

std::vector<std::string> topic_names();

}  // namespace gnomon::cli
