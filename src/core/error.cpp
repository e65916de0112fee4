#include "gnomon/core/error.hpp"

#include <fmt/core.h>

#include <utility>

namespace gnomon {
namespace {

std::string place(const std::string& file, std::size_t line, std::size_t column) {
  if (line == 0) return fmt::format("{}{}byte {}", file, file.empty() ? "" : ": ", column);
  if (file.empty()) return fmt::format("line {}, column {}", line, column);
  return fmt::format("{}:{}:{}", file, line, column);
}

}  // namespace

ParseError::ParseError(std::string file, std::size_t line, std::size_t column, const std::string& cause)
    : Error(place(file, line, column) + ": " + cause), file_(std::move(file)), line_(line), column_(column) {}

FileError::FileError(const std::string& file, const std::string& action, std::error_code code)
    : Error(fmt::format("{}: cannot {}: {}", file, action, code.message())), code_(code) {}

}  // namespace gnomon
