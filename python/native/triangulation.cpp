#include "arrays.hpp"
#include "call.hpp"
#include "gnomon/triangulation/delaunay.hpp"

namespace gnomon::python {
namespace {

nb::object edges_of(const Triangulation& triangulation, const Call& call) {
  return to_numpy(run(call, [&](const Context&) { return edges(triangulation); }));
}

Layer layer_of(const Triangulation& triangulation, const Call& call, const Layer* source) {
  return run(call, [&](const Context& context) {
    return source != nullptr ? to_layer(triangulation, *source, context) : to_layer(triangulation, context);
  });
}

}  // namespace

void bind_triangulation(nb::module_& module) {
  nb::class_<Triangulation>(module, "Triangulation")
      .def_prop_ro("points", view_of(&Triangulation::points))
      .def_prop_ro("triangles", view_of(&Triangulation::triangles))
      .def_prop_ro("neighbors", view_of(&Triangulation::neighbors))
      .def_prop_ro("representative", view_of(&Triangulation::representative))
      .def_prop_ro("hull", view_of(&Triangulation::hull))
      .def_ro("dimension", &Triangulation::dimension)
      .def("edges", &edges_of)
      .def("to_layer", &layer_of, nb::arg("call"), nb::arg("source").none());

  module.def("delaunay", [](const Call& call, const Input<Point>& points) {
    return run(call, [&](const Context& context) { return delaunay(span_of<Point>(points), context); });
  });
}

}  // namespace gnomon::python
