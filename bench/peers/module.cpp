#include <nanobind/nanobind.h>
#include <nanobind/ndarray.h>

#include "peers.hpp"

namespace nb = nanobind;

namespace peers {
namespace {

using Points = nb::ndarray<const double, nb::shape<-1, 2>, nb::c_contig, nb::device::cpu>;

nb::bytes answer_bytes(const Outcome& outcome) {
  const Coordinates answer = outcome.answer();
  return nb::bytes(answer.data(), answer.size() * sizeof(double));
}

void define_on_points(nb::module_& scope, const char* name, Prepared (*prepare)(std::span<const double>)) {
  scope.def(name, [prepare](const Points& points) { return prepare({points.data(), points.size()}); });
}

}  // namespace
}  // namespace peers

NB_MODULE(native_peers, scope) {
  nb::class_<peers::Outcome>(scope, "Outcome")
      .def_ro("seconds", &peers::Outcome::seconds)
      .def("answer", &peers::answer_bytes);
  nb::class_<peers::Prepared>(scope, "Prepared").def("run", [](const peers::Prepared& peer) { return peer.run(); });

  peers::define_on_points(scope, "cgal_convex_hull", peers::cgal_convex_hull);
  peers::define_on_points(scope, "cgal_delaunay", peers::cgal_delaunay);
  peers::define_on_points(scope, "cgal_segment_boxes", peers::cgal_segment_boxes);
}
