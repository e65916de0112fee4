#pragma once

#include <string_view>

#include "io/format_table.hpp"

namespace gnomon::io {

bool looks_like_svg(std::string_view text);
void write_svg(const Output& output, const Layer& layer, const WriteOptions& options);

}  // namespace gnomon::io
