#pragma once

#include <string_view>

namespace gnomon {

/// The version of the compiled library, as "major.minor.patch".
std::string_view version();

}  // namespace gnomon
