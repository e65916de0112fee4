#pragma once

#include <chrono>
#include <exception>
#include <stop_token>
#include <string>
#include <string_view>

#include "gnomon/core/context.hpp"
#include "module.hpp"

namespace gnomon::python {

/// The `threads=` and `progress=` of one call from Python.
struct Call {
  unsigned threads;
  nb::object progress;
};

/// The `Context` of a call that runs without the GIL. Now and then it takes the GIL back, to let Python handle
/// signals and to report progress.
class Monitor {
 public:
  explicit Monitor(const Call& call);
  Monitor(const Monitor&) = delete;
  Monitor(Monitor&&) = delete;
  Monitor& operator=(const Monitor&) = delete;
  Monitor& operator=(Monitor&&) = delete;
  ~Monitor() = default;

  [[nodiscard]] const Context& context() const { return context_; }

  /// Throws what Python raised during the call, if anything. It outranks the `Cancelled` of the threads it stopped.
  void rethrow_interruption() const;

 private:
  void report(std::string_view stage, double done);

  template <class Function>
  void enter_python(const Function& function);

  nb::handle progress_;
  std::stop_source stop_;
  std::exception_ptr interruption_;
  std::string stage_;
  std::chrono::steady_clock::time_point next_report_;
  Context context_;
};

/// Returns `function(context)`, which runs without the GIL and so must not touch a Python object.
template <class Function>
auto run(const Call& call, const Function& function) {
  Monitor monitor(call);
  try {
    const nb::gil_scoped_release release;
    return function(monitor.context());
  } catch (...) {
    monitor.rethrow_interruption();
    throw;
  }
}

/// For binding a function that takes no `Context`.
using WithoutGil = nb::call_guard<nb::gil_scoped_release>;

}  // namespace gnomon::python
