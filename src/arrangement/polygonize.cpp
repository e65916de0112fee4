#include "gnomon/arrangement/polygonize.hpp"

#include <cstdint>

#include "arrangement/carry_over.hpp"
#include "arrangement/extractor.hpp"
#include "arrangement/grid_size.hpp"
#include "arrangement/layer_paths.hpp"
#include "arrangement/noder.hpp"
#include "core/parallel.hpp"

namespace gnomon {
namespace {

using arrangement::Arrangement;
using arrangement::Extractor;
using arrangement::forwards;
using arrangement::HalfEdge;

enum class EdgeKind : std::uint8_t { boundary, cut_edge, dangle };

/// Dangles are peeled off from their loose ends.
Array<EdgeKind> kinds_of_edges(const Arrangement& graph) {
  Array<EdgeKind> kinds(graph.edge_count());
  for (Index edge = 0; edge < kinds.size(); ++edge) {
    const bool parts_faces = graph.face(forwards(edge)) != graph.face(twin(forwards(edge)));
    kinds[edge] = parts_faces ? EdgeKind::boundary : EdgeKind::cut_edge;
  }
  Array<std::size_t> degrees(graph.node_count());
  for (Index node = 0; node < degrees.size(); ++node) degrees[node] = graph.leaving(node).size();
  for (Index start = 0; start < degrees.size(); ++start) {
    for (Index node = start; degrees[node] == 1;) {
      const Index* last = graph.leaving(node).data();
      while (kinds[edge_of(HalfEdge{*last})] == EdgeKind::dangle) ++last;
      kinds[edge_of(HalfEdge{*last})] = EdgeKind::dangle;
      degrees[node] = 0;
      node = graph.to(HalfEdge{*last});
      --degrees[node];
    }
  }
  return kinds;
}

Layer faces_of(const Arrangement& graph, Extractor& extractor, const Layer& input, const Context& context) {
  GeometryBuilder builder;
  arrangement::Selection selection;
  for (Index face = Arrangement::outer_face + 1; face < graph.face_count(); ++face) {
    serial_checkpoint(context, "tracing", face, graph.face_count());
    selection.faces = {face};
    extractor.extract(selection, GeometryType::polygon, builder);
  }
  return builder.finish(input.crs());
}

/// Unlike `Layer::take`, this does not copy a row's whole geometry for each of its pieces.
Layer with_attributes_of(const Layer& input, std::span<const Index> rows, Layer pieces) {
  for (const Column& column : input.attributes()) pieces.set_attribute(column.take(rows));
  if (!input.ids().empty()) pieces.set_ids(input.ids().take(rows));
  return pieces;
}

}  // namespace

Polygonization polygonize(const Layer& lines, const PolygonizeOptions& options, const Context& context) {
  const arrangement::LayerPaths paths(lines, false);
  arrangement::Noder noder;
  Arrangement graph;
  graph.build(noder.node(paths, {.grid_size = arrangement::checked_grid_size(options.grid_size)}, context), context);
  Array<double> z;
  Array<double> m;
  carry_over(graph, paths, paths.z, z);
  carry_over(graph, paths, paths.m, m);
  Extractor extractor;
  extractor.attach(graph, {graph.paths().points, z, m});

  const Array<EdgeKind> kinds = kinds_of_edges(graph);
  const auto edges_of = [&](EdgeKind kind) {
    GeometryBuilder builder;
    arrangement::Selection selection;
    Array<Index> rows;
    for (Index edge = 0; edge < kinds.size(); ++edge) {
      if (kinds[edge] != kind) continue;
      const Arrangement::Piece first = graph.pieces()[graph.pieces_on(edge).front()];
      selection.lines = {first.half};
      extractor.extract(selection, GeometryType::line_string, builder);
      rows.push_back(paths.rows[first.path]);
    }
    return with_attributes_of(lines, rows, builder.finish(lines.crs()));
  };
  return {faces_of(graph, extractor, lines, context), edges_of(EdgeKind::dangle), edges_of(EdgeKind::cut_edge)};
}

Polygonization polygonize(const Geometry& lines, const PolygonizeOptions& options, const Context& context) {
  return polygonize(to_layer(lines), options, context);
}

}  // namespace gnomon
