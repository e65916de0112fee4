#include <CGAL/box_intersection_d.h>

#include <utility>

#include "cgal_points.hpp"

namespace peers {
namespace {

using Segment = Kernel::Segment_2;
using Box = CGAL::Box_intersection_d::Box_with_handle_d<double, 2, const Segment*>;

Coordinates pairs_of(const std::vector<Segment>& segments) {
  std::vector<Box> boxes;
  boxes.reserve(segments.size());
  for (const Segment& segment : segments) boxes.emplace_back(segment.bbox(), &segment);
  Coordinates pairs;
  const auto test = [&](const Box& a, const Box& b) {
    if (!CGAL::do_intersect(*a.handle(), *b.handle())) return;
    pairs.push_back(static_cast<double>(a.handle() - segments.data()));
    pairs.push_back(static_cast<double>(b.handle() - segments.data()));
  };
  // CGAL's manual advises a cutoff far above its default of 10.
  constexpr std::ptrdiff_t cutoff = 1000;
  CGAL::box_self_intersection_d(boxes.begin(), boxes.end(), test, cutoff);
  return pairs;
}

}  // namespace

Prepared cgal_segment_boxes(std::span<const double> coordinates) {
  const std::vector<CgalPoint> ends = cgal_points(coordinates);
  std::vector<Segment> segments;
  for (std::size_t i = 0; i + 1 < ends.size(); i += 2) segments.emplace_back(ends[i], ends[i + 1]);
  return {[input = std::move(segments)] {
    Coordinates pairs;
    const double seconds = seconds_of([&] { pairs = pairs_of(input); });
    return Outcome{seconds, [result = std::move(pairs)] { return result; }};
  }};
}

}  // namespace peers
