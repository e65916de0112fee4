#include "gnomon/polygon/boolean.hpp"

#include <nanobind/stl/optional.h>

#include "core/crs.hpp"
#include "elementwise.hpp"
#include "gnomon/polygon/polygon_from_rings.hpp"
#include "polygon/pair_boolean.hpp"

namespace gnomon::python {
namespace {

using polygon::Boolean;

/// Like `map_rows`, but the results of a run are built in one block of storage. Making a block for each would take as
/// long as a Boolean of two small polygons does.
nb::object boolean_rows(Boolean boolean, const Batch& batch, const Rows& a, const Rows& b,
                        const BooleanOptions& options) {
  rows::require_size(batch, a.size());
  rows::require_size(batch, b.size());
  std::vector<Geometry> results(batch.count);
  const auto run_rows = [&](std::size_t& row, std::size_t end, const Context& context) {
    GeometryBuilder builder;
    std::string block_crs;
    const auto finish_block = [&] {
      const Layer block = builder.finish(block_crs);
      for (std::size_t i = 0; i < block.size(); ++i) results[row - block.size() + i] = block[i];
    };
    for (; row < end; ++row) {
      const Geometry first = a[a.size() == 1 ? 0 : row];
      const Geometry second = b[b.size() == 1 ? 0 : row];
      if (rows::is_missing(first) || rows::is_missing(second)) {
        builder.add(Geometry{});
        continue;
      }
      std::string crs = first.crs();
      adopt_crs(crs, second.crs());
      if (crs != block_crs) {
        finish_block();
        block_crs = std::move(crs);
      }
      polygon::add_boolean(boolean, first, second, options, builder, context);
    }
    finish_block();
  };
  rows::for_each_run(batch, rows::weight_of(a) + rows::weight_of(b), run_rows);
  return rows::to_python(std::move(results));
}

void bind_one(nb::module_& module, const char* name, Boolean boolean) {
  module.def(name, [boolean](const Batch& batch, const Rows& a, const Rows& b, const BooleanOptions& options) {
    return boolean_rows(boolean, batch, a, b, options);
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

  bind_one(module, "intersection", Boolean::both);
  bind_one(module, "union", Boolean::either);
  bind_one(module, "difference", Boolean::only_first);
  bind_one(module, "symmetric_difference", Boolean::only_one);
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
