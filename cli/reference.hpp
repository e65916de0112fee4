#pragma once

#include <string>

namespace gnomon::cli {

/// The text of docs/commands.md.
std::string reference_page();

}  // namespace gnomon::cli
