#include "arrangement/grid_size.hpp"

#include <fmt/core.h>

#include <cmath>

#include "gnomon/core/error.hpp"

namespace gnomon::arrangement {

double checked_grid_size(const std::optional<double>& grid_size) {
  if (!grid_size) return 0;
  if (*grid_size > 0 && std::isfinite(*grid_size)) return *grid_size;
  throw InvalidInput(fmt::format("grid_size must be positive and finite, not {}", *grid_size));
}

}  // namespace gnomon::arrangement
