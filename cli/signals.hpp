#pragma once

#include <stop_token>

namespace gnomon::cli {

/// From now on Ctrl-C, SIGTERM, a hang-up or a closed pipe requests a stop, and ends the process by that same signal,
/// as shells expect. It ends at once, even inside a blocked read, unless a `CleanStop` exists.
void stop_on_signals();

/// Where those requests arrive.
std::stop_token signal_stop_token();

/// While one exists a signal only requests the stop, so that the running call can remove its temporary file. The
/// process then ends in the destructor.
class CleanStop {
 public:
  CleanStop();
  ~CleanStop();
  CleanStop(const CleanStop&) = delete;
  CleanStop& operator=(const CleanStop&) = delete;
};

/// Does not return if a signal has come.
void end_if_signalled();

}  // namespace gnomon::cli
