#pragma once

namespace gnomon {

/// The numbers from `min` to `max`, both included. The two may be equal.
struct Interval {
  double min;
  double max;

  friend bool operator==(const Interval&, const Interval&) = default;
};

}  // namespace gnomon
