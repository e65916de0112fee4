#include <CGAL/Delaunay_triangulation_2.h>

#include <memory>

#include "cgal_points.hpp"

namespace peers {
namespace {

using Delaunay = CGAL::Delaunay_triangulation_2<Kernel>;

Coordinates coordinates_of(const Delaunay& delaunay) {
  Coordinates corners;
  for (const Delaunay::Face_handle face : delaunay.finite_face_handles()) {
    for (int k = 0; k < 3; ++k) append(corners, face->vertex(k)->point());
  }
  return corners;
}

}  // namespace

Prepared cgal_delaunay(std::span<const double> coordinates) {
  return {[points = cgal_points(coordinates)] {
    const auto delaunay = std::make_shared<Delaunay>();
    // Inserting a range sorts it along a Hilbert curve first, which is CGAL's fastest way.
    const double seconds = seconds_of([&] { delaunay->insert(points.begin(), points.end()); });
    return Outcome{seconds, [delaunay] { return coordinates_of(*delaunay); }};
  }};
}

}  // namespace peers
