#include <CGAL/convex_hull_2.h>

#include <iterator>
#include <utility>

#include "cgal_points.hpp"

namespace peers {
namespace {

Coordinates coordinates_of(const std::vector<CgalPoint>& hull) {
  Coordinates corners;
  for (const CgalPoint& corner : hull) append(corners, corner);
  return corners;
}

}  // namespace

Prepared cgal_convex_hull(std::span<const double> coordinates) {
  return {[points = cgal_points(coordinates)] {
    std::vector<CgalPoint> hull;
    const double seconds =
        seconds_of([&] { CGAL::convex_hull_2(points.begin(), points.end(), std::back_inserter(hull)); });
    return Outcome{seconds, [result = std::move(hull)] { return coordinates_of(result); }};
  }};
}

}  // namespace peers
