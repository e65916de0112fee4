#pragma once

#include <filesystem>
#include <iosfwd>
#include <optional>
#include <string>
#include <string_view>

#include "gnomon/core/context.hpp"
#include "gnomon/core/layer.hpp"
#include "gnomon/io/format.hpp"

namespace gnomon {

struct ReadOptions {
  std::optional<Format> format{};  ///< Default: by the file's extension, or else by its content.
  std::string x{};                 ///< The CSV column that holds x. Default: the one named x, lon, easting or the like.
  std::string y{};                 ///< The same for y.
};

/// The geometries and attributes of a file.
///
/// 1. Each coordinate is the double nearest to its digits, or the very bits of a binary file.
/// 2. Attributes, ids, Z, M and the CRS are kept. Whatever a layer cannot hold is named in a warning.
/// 3. An empty file is a layer without rows.
///
/// O(n).
/// @throws FileError if the file cannot be read.
/// @throws InvalidInput if its format can only be written.
/// @throws ParseError with the file, line, column and cause if it does not follow its format.
Layer read(const std::filesystem::path& path, const ReadOptions& options = {}, const Context& context = {});

/// The same for all that is left of a stream. `name` stands for the file in messages and in the choice of format.
Layer read(std::istream& stream, std::string_view name, const ReadOptions& options = {}, const Context& context = {});

}  // namespace gnomon
