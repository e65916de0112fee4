#include "arrangement/paths.hpp"

#include <algorithm>

#include "core/input_checks.hpp"

namespace gnomon::arrangement {

void Paths::end_path() {
  if (points.size() == offsets.back() + std::size_t{1}) points.push_back(points.back());
  if (points.size() > max_elements) require_at_most(points.size(), "vertices");
  offsets.push_back(static_cast<Index>(points.size()));
}

void Paths::add_vertices(std::span<const Point> more) {
  if (more.empty()) return;
  add_vertex(more.front());
  const auto last = std::ssize(points) - 1;
  points.resize(points.size() + more.size() - 1);
  std::ranges::copy(more.subspan(1), points.begin() + last + 1);
  points.erase(std::unique(points.begin() + last, points.end()), points.end());
}

void Paths::add(std::span<const Point> path) {
  add_vertices(path);
  end_path();
}

}  // namespace gnomon::arrangement
