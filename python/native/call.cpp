#include "call.hpp"

#include "errors.hpp"

namespace gnomon::python {
namespace {

/// Taking the GIL from a busy thread costs its switch interval, 5 ms by default. This keeps that below a tenth of the
/// time, and Ctrl-C still feels immediate.
constexpr std::chrono::milliseconds report_interval{50};

}  // namespace

Monitor::Monitor(const Call& call)
    : progress_(call.progress),
      next_report_(std::chrono::steady_clock::now() + report_interval),
      context_{.threads = call.threads,
               .progress = [this](std::string_view stage, double done) { report(stage, done); },
               .warning =
                   [this](std::string_view message) {
                     enter_python([&] { from_errors_module("warn")(message_text(message)); });
                   },
               .stop = stop_.get_token()} {}

template <class Function>
void Monitor::enter_python(const Function& function) {
  const nb::gil_scoped_acquire acquire;
  try {
    function();
  } catch (...) {
    interruption_ = std::current_exception();
    stop_.request_stop();
    throw;
  }
}

void Monitor::report(std::string_view stage, double done) {
  const bool has_listener = !progress_.is_none();
  const bool is_news = has_listener && stage != stage_;
  if (!is_news && std::chrono::steady_clock::now() < next_report_) return;
  stage_ = stage;
  enter_python([&] {
    if (PyErr_CheckSignals() != 0) throw nb::python_error();
    if (has_listener) progress_(message_text(stage), done);
  });
  next_report_ = std::chrono::steady_clock::now() + report_interval;
}

void Monitor::rethrow_interruption() const {
  if (interruption_) std::rethrow_exception(interruption_);
}

void bind_call(nb::module_& module) {
  nb::class_<Call>(module, "Call")
      .def(nb::init<unsigned, nb::object>(), nb::arg("threads"), nb::arg("progress").none());
}

}  // namespace gnomon::python
