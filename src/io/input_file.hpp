#pragma once

#include <cstddef>
#include <filesystem>
#include <iosfwd>
#include <string_view>

#include "gnomon/core/array.hpp"
#include "gnomon/core/context.hpp"

namespace gnomon::io {

/// A whole input in memory, followed by zeros that a vector load may run into.
class PaddedBytes {
 public:
  static constexpr std::size_t padding = 64;

  explicit PaddedBytes(std::string_view bytes);
  explicit PaddedBytes(Array<char> bytes);

  [[nodiscard]] std::string_view view() const { return {bytes_.data(), bytes_.size() - padding}; }

 private:
  Array<char> bytes_;
};

/// All of a file, which may be a pipe. Text that is marked as UTF-16 comes as UTF-8.
/// @throws FileError
PaddedBytes load(const std::filesystem::path& path, const Context& context);
PaddedBytes load(std::istream& stream, std::string_view name, const Context& context);

}  // namespace gnomon::io
