#pragma once

#include <cstddef>
#include <optional>
#include <stdexcept>
#include <string>
#include <system_error>

namespace gnomon {

/// The base of everything that Gnomon throws.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// An argument has no meaning. The message says which element, and why.
class InvalidInput : public Error {
 public:
  explicit InvalidInput(const std::string& message, std::optional<std::size_t> element = std::nullopt)
      : Error(message), element_(element) {}

  /// The position of the offending element, where there is one.
  [[nodiscard]] std::optional<std::size_t> element() const { return element_; }

 private:
  std::optional<std::size_t> element_;
};

/// Text or bytes that do not follow their format. The message reads `file:line:column: cause`.
class ParseError : public Error {
 public:
  /// Lines and columns count from 1. Binary input has line 0, and its column is the byte's number.
  ParseError(std::string file, std::size_t line, std::size_t column, const std::string& cause);

  /// Empty if the input was not a file.
  [[nodiscard]] const std::string& file() const { return file_; }
  [[nodiscard]] std::size_t line() const { return line_; }
  [[nodiscard]] std::size_t column() const { return column_; }

 private:
  std::string file_;
  std::size_t line_;
  std::size_t column_;
};

/// The system would not read or write a file.
class FileError : public Error {
 public:
  FileError(const std::string& file, const std::string& action, std::error_code code);

  [[nodiscard]] std::error_code code() const { return code_; }

 private:
  std::error_code code_;
};

/// The input or the result is larger than Gnomon can hold. The message names the limit.
class LimitExceeded : public Error {
 public:
  using Error::Error;
};

/// The call's `Context` asked it to stop.
class Cancelled : public Error {
 public:
  Cancelled() : Error("cancelled") {}
};

}  // namespace gnomon
