#include "arrangement/subdivision_guards.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "arrangement/subdivision_cycles.hpp"
#include "core/box_math.hpp"
#include "exact/signs.hpp"
#include "gnomon/core/error.hpp"

namespace gnomon::arrangement {
namespace {

[[noreturn]] void refuse_obstacle(std::string_view kind, Index number) {
  throw InvalidInput(fmt::format("{} {} is in the way", kind, number));
}

bool lies_inside(const Segment& segment, Point p) {
  return exact::is_strictly_between(segment.from, segment.to, p) &&
         exact::orientation(segment.from, segment.to, p) == 0;
}

bool parts_ends_of(const Segment& line, const Segment& other) {
  return exact::orientation(line.from, line.to, other.from) * exact::orientation(line.from, line.to, other.to) < 0;
}

void require_no_crossing(const Subdivision& subdivision, Index face, const Segment& segment) {
  const Box box = box_of(segment);
  walk_face(subdivision, face, [&](Index half) {
    const Segment edge = subdivision.segment(half);
    if (meet(box, box_of(edge)) && parts_ends_of(edge, segment) && parts_ends_of(segment, edge))
      refuse_obstacle("edge", Subdivision::edge_of(half));
  });
}

template <class IsInTheWay>
void require_no_vertex(const Subdivision& subdivision, Index face, IsInTheWay is_in_the_way) {
  const auto check = [&](Index vertex) {
    if (is_in_the_way(vertex, subdivision.points()[vertex])) refuse_obstacle("vertex", vertex);
  };
  std::ranges::for_each(subdivision.isolated_vertices(face), check);
  walk_face(subdivision, face, [&](Index half) { check(subdivision.origin(half)); });
}

}  // namespace

void require_exists(Index number, std::size_t count, std::string_view kind) {
  if (number >= count) throw InvalidInput(fmt::format("there is no {} {} among {}", kind, number, count));
}

void require_free_segment(const Subdivision& subdivision, Index face, const Segment& segment) {
  require_no_vertex(subdivision, face, [&](Index /*vertex*/, Point p) { return lies_inside(segment, p); });
  require_no_crossing(subdivision, face, segment);
  walk_face(subdivision, face, [&](Index half) {
    if (subdivision.segment(half) == segment) refuse_obstacle("edge", Subdivision::edge_of(half));
  });
}

void require_free_triangle(const Subdivision& subdivision, Index face, const std::array<Point, 3>& corners,
                           std::span<const Index> own) {
  const std::array<Segment, 3> sides{{{corners[0], corners[1]}, {corners[1], corners[2]}, {corners[2], corners[0]}}};
  require_no_vertex(subdivision, face, [&](Index vertex, Point p) {
    const auto is_within = [&](const Segment& side) { return exact::orientation(side.from, side.to, p) >= 0; };
    return std::ranges::count(own, vertex) == 0 && std::ranges::all_of(sides, is_within);
  });
  for (const Segment& side : sides) require_no_crossing(subdivision, face, side);
  walk_face(subdivision, face, [&](Index half) {
    const Segment edge = subdivision.segment(half);
    if (std::ranges::any_of(corners, [&](Point corner) { return lies_inside(edge, corner); }))
      refuse_obstacle("edge", Subdivision::edge_of(half));
  });
}

}  // namespace gnomon::arrangement
