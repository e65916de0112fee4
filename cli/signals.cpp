#include "signals.hpp"

#include <unistd.h>

#include <array>
#include <atomic>
#include <csignal>

#include "reporter.hpp"

namespace gnomon::cli {
namespace {

constexpr std::array stopping_signals{SIGINT, SIGTERM, SIGHUP, SIGPIPE};

// The handler sets `caught` and then reads `deferred`; `CleanStop` does the reverse. So whichever thread the handler
// runs on, one of them sees the other.
std::atomic<int> caught{0};
std::atomic<bool> deferred{false};

/// Made before the first signal and never destroyed, since one may come while the process exits.
std::stop_source* stop = nullptr;

[[noreturn]] void end_by(int number) {
  erase_progress_bar();
  sigset_t only{};
  sigemptyset(&only);
  sigaddset(&only, number);
  std::signal(number, SIG_DFL);
  pthread_sigmask(SIG_UNBLOCK, &only, nullptr);
  std::raise(number);
  // The first process of a container outlives its own signals.
  _exit(128 + number);
}

void on_signal(int number) {
  caught = number;
  // The library polls the token and registers no callback, so this only changes an atomic word.
  stop->request_stop();
  if (!deferred) end_by(number);
}

}  // namespace

void stop_on_signals() {
  stop = new std::stop_source;
  struct sigaction action{};
  action.sa_handler = on_signal;
  sigfillset(&action.sa_mask);
  for (const int number : stopping_signals) {
    struct sigaction inherited{};
    sigaction(number, nullptr, &inherited);
    // What `nohup` or a shell chose to ignore stays ignored, but nobody wants to hear of a closed pipe.
    if (inherited.sa_handler != SIG_IGN || number == SIGPIPE) sigaction(number, &action, nullptr);
  }
  // A file that outgrows its limit is then a failed write like any other.
  std::signal(SIGXFSZ, SIG_IGN);
}

std::stop_token signal_stop_token() { return stop->get_token(); }

CleanStop::CleanStop() {
  deferred = true;
  end_if_signalled();
}

CleanStop::~CleanStop() {
  deferred = false;
  end_if_signalled();
}

void end_if_signalled() {
  if (const int number = caught) end_by(number);
}

}  // namespace gnomon::cli
