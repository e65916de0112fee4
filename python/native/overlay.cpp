#include "gnomon/polygon/overlay.hpp"

#include <nanobind/stl/string.h>
#include <nanobind/stl/vector.h>

#include "elementwise.hpp"
#include "gnomon/polygon/boolean.hpp"
#include "gnomon/polygon/dissolve.hpp"
#include "gnomon/polygon/simplify.hpp"
#include "gnomon/polygon/snap_to_grid.hpp"

namespace gnomon::python {
namespace {

using Names = std::vector<std::string>;
using Transform = Layer (*)(const Layer&, double, const Context&);

void bind_transform(nb::module_& module, const char* name, Transform transform) {
  module.def(name, [transform](const Call& call, const Rows& rows, double size) {
    return run(call, [&](const Context& context) {
      const Layer result = transform(rows.layer(), size, context);
      std::vector<Geometry> geometries;
      geometries.reserve(result.size());
      for (std::size_t row = 0; row < result.size(); ++row) geometries.push_back(result[row]);
      return Rows(std::move(geometries));
    });
  });
}

}  // namespace

void bind_overlay(nb::module_& module) {
  nb::enum_<OverlayKind>(module, "OverlayKind")
      .value("intersection", OverlayKind::intersection)
      .value("union", OverlayKind::union_of)
      .value("difference", OverlayKind::difference)
      .value("symmetric_difference", OverlayKind::symmetric_difference)
      .value("identity", OverlayKind::identity);

  module.def("overlay", [](const Call& call, const Layer& a, const Layer& b, OverlayKind how,
                           const BooleanOptions& slivers, bool keep_touches) {
    const OverlayOptions options{how, slivers.grid_size, slivers.min_area, keep_touches};
    return run(call, [&](const Context& context) { return overlay(a, b, options, context); });
  });
  module.def("clip", [](const Call& call, const Layer& layer, const Layer& mask, const BooleanOptions& slivers,
                        bool keep_touches, const std::string& row_attribute) {
    const ClipOptions options{slivers.grid_size, slivers.min_area, keep_touches, row_attribute};
    return run(call, [&](const Context& context) { return clip(layer, mask, options, context); });
  });
  module.def("dissolve", [](const Call& call, const Layer& layer, const Names& by, const Names& sum, const Names& first,
                            const BooleanOptions& slivers, const std::string& row_attribute) {
    const DissolveOptions options{by, sum, first, slivers.grid_size, slivers.min_area, row_attribute};
    return run(call, [&](const Context& context) { return dissolve(layer, options, context); });
  });
  bind_transform(module, "simplify", simplify);
  bind_transform(module, "snap_to_grid", snap_to_grid);
}

}  // namespace gnomon::python
