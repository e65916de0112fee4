#include "arrangement/subdivision_cycles.hpp"

#include <algorithm>

#include "core/box_math.hpp"
#include "exact/signs.hpp"

namespace gnomon::arrangement {

// At its least vertex a boundary's corner takes in the direction to the left if, and only if, it is a hole. It may pass
// that vertex several times.
bool is_hole(const Subdivision& subdivision, Index start) {
  Point least = subdivision.segment(start).from;
  walk_cycle(subdivision, start, [&](Index half) { least = std::min(least, subdivision.segment(half).from); });
  bool is_open_to_left = false;
  walk_cycle(subdivision, start, [&](Index half) {
    const auto [from, to] = subdivision.segment(half);
    if (to == least && exact::orientation(from, to, subdivision.segment(subdivision.next(half)).to) <= 0)
      is_open_to_left = true;
  });
  return is_open_to_left;
}

bool encloses(const Subdivision& subdivision, Index start, Point point) {
  bool is_inside = false;
  walk_cycle(subdivision, start, [&](Index half) {
    const auto [from, to] = subdivision.segment(half);
    const int rise = int{to.y > point.y} - int{from.y > point.y};
    if (rise != 0 && exact::orientation(from, to, point) == rise) is_inside = !is_inside;
  });
  return is_inside;
}

bool is_strictly_inside(const Subdivision& subdivision, Index face, Point point) {
  const auto surrounds = [&](Index start) { return encloses(subdivision, start, point); };
  if (face != Subdivision::outer_face && !surrounds(subdivision.outer_boundary(face))) return false;
  if (std::ranges::any_of(subdivision.holes(face), surrounds)) return false;
  bool is_taken = std::ranges::any_of(subdivision.isolated_vertices(face),
                                      [&](Index vertex) { return subdivision.points()[vertex] == point; });
  walk_face(subdivision, face, [&](Index half) {
    const Segment edge = subdivision.segment(half);
    if (holds(box_of(edge), point) && exact::orientation(edge.from, edge.to, point) == 0) is_taken = true;
  });
  return !is_taken;
}

Index half_edge_before(const Subdivision& subdivision, Index vertex, Point towards) {
  const Point center = subdivision.points()[vertex];
  // Clockwise from the direction, the first half turn includes the direction itself.
  const auto is_in_first_half = [&](Point p) {
    const int side = exact::orientation(center, towards, p);
    return side != 0 ? side < 0 : (center < p) == (center < towards);
  };
  const auto comes_sooner = [&](Point p, Point q) {
    return is_in_first_half(p) != is_in_first_half(q) ? is_in_first_half(p) : exact::orientation(center, p, q) < 0;
  };
  Index first = no_index;
  walk_fan(subdivision, vertex, [&](Index half) {
    if (first == no_index || comes_sooner(subdivision.segment(half).to, subdivision.segment(first).to)) first = half;
  });
  return first;
}

}  // namespace gnomon::arrangement
