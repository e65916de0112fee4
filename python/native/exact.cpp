#include "elementwise.hpp"
#include "gnomon/exact/circumcenter.hpp"
#include "gnomon/exact/measure.hpp"
#include "gnomon/exact/predicates.hpp"

namespace gnomon::python {
namespace {

std::int8_t narrow(int sign) { return static_cast<std::int8_t>(sign); }

void bind_predicates(nb::module_& module) {
  module.def("orientation_2d",
             elementwise<Point, Point, Point>([](Point a, Point b, Point c) { return narrow(orientation(a, b, c)); }));
  module.def("orientation_3d", elementwise<Point3, Point3, Point3, Point3>([](Point3 a, Point3 b, Point3 c, Point3 d) {
               return narrow(orientation(a, b, c, d));
             }));
  module.def("in_circle", elementwise<Point, Point, Point, Point>(
                              [](Point a, Point b, Point c, Point d) { return narrow(in_circle(a, b, c, d)); }));
  module.def("in_sphere",
             elementwise<Point3, Point3, Point3, Point3, Point3>(
                 [](Point3 a, Point3 b, Point3 c, Point3 d, Point3 e) { return narrow(in_sphere(a, b, c, d, e)); }));
}

void bind_circumcenter(nb::module_& module) {
  module.def("circumcenter_2d", elementwise<Point, Point, Point>([](Point a, Point b, Point c) {
               return circumcenter(a, b, c).value_or(Point{not_a_number, not_a_number});
             }));
  module.def("circumcenter_3d", elementwise<Point3, Point3, Point3, Point3>([](Point3 a, Point3 b, Point3 c, Point3 d) {
               return circumcenter(a, b, c, d).value_or(Point3{not_a_number, not_a_number, not_a_number});
             }));
}

}  // namespace

void bind_exact(nb::module_& module) {
  bind_predicates(module);
  bind_circumcenter(module);
  module.def("area", elementwise<Geometry>([](const Geometry& geometry) { return area(geometry); }));
  module.def("length", elementwise<Geometry>([](const Geometry& geometry) { return length(geometry); }));
  module.def("centroid", elementwise<Geometry>([](const Geometry& geometry) { return centroid(geometry); }));
}

}  // namespace gnomon::python
