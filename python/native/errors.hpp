#pragma once

#include <cstddef>
#include <exception>
#include <string_view>
#include <utility>

#include "module.hpp"

namespace gnomon::python {

/// The `Error` of one row among many. Python sees the original class, with the row in its message.
class RowError : public std::exception {
 public:
  RowError(std::exception_ptr cause, std::size_t row) : cause_(std::move(cause)), row_(row) {}

  [[nodiscard]] const std::exception_ptr& cause() const { return cause_; }
  [[nodiscard]] std::size_t row() const { return row_; }

 private:
  std::exception_ptr cause_;
  std::size_t row_;
};

/// A message as Python text. It may quote bytes of a file or of its name that are not UTF-8.
nb::object message_text(std::string_view message);

/// A class or function of the package's `_errors` module.
nb::object from_errors_module(const char* name);

}  // namespace gnomon::python
