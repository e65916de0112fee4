#include "gnomon/arrangement/subdivision.hpp"

#include <nanobind/stl/array.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>

#include <bit>
#include <string>

#include "arrays.hpp"
#include "call.hpp"
#include "gnomon/arrangement/polygonize.hpp"
#include "gnomon/arrangement/quad_edge.hpp"
#include "gnomon/core/error.hpp"
#include "gnomon/core/geometry_builder.hpp"

// A subdivision can change, so its methods hold the GIL, check every number and give copies.

namespace gnomon::python {
namespace {

using Ends = std::array<Point, 2>;

Index checked(Index number, std::size_t count, const std::string& kind) {
  if (number < count) return number;
  throw InvalidInput("there is no " + kind + " " + std::to_string(number) + " among " + std::to_string(count));
}

Index vertex_in(const Subdivision& s, Index number) { return checked(number, s.vertex_count(), "vertex"); }
Index edge_in(const Subdivision& s, Index number) { return checked(number, s.edge_count(), "edge"); }
Index half_edge_in(const Subdivision& s, Index number) { return checked(number, 2 * s.edge_count(), "half-edge"); }
Index face_in(const Subdivision& s, Index number) { return checked(number, s.face_count(), "face"); }

template <class Elements>
nb::object copy_of(const Elements& elements) {
  return to_numpy(Array<typename Elements::value_type>(elements.begin(), elements.end()));
}

/// A method that gives one field of all half-edges.
auto column(Index (Subdivision::*field)(Index) const) {
  return [field](const Subdivision& subdivision) {
    Array<Index> values(2 * subdivision.edge_count());
    for (Index half = 0; half < values.size(); ++half) values[half] = (subdivision.*field)(half);
    return to_numpy(std::move(values));
  };
}

/// A method that gives the half-edge and `is_dual` after a move.
auto quad_move(QuadEdge (QuadEdge::*move)() const) {
  return [move](const Subdivision& s, Index half_edge, bool is_dual) {
    const QuadEdge moved = (QuadEdge(s, half_edge_in(s, half_edge), is_dual).*move)();
    return std::pair(moved.half_edge(), moved.is_dual());
  };
}

Layer layer_of_segments(const Input<Ends>& segments) {
  GeometryBuilder builder;
  for (const Ends& ends : span_of<Ends>(segments)) {
    builder.begin(GeometryType::line_string);
    builder.add_vertices({ends});
    builder.end();
  }
  return builder.finish();
}

void bind_queries(nb::class_<Subdivision>& type) {
  using S = const Subdivision&;
  type.def("counts", [](S s) { return std::array{s.vertex_count(), s.edge_count(), s.face_count()}; })
      .def("points", [](S s) { return copy_of(s.points()); })
      .def("origins", column(&Subdivision::origin))
      .def("next", column(&Subdivision::next))
      .def("previous", column(&Subdivision::previous))
      .def("faces", column(&Subdivision::face))
      .def("sources", [](S s, Index edge) { return copy_of(s.sources(edge_in(s, edge))); })
      .def("fan", [](S s, Index vertex) { return to_numpy(s.fan(vertex_in(s, vertex))); })
      .def("face_at", [](S s, Index vertex) { return s.face_at(vertex_in(s, vertex)); })
      .def("cycle", [](S s, Index half_edge) { return to_numpy(s.cycle(half_edge_in(s, half_edge))); })
      .def("outer_boundary", [](S s, Index face) { return s.outer_boundary(face_in(s, face)); })
      .def("holes", [](S s, Index face) { return copy_of(s.holes(face_in(s, face))); })
      .def("isolated_vertices", [](S s, Index face) { return copy_of(s.isolated_vertices(face_in(s, face))); })
      .def("winged_edge",
           [](S s, Index edge) { return std::bit_cast<std::array<Index, 8>>(winged_edge(s, edge_in(s, edge))); })
      .def("quad_origin",
           [](S s, Index half, bool is_dual) { return QuadEdge(s, half_edge_in(s, half), is_dual).origin(); })
      .def("rot", quad_move(&QuadEdge::rot))
      .def("onext", quad_move(&QuadEdge::onext))
      .def("to_layer", [](S s) { return to_layer(s); })
      .def("edges_to_layer", [](S s) { return edges_to_layer(s); });
}

void bind_edits(nb::class_<Subdivision>& type) {
  type.def(
          "insert_vertex",
          [](Subdivision& s, double x, double y, std::optional<Index> face) { return s.insert_vertex({x, y}, face); },
          nb::arg("x"), nb::arg("y"), nb::arg("face").none())
      .def("insert_edge", &Subdivision::insert_edge)
      .def("split_edge", [](Subdivision& s, Index edge, double x, double y) { return s.split_edge(edge, {x, y}); })
      .def("join_edges", &Subdivision::join_edges)
      .def("remove_edge", &Subdivision::remove_edge)
      .def("remove_vertex", &Subdivision::remove_vertex);
}

}  // namespace

void bind_subdivision(nb::module_& module) {
  nb::class_<Subdivision> type(module, "Subdivision");
  bind_queries(type);
  bind_edits(type);

  module.def("layer_of_segments", layer_of_segments);
  module.def(
      "subdivide",
      [](const Call& call, const Layer& layer, std::optional<double> grid_size) {
        return run(call, [&](const Context& context) { return Subdivision(layer, {grid_size}, context); });
      },
      nb::arg("call"), nb::arg("layer"), nb::arg("grid_size").none());
  module.def(
      "polygonize",
      [](const Call& call, const Layer& layer, std::optional<double> grid_size) {
        Polygonization made =
            run(call, [&](const Context& context) { return polygonize(layer, {grid_size}, context); });
        return nb::make_tuple(std::move(made.polygons), std::move(made.dangles), std::move(made.cut_edges));
      },
      nb::arg("call"), nb::arg("layer"), nb::arg("grid_size").none());
}

}  // namespace gnomon::python
