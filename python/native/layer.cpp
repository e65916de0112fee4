#include "gnomon/core/layer.hpp"

#include <nanobind/stl/string.h>
#include <nanobind/stl/string_view.h>
#include <nanobind/stl/vector.h>

#include "arrays.hpp"
#include "call.hpp"
#include "gnomon/core/geometry_builder.hpp"

namespace gnomon::python {
namespace {

/// `Geometry` and `Layer` show their vertices alike.
template <class T>
void bind_vertices(nb::class_<T>& type) {
  type.def_prop_ro("points", [](const T& self) { return view(self.points(), self); })
      .def_prop_ro("z", [](const T& self) { return view(self.vertices().z, self); })
      .def_prop_ro("m", [](const T& self) { return view(self.vertices().m, self); })
      .def_prop_ro("crs", &T::crs);
}

void bind_geometry(nb::module_& module) {
  nb::class_<Geometry> type(module, "Geometry");
  bind_vertices(type);
  type.def_prop_ro("type", [](const Geometry& self) { return name_of(self.type()); })
      .def_prop_ro("is_missing", [](const Geometry& self) { return self.type() == GeometryType::none; })
      .def_prop_ro("is_empty", &Geometry::empty)
      .def("members", &Geometry::members)
      .def("equals", [](const Geometry& a, const Geometry& b) { return a == b; });
}

Layer layer_with_z(const Input<Point3>& points) {
  GeometryBuilder builder;
  builder.reserve(points.shape(0), points.shape(0));
  for (const Point3 p : span_of<Point3>(points)) builder.add_point({p.x, p.y}, p.z);
  return builder.finish();
}

/// Views of the columns, which keep the layer alive.
nb::list columns_of(const Layer& layer) {
  nb::list columns;
  for (const Column& column : layer.attributes()) {
    columns.append(nb::cast(&column, nb::rv_policy::reference_internal, nb::find(layer)));
  }
  return columns;
}

/// Python's layers never change, so that views stay valid and threads can share them.
Layer described(const Layer& source, const nb::list& attributes, const Column* ids, const std::string& crs) {
  Layer layer = source;
  for (const nb::handle column : attributes) layer.set_attribute(nb::cast<const Column&>(column));
  if (ids != nullptr) layer.set_ids(*ids);
  layer.set_crs(crs);
  return layer;
}

}  // namespace

void bind_layer(nb::module_& module) {
  bind_geometry(module);
  nb::class_<Layer> type(module, "Layer");
  bind_vertices(type);
  type.def_static(
          "of_points", [](const Input<Point>& points) { return Layer(span_of<Point>(points)); }, WithoutGil())
      .def_static("of_points", &layer_with_z, WithoutGil())
      .def("__len__", &Layer::size)
      .def("row",
           [](const Layer& self, std::size_t row) {
             if (row >= self.size()) throw nb::index_error("there is no such row");
             return self[row];
           })
      .def(
          "take", [](const Layer& self, const Input<Index>& rows) { return self.take(span_of<Index>(rows)); },
          WithoutGil())
      .def("point_rows", [](const Layer& self) { return to_numpy(self.point_rows()); })
      .def("columns", &columns_of)
      .def_prop_ro("ids", &Layer::ids)
      .def("described", &described, nb::arg("attributes"), nb::arg("ids").none(), nb::arg("crs"));
}

}  // namespace gnomon::python
