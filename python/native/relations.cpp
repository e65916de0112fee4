#include <nanobind/stl/string_view.h>

#include "elementwise.hpp"
#include "gnomon/polygon/distance.hpp"
#include "gnomon/polygon/relate.hpp"
#include "gnomon/polygon/validity.hpp"

namespace gnomon::python {
namespace {

using Predicate = bool (*)(const Geometry&, const Geometry&, const Context&);

/// The reason, x, y, part and ring; all NaN if there is no defect.
std::array<double, 5> defect_of(const Geometry& geometry, const Context& context) {
  const std::optional<Defect> defect = validate(geometry, context);
  if (!defect) return rows::missing<std::array<double, 5>>();
  return {static_cast<double>(defect->reason), defect->place.x, defect->place.y, static_cast<double>(defect->part),
          static_cast<double>(defect->ring)};
}

void bind_predicate(nb::module_& module, const char* name, Predicate predicate) {
  module.def(name, elementwise<Geometry, Geometry>(predicate));
}

}  // namespace

void bind_relations(nb::module_& module) {
  module.def("is_valid", elementwise<Geometry>(&is_valid));
  module.def("is_simple", elementwise<Geometry>(&is_simple));
  module.def("validate", elementwise<Geometry>(&defect_of));
  module.def("defect_reason", [](std::uint8_t reason) { return name_of(DefectReason{reason}); });
  module.def("make_valid", elementwise<Geometry>(&make_valid));

  module.def("relate", elementwise<Geometry, Geometry>(&relate));
  module.def("distance", elementwise<Geometry, Geometry>(&distance));
  bind_predicate(module, "intersects", intersects);
  bind_predicate(module, "disjoint", disjoint);
  bind_predicate(module, "covers", covers);
  bind_predicate(module, "covered_by", covered_by);
  bind_predicate(module, "contains", contains);
  bind_predicate(module, "within", within);
  bind_predicate(module, "touches", touches);
  bind_predicate(module, "crosses", crosses);
  bind_predicate(module, "overlaps", overlaps);
  bind_predicate(module, "equals", equals);
}

}  // namespace gnomon::python
