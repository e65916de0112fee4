#pragma once

#include <string>
#include <string_view>

#include "io/format_table.hpp"
#include "io/shape.hpp"

namespace gnomon::io {

bool looks_like_wkb(std::string_view bytes);

/// Adds the one geometry that the hexadecimal `digits` spell, which lie in `source`.
void parse_hex_wkb(Source& source, std::string_view digits, ParsedRows& rows);
Layer read_wkb(Source& source, const ReadOptions& options);

void append_wkb(std::string& bytes, const Shape& shape);
void write_wkb(const Output& output, const Layer& layer, const WriteOptions& options);

}  // namespace gnomon::io
