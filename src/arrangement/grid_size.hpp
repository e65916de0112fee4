#pragma once

#include <optional>

namespace gnomon::arrangement {

/// A caller's option as the noder takes it, with 0 for no grid.
/// @throws InvalidInput unless it is positive and finite.
double checked_grid_size(const std::optional<double>& grid_size);

}  // namespace gnomon::arrangement
