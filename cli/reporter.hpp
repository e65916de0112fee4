#pragma once

#include <chrono>
#include <string_view>

// All that goes to standard error.

namespace gnomon::cli {

/// Writes one line, in place of the progress bar if that is showing.
void report(std::string_view line);

/// Safe to call from a signal handler.
void erase_progress_bar();

/// Whether standard error is a terminal that can redraw a line.
bool can_show_progress();

/// A `Context::progress` that draws a bar, once the run has lasted long enough for someone to wonder.
class ProgressBar {
 public:
  void operator()(std::string_view stage, double done);

 private:
  using Clock = std::chrono::steady_clock;
  static constexpr std::chrono::milliseconds delay{400};
  static constexpr std::chrono::milliseconds interval{80};

  Clock::time_point next_draw_ = Clock::now() + delay;
};

}  // namespace gnomon::cli
