#pragma once

#include <functional>
#include <stop_token>
#include <string_view>

namespace gnomon {

/// How a long call runs. Nothing in it changes the result.
struct Context {
  /// The most threads to use; 0 means the default of `set_threads`.
  unsigned threads = 0;

  /// Hears the name of the current stage and how much of it is done, from 0 to 1. It runs on the calling thread only.
  /// An exception that it throws ends the call and reaches the caller.
  std::function<void(std::string_view stage, double done)> progress{};

  /// Hears what a call had to leave out, such as attributes in a format that has none. It runs on the calling thread.
  std::function<void(std::string_view message)> warning{};

  /// Once a stop is requested, the call throws `Cancelled`.
  std::stop_token stop{};
};

/// Sets the number of threads that calls use by default. 0, the initial value, means one for each core.
///
/// Results are the same bytes for any number. Small inputs stay on the calling thread.
void set_threads(unsigned count);

/// The number of threads that calls use by default.
unsigned threads();

}  // namespace gnomon
