#pragma once

#include <string>
#include <string_view>

#include "io/format_table.hpp"
#include "io/shape.hpp"

namespace gnomon::io {

bool looks_like_json(std::string_view text);
Layer read_geojson(Source& source, const ReadOptions& options);

void append_geojson(std::string& text, const Shape& shape);
void write_geojson(const Output& output, const Layer& layer, const WriteOptions& options);

}  // namespace gnomon::io
