#pragma once

#include <map>
#include <span>
#include <string>
#include <vector>

#include "option.hpp"

namespace gnomon::cli {

/// A command line taken apart, before any value is looked at.
struct Words {
  std::map<std::string, std::string> named;  ///< By the option's name.
  std::vector<std::string> unnamed;
};

/// @throws UsageError if an option is unknown, repeated or without its value.
Words split(std::span<const std::string> arguments, std::span<const Parameter> options);

}  // namespace gnomon::cli
