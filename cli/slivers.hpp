#pragma once

#include <optional>

#include "option.hpp"

// The options by which commands on areas get rid of slivers.

namespace gnomon::cli {

/// Its value is positive.
Option<double> grid_size_option();

struct SliverOptions {
  Option<std::optional<double>> grid_size = grid_size_option().optional();
  Option<double> min_area = number("min-area", "Leave out each polygon that is smaller", {.least = 0}).by_default("0");
};

}  // namespace gnomon::cli
