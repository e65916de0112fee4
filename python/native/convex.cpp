#include "elementwise.hpp"
#include "gnomon/convex/convex_hull.hpp"

namespace gnomon::python {

void bind_convex(nb::module_& module) {
  nb::class_<ConvexHull>(module, "ConvexHull")
      .def_prop_ro("vertices", view_of(&ConvexHull::vertices))
      .def_prop_ro("coordinates", view_of(&ConvexHull::coordinates))
      .def_prop_ro("facets", view_of(&ConvexHull::facets))
      .def_ro("dimension", &ConvexHull::dimension)
      .def(
          "to_layer",
          [](const ConvexHull& hull, const Layer* source) {
            return source != nullptr ? to_layer(hull, *source) : to_layer(hull);
          },
          nb::arg("source").none(), WithoutGil());

  module.def("convex_hull_of_points", [](const Call& call, const Input<Point>& points, bool keep_collinear) {
    return run(call, [&](const Context& context) {
      return convex_hull(span_of<Point>(points), {.keep_collinear = keep_collinear}, context);
    });
  });
  module.def("convex_hull", [](const Batch& batch, const Rows& geometries, bool keep_collinear) {
    const auto hull_of = [&](const Geometry& geometry, const Context& context) {
      return convex_hull(geometry, {.keep_collinear = keep_collinear}, context);
    };
    return map_rows(batch, hull_of, geometries);
  });
}

}  // namespace gnomon::python
