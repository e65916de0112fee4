#pragma once

#include <gtest/gtest.h>

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "gnomon/core/error.hpp"
#include "gnomon/io/encodings.hpp"
#include "gnomon/io/read.hpp"
#include "gnomon/io/write.hpp"

namespace gnomon::io_test {

using Strings = std::vector<std::string>;

/// Reads `bytes` as if they were the file `name`.
Layer read_bytes(const std::string& name, const std::string& bytes, const ReadOptions& options = {},
                 const Context& context = {});
std::string write_bytes(const Layer& layer, Format format, const Context& context = {});

/// The message of the `ParseError` that reading gives, or "no error".
std::string fault_in(const std::string& name, const std::string& bytes, const ReadOptions& options = {});

/// A context that adds each warning to `warnings`.
Context collecting(Strings& warnings);

/// Each row as WKT, or as "none".
Strings rows_of(const Layer& layer);

/// Each value as "type:text", such as "number:12".
Strings values_of(const Column& column);
Strings values_of(const Layer& layer, std::string_view attribute);
Strings attribute_names(const Layer& layer);

/// Geometries of every type, with empty parts and nested collections, whose coordinates are random bit patterns.
Layer random_layer(std::uint64_t seed, std::size_t rows, Dimensions dimensions);
Layer random_points(std::uint64_t seed, std::size_t rows, Dimensions dimensions);

/// Whether both have the same structure, and the same bits in every coordinate.
testing::AssertionResult same_geometries(const Layer& a, const Layer& b);

}  // namespace gnomon::io_test
