#include <nanobind/stl/string_view.h>

#include "elementwise.hpp"
#include "gnomon/core/bounds.hpp"
#include "gnomon/core/generate.hpp"
#include "gnomon/core/spatial_order.hpp"
#include "gnomon/core/version.hpp"

namespace gnomon::python {
namespace {

void bind_bounds(nb::module_& module) {
  module.def("bounds", elementwise<Geometry>([](const Geometry& geometry) { return corners_of(bounds(geometry)); }));
  module.def("bounds_of_points", [](const Call& call, const Input<Point>& points) {
    const auto corners = corners_of(run(call, [&](const Context&) { return bounds(span_of<Point>(points)); }));
    return to_numpy(Array<double>(corners.begin(), corners.end()));
  });
}

void bind_orders(nb::module_& module) {
  module.def("hilbert_order", [](const Call& call, const Input<Point>& points) {
    return to_numpy(run(call, [&](const Context& context) { return hilbert_order(span_of<Point>(points), context); }));
  });
  module.def("brio_order", [](const Call& call, const Input<Point>& points, std::uint64_t seed) {
    return to_numpy(
        run(call, [&](const Context& context) { return brio_order(span_of<Point>(points), {.seed = seed}, context); }));
  });
}

void bind_generate(nb::module_& module) {
  nb::enum_<Distribution>(module, "Distribution")
      .value("square", Distribution::square)
      .value("disc", Distribution::disc)
      .value("circle", Distribution::circle)
      .value("grid", Distribution::grid)
      .value("clusters", Distribution::clusters);
  module.def("generate", [](const Call& call, std::size_t count, Distribution distribution, std::uint64_t seed) {
    const GenerateOptions options{.distribution = distribution, .seed = seed};
    return to_numpy(run(call, [&](const Context& context) { return generate(count, options, context); }));
  });
}

}  // namespace

void bind_core(nb::module_& module) {
  module.def("version", &version);
  module.def("set_threads", &set_threads);
  module.def("threads", &threads);
  bind_bounds(module);
  bind_orders(module);
  bind_generate(module);
}

}  // namespace gnomon::python
