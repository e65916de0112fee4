#include "reporter.hpp"

#include <fmt/core.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <cstdlib>
#include <string>

#include "wording.hpp"

namespace gnomon::cli {
namespace {

constexpr std::string_view erase_line = "\r\x1b[K";

std::atomic<bool> bar_is_showing{false};

/// A failure has nowhere to be reported.
void put(std::string_view text) {
  while (!text.empty()) {
    const ssize_t written = write(STDERR_FILENO, text.data(), text.size());
    if (written <= 0) return;
    text.remove_prefix(static_cast<std::size_t>(written));
  }
}

std::size_t terminal_width() {
  winsize size{};
  return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

}  // namespace

void report(std::string_view line) {
  erase_progress_bar();
  put(printable(line) + '\n');
}

void erase_progress_bar() {
  if (bar_is_showing.exchange(false)) put(erase_line);
}

bool can_show_progress() {
  const char* terminal = std::getenv("TERM");
  return isatty(STDERR_FILENO) && (terminal == nullptr || std::string_view(terminal) != "dumb");
}

void ProgressBar::operator()(std::string_view stage, double done) {
  const Clock::time_point now = Clock::now();
  if (now < next_draw_) return;
  next_draw_ = now + interval;

  constexpr std::size_t cells = 30;
  const auto percent = static_cast<std::size_t>(100 * std::clamp(done, 0.0, 1.0));
  const std::string filled(percent * cells / 100, '#');
  const std::string line = fmt::format("[{:<{}}] {:3}% {}", filled, cells, percent, printable(stage));
  bar_is_showing = true;
  // A line that wraps could not be erased.
  put(std::string(erase_line) + line.substr(0, terminal_width() - 1));
}

}  // namespace gnomon::cli
