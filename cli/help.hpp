#pragma once

#include <span>
#include <string>

#include "command.hpp"

// Help for a terminal of 80 columns, and the phrases that the reference page shares with it.

namespace gnomon::cli {

/// One screen: the everyday commands, and the topics that hold the rest.
std::string overview();

std::string help_of(const Command& command);
std::string help_of(std::span<const Topic> topics);

/// Such as "gnomon buffer INPUT... --distance NUMBER [OPTIONS]".
std::string usage_of(const Command& command);

/// How a message names the option: "--seed", or "COUNT" for a positional one.
std::string label_of(const Parameter& option);

/// Such as "-o, --output FILE".
std::string form_of(const Parameter& option);

/// The option's help, with its choices and its default.
std::string meaning_of(const Parameter& option);

}  // namespace gnomon::cli
