#include "gnomon/polygon/buffer.hpp"

#include <nanobind/stl/optional.h>

#include "elementwise.hpp"
#include "gnomon/polygon/convex_intersection.hpp"
#include "gnomon/polygon/minkowski.hpp"

namespace gnomon::python {

void bind_buffer(nb::module_& module) {
  nb::enum_<JoinStyle>(module, "JoinStyle")
      .value("round", JoinStyle::round)
      .value("mitre", JoinStyle::mitre)
      .value("bevel", JoinStyle::bevel);
  nb::enum_<CapStyle>(module, "CapStyle")
      .value("round", CapStyle::round)
      .value("flat", CapStyle::flat)
      .value("square", CapStyle::square);
  nb::class_<BufferOptions>(module, "BufferOptions")
      .def(nb::init<std::optional<double>, JoinStyle, CapStyle, double>(), nb::arg("tolerance").none(), nb::arg("join"),
           nb::arg("cap"), nb::arg("mitre_limit"));

  module.def("buffer",
             [](const Batch& batch, const Rows& rows, const Input<double>& distances, const BufferOptions& options) {
               const auto compute = [&](const Geometry& geometry, double distance, const Context& context) {
                 return buffer(geometry, distance, options, context);
               };
               return map_rows(batch, compute, rows, span_of<double>(distances));
             });
  module.def("minkowski_sum", elementwise<Geometry, Geometry>(minkowski_sum));
  module.def("minkowski_difference", elementwise<Geometry, Geometry>(minkowski_difference));
  module.def("convolution", elementwise<Geometry, Geometry>(convolution));
  module.def("convex_intersection", elementwise<Geometry, Geometry>(convex_intersection));
}

}  // namespace gnomon::python
