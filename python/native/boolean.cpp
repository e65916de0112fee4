#include "gnomon/polygon/boolean.hpp"

#include <nanobind/stl/optional.h>

#include "elementwise.hpp"
#include "gnomon/polygon/polygon_from_rings.hpp"

namespace gnomon::python {
namespace {

using Boolean = Geometry (*)(const Geometry&, const Geometry&, const BooleanOptions&, const Context&);

void bind_one(nb::module_& module, const char* name, Boolean boolean) {
  module.def(name, [boolean](const Batch& batch, const Rows& a, const Rows& b, const BooleanOptions& options) {
    const auto compute = [&](const Geometry& first, const Geometry& second, const Context& context) {
      return boolean(first, second, options, context);
    };
    return map_rows(batch, compute, a, b);
  });
}

}  // namespace

void bind_boolean(nb::module_& module) {
  nb::class_<BooleanOptions>(module, "BooleanOptions")
      .def(nb::init<std::optional<double>, double, bool>(), nb::arg("grid_size").none(), nb::arg("min_area"),
           nb::arg("areas_only"));
  nb::enum_<FillRule>(module, "FillRule")
      .value("even_odd", FillRule::even_odd)
      .value("nonzero", FillRule::nonzero)
      .value("positive", FillRule::positive)
      .value("negative", FillRule::negative);

  bind_one(module, "intersection", intersection);
  bind_one(module, "union", union_of);
  bind_one(module, "difference", difference);
  bind_one(module, "symmetric_difference", symmetric_difference);
  module.def("union_all", [](const Call& call, const Rows& rows, const BooleanOptions& options) {
    return run(call, [&](const Context& context) {
      std::vector<Geometry> geometries;
      geometries.reserve(rows.size());
      for (std::size_t row = 0; row < rows.size(); ++row) geometries.push_back(rows[row]);
      return Rows({union_all(geometries, options, context)});
    });
  });
  module.def("polygon_from_rings",
             [](const Batch& batch, const Rows& rings, FillRule rule, const BooleanOptions& options) {
               const auto fill = [&](const Geometry& geometry, const Context& context) {
                 return polygon_from_rings(geometry, {.fill_rule = rule, .grid_size = options.grid_size}, context);
               };
               return map_rows(batch, fill, rings);
             });
}

}  // namespace gnomon::python
