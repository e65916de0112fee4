#pragma once

#include <string>
#include <string_view>

#include "io/format_table.hpp"
#include "io/shape.hpp"

namespace gnomon::io {

bool looks_like_wkt(std::string_view text);

/// Adds the one geometry that fills `text`, which lies in `source`.
void parse_wkt(Source& source, std::string_view text, ParsedRows& rows);
Layer read_wkt(Source& source, const ReadOptions& options);

void append_wkt(std::string& text, const Shape& shape);
void write_wkt(const Output& output, const Layer& layer, const WriteOptions& options);

}  // namespace gnomon::io
