#include "arrangement/paths.hpp"

#include <algorithm>

#include "core/input_checks.hpp"

namespace gnomon::arrangement {

void Paths::end_path() {
  if (points.size() == offsets.back() + std::size_t{1}) points.push_back(points.back());
  if (points.size() > max_elements) require_at_most(points.size(), "vertices");
  offsets.push_back(static_cast<Index>(points.size()));
}

void Paths::add(std::span<const Point> path) {
  const auto size = std::ssize(points);
  points.resize(points.size() + path.size());
  points.erase(std::unique_copy(path.begin(), path.end(), points.begin() + size), points.end());
  end_path();
}

}  // namespace gnomon::arrangement
