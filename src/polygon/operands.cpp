#include "polygon/operands.hpp"

#include <algorithm>

#include "core/box_math.hpp"
#include "core/crs.hpp"
#include "gnomon/core/geometry_builder.hpp"

namespace gnomon::polygon {
namespace {

/// A bit for each side of the box that the point is strictly beyond.
unsigned sides_beyond(const Box& box, Point p) {
  return unsigned{p.x < box.min.x} | unsigned{p.x > box.max.x} << 1U | unsigned{p.y < box.min.y} << 2U |
         unsigned{p.y > box.max.y} << 3U;
}

bool is_beyond_one_side(const Box& box, std::span<const Point> points) {
  unsigned common = ~0U;
  return std::ranges::all_of(points, [&](Point p) { return (common &= sides_beyond(box, p)) != 0; });
}

Vertices with_only(const Path& path, Dimensions dimensions) {
  return {path.points, dimensions.z ? path.z : std::span<const double>{},
          dimensions.m ? path.m : std::span<const double>{}};
}

}  // namespace

void Operands::clear() {
  paths_.clear();
  z_.clear();
  m_.clear();
  roles_.clear();
  outlines_.clear();
  polygon_owners_.clear();
  owner_count_ = 0;
  has_only_rings_ = true;
  crs_.clear();
}

void Operands::note_crs(const std::string& crs) { adopt_crs(crs_, crs); }

void Operands::add(const Geometry& geometry, Index owner, const std::optional<Box>& window) {
  note_crs(geometry.crs());
  owner_count_ = std::max<std::size_t>(owner_count_, owner + std::size_t{1});
  for (const Part& part : geometry.parts()) add(part, geometry.dimensions(), owner, window);
}

void Operands::add(const Part& part, Dimensions dimensions, Index owner, const std::optional<Box>& window) {
  owner_count_ = std::max<std::size_t>(owner_count_, owner + std::size_t{1});
  if (part.type != GeometryType::polygon) {
    for (const Path& path : part.paths) add_path(with_only(path, dimensions), {Kind::line, owner, no_index}, window);
    return;
  }
  const auto polygon = static_cast<Index>(polygon_owners_.size());
  for (std::size_t i = 0; i < part.paths.size(); ++i) {
    if (add_path(with_only(part.paths[i], dimensions), {Kind::ring, owner, static_cast<Index>(outlines_.size())},
                 window)) {
      outlines_.push_back({polygon, FillRule::nonzero, i > 0});
      if (i == 0) polygon_owners_.push_back(owner);
    } else if (i == 0) {
      return;
    }
  }
}

void Operands::begin_fill(FillRule rule, Index owner) {
  owner_count_ = std::max<std::size_t>(owner_count_, owner + std::size_t{1});
  outlines_.push_back({static_cast<Index>(polygon_owners_.size()), rule, false});
  polygon_owners_.push_back(owner);
}

void Operands::add_ring(const Vertices& ring) {
  add_path(ring, {Kind::ring, polygon_owners_.back(), static_cast<Index>(outlines_.size() - 1)}, std::nullopt);
}

void Operands::add_vertex(const Vertices& path, std::size_t i) {
  if (!paths_.add_vertex(path.points[i])) return;
  for (const auto& [values, given] : {std::pair(&z_, path.z), std::pair(&m_, path.m)}) {
    if (given.empty()) continue;
    values->resize(paths_.points.size() - 1, GeometryBuilder::no_value);
    values->push_back(given[i]);
  }
}

/// A vertex that is beyond one side of the window together with both its neighbours can go: the triangle that this
/// cuts off misses the window, so no winding number in it changes.
void Operands::add_vertices(const Vertices& path, const std::optional<Box>& window) {
  const std::span<const Point> points = path.points;
  const auto is_in_window = [&](Point p) { return !window || holds(*window, p); };
  unsigned beyond_kept = 0;
  for (std::size_t i = 0; i < points.size();) {
    if (is_in_window(points[i])) {
      const std::span<const Point> rest = points.subspan(i);
      const auto count =
          window ? static_cast<std::size_t>(std::ranges::find_if_not(rest, is_in_window) - rest.begin()) : rest.size();
      if (path.z.empty() && path.m.empty()) {
        paths_.add_vertices(rest.first(count));
      } else {
        for (std::size_t k = i; k < i + count; ++k) add_vertex(path, k);
      }
      i += count;
      beyond_kept = 0;
      continue;
    }
    const unsigned beyond = sides_beyond(*window, points[i]);
    if (i + 1 == points.size() || (beyond_kept & beyond & sides_beyond(*window, points[i + 1])) == 0) {
      add_vertex(path, i);
      beyond_kept = beyond;
    }
    ++i;
  }
}

bool Operands::add_path(const Vertices& path, Role role, const std::optional<Box>& window) {
  const std::span<const Point> points = path.points;
  if (points.empty() || (window && is_beyond_one_side(*window, points))) return false;
  add_vertices(path, window);
  if (role.kind == Kind::ring) add_vertex(path, 0);
  paths_.end_path();
  for (Array<double>* values : {&z_, &m_}) {
    if (!values->empty()) values->resize(paths_.points.size(), GeometryBuilder::no_value);
  }
  const std::span<const Point> added = paths_[paths_.size() - 1];
  if (role.kind == Kind::line && added[0] == added[1]) role.kind = Kind::point;
  has_only_rings_ = has_only_rings_ && role.kind == Kind::ring;
  roles_.push_back(role);
  return true;
}

}  // namespace gnomon::polygon
