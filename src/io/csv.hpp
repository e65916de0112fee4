#pragma once

#include "io/format_table.hpp"

namespace gnomon::io {

Layer read_csv(Source& source, const ReadOptions& options);
void write_csv(const Output& output, const Layer& layer, const WriteOptions& options);

}  // namespace gnomon::io
