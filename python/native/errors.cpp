#include "errors.hpp"

#include <nanobind/stl/optional.h>

#include <string>

#include "gnomon/core/error.hpp"

namespace gnomon::python {
namespace {

nb::object file_name(const std::string& file) {
  if (file.empty()) return nb::none();
  return nb::module_::import_("os").attr("fsdecode")(nb::bytes(file.data(), file.size()));
}

/// Throws again whatever is not Gnomon's, which leaves it to the next translator.
nb::object to_exception(const std::exception_ptr& failure) {
  try {
    std::rethrow_exception(failure);
  } catch (const RowError& error) {
    return from_errors_module("in_row")(to_exception(error.cause()), error.row());
  } catch (const InvalidInput& error) {
    return from_errors_module("InvalidInput")(message_text(error.what()), error.element());
  } catch (const ParseError& error) {
    return from_errors_module("ParseError")(message_text(error.what()), file_name(error.file()), error.line(),
                                            error.column());
  } catch (const FileError& error) {
    return from_errors_module("file_error")(message_text(error.what()), error.code().value());
  } catch (const LimitExceeded& error) {
    return from_errors_module("LimitExceeded")(message_text(error.what()));
  } catch (const Cancelled& error) {
    return from_errors_module("Cancelled")(message_text(error.what()));
  } catch (const Error& error) {
    return from_errors_module("Error")(message_text(error.what()));
  }
}

}  // namespace

nb::object message_text(std::string_view message) {
  return nb::bytes(message.data(), message.size()).attr("decode")("utf-8", "backslashreplace");
}

nb::object from_errors_module(const char* name) { return nb::module_::import_("gnomon._errors").attr(name); }

void translate_errors() {
  nb::register_exception_translator([](const std::exception_ptr& failure, void* /*payload*/) {
    const nb::object exception = to_exception(failure);
    PyErr_SetObject(exception.type().ptr(), exception.ptr());
  });
}

}  // namespace gnomon::python
