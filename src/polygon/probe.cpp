#include "polygon/probe.hpp"

#include <algorithm>
#include <optional>

#include "core/box_math.hpp"
#include "exact/signs.hpp"

namespace gnomon::polygon {
namespace {

struct Winding {
  int number = 0;
  std::optional<std::size_t> segment{};  ///< One that holds the point. The number means nothing then.
};

Winding wind_round(std::span<const Point> path, Point p) {
  Winding winding;
  for (std::size_t i = 0; i + 1 < path.size(); ++i) {
    const Point& from = path[i];
    const Point& to = path[i + 1];
    if (std::min(from.y, to.y) > p.y || std::max(from.y, to.y) < p.y || std::max(from.x, to.x) < p.x) continue;
    if (from == to) continue;
    const int side = exact::orientation(from, to, p);
    if (side == 0 && std::min(from.x, to.x) <= p.x) return {.segment = i};
    const int rise = static_cast<int>(to.y > p.y) - static_cast<int>(from.y > p.y);
    if (rise == side) winding.number += rise;
  }
  return winding;
}

Finding probe_polygon(const Part& polygon, Point p) {
  const Winding shell = wind_round(polygon.paths[0].points, p);
  if (shell.segment) return is_sure_segment(polygon, 0, *shell.segment) ? Finding::held : Finding::unclear;
  if (shell.number == 0) return Finding::outside;
  Finding finding = Finding::interior;
  for (std::size_t i = 1; i < polygon.paths.size(); ++i) {
    const Winding hole = wind_round(polygon.paths[i].points, p);
    if (hole.number != 0) return Finding::outside;
    if (hole.segment) finding = Finding::unclear;
  }
  return finding;
}

Finding probe_path(std::span<const Point> path, Point p) {
  return !path.empty() && (path.front() == p || wind_round(path, p).segment) ? Finding::held : Finding::outside;
}

/// Whether they share more than a point.
bool overlap(const Segment& s, const Segment& t) {
  return std::max(std::min(s.from, s.to), std::min(t.from, t.to)) <
             std::min(std::max(s.from, s.to), std::max(t.from, t.to)) &&
         exact::orientation(s.from, s.to, t.from) == 0 && exact::orientation(s.from, s.to, t.to) == 0;
}

}  // namespace

Finding probe(const Geometry& geometry, Point point) {
  Finding best = Finding::outside;
  for (const Part& part : geometry.parts()) {
    if (part.paths.empty()) continue;
    const bool is_polygon = part.type == GeometryType::polygon;
    best = std::max(best, is_polygon ? probe_polygon(part, point) : probe_path(part.paths[0].points, point));
    if (best == Finding::interior) break;
  }
  return best;
}

/// The winding numbers on the two sides of a single segment differ by one, so one side is filled.
bool is_sure_segment(const Part& part, std::size_t path, std::size_t vertex) {
  if (part.type != GeometryType::polygon) return true;
  const std::span<const Point> shell = part.paths[0].points;
  if (path > 0 || vertex + 1 >= shell.size() || shell[vertex] == shell[vertex + 1]) return false;
  const Segment segment{shell[vertex], shell[vertex + 1]};
  const Box box = box_of(segment);
  for (std::size_t i = 0; i + 1 < shell.size(); ++i) {
    const Segment other{shell[i], shell[i + 1]};
    if (meet(box, box_of(other)) && i != vertex && overlap(segment, other)) return false;
  }
  for (std::size_t i = 1; i < part.paths.size(); ++i) {
    if (meet(box, box_of(part.paths[i].points))) return false;
  }
  return true;
}

}  // namespace gnomon::polygon
