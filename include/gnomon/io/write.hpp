#pragma once

#include <filesystem>
#include <iosfwd>
#include <optional>

#include "gnomon/core/context.hpp"
#include "gnomon/core/layer.hpp"
#include "gnomon/io/format.hpp"

namespace gnomon {

struct WriteOptions {
  std::optional<Format> format{};   ///< Default: by the file's extension; GeoJSON for a stream.
  std::optional<Layer> underlay{};  ///< A picture shows this too, as the input that the result came from.
};

/// Writes a layer to a file.
///
/// 1. `read` gives every coordinate back bit for bit. Whatever the format cannot hold is named in a warning.
/// 2. The file is written aside and renamed into place, so a failure or a stop leaves an existing one untouched.
/// 3. The bytes are the same for any number of threads.
///
/// O(n).
/// @throws InvalidInput if neither the options nor the extension name a format, or if an attribute is not UTF-8.
/// @throws FileError if the file cannot be written.
void write(const std::filesystem::path& path, const Layer& layer, const WriteOptions& options = {},
           const Context& context = {});

/// The same to a stream.
void write(std::ostream& stream, const Layer& layer, const WriteOptions& options = {}, const Context& context = {});

/// Writes any result that has a `to_layer`.
template <class Result>
  requires requires(const Result& result) { to_layer(result); }
void write(const std::filesystem::path& path, const Result& result, const WriteOptions& options = {},
           const Context& context = {}) {
  write(path, to_layer(result), options, context);
}

}  // namespace gnomon
