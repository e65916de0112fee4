#include "gnomon/arrangement/subdivision.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

#include "arrangement/extractor.hpp"
#include "arrangement/grid_size.hpp"
#include "arrangement/layer_paths.hpp"
#include "arrangement/noder.hpp"
#include "arrangement/subdivision_cycles.hpp"
#include "core/input_checks.hpp"
#include "core/parallel.hpp"
#include "gnomon/core/error.hpp"

namespace gnomon {

using arrangement::Arrangement;

/// Fills an empty subdivision from the arrangement in which every vertex is a node, and keeps its numbers.
class Subdivision::Builder {
 public:
  explicit Builder(Subdivision& result) : result_(result) {}

  /// `sources` has one for each path, in ascending order.
  void build(const arrangement::Paths& paths, std::span<const Index> sources, const SubdivisionOptions& options,
             const Context& context) {
    const double grid_size = arrangement::checked_grid_size(options.grid_size);
    arrangement::NodedPaths noded = arrangement::Noder().node(paths, {.grid_size = grid_size}, context);
    std::ranges::fill(noded.is_node, 1);
    graph_.build(noded, context);
    require_at_most(2 * graph_.edge_count(), "half-edges");
    result_.faces_.resize(graph_.face_count());
    copy_vertices();
    copy_half_edges();
    copy_sources(sources);
    find_boundaries();
  }

 private:
  void copy_vertices() {
    for (Index node = 0; node < graph_.node_count(); ++node) {
      const std::span<const Index> leaving = graph_.leaving(node);
      result_.points_.push_back(graph_.paths().points[graph_.vertex_of(node)]);
      result_.vertices_.push_back({leaving.empty() ? no_index : leaving.front(), graph_.face_at(node)});
      if (leaving.empty()) result_.faces_[graph_.face_at(node)].isolated_vertices.push_back(node);
    }
  }

  void copy_half_edges() {
    Array<HalfEdge>& records = result_.half_edges_;
    records.resize(2 * graph_.edge_count());
    for (Index i = 0; i < records.size(); ++i) {
      const arrangement::HalfEdge half{i};
      records[i].origin = graph_.from(half);
      records[i].face = graph_.face(half);
      records[i].next = index(graph_.next(half));
      records[records[i].next].previous = i;
    }
  }

  void copy_sources(std::span<const Index> of_paths) {
    Array<Index>& sources = result_.sources_;
    for (Index edge = 0; edge < graph_.edge_count(); ++edge) {
      const auto first = static_cast<Index>(sources.size());
      for (const Index piece : graph_.pieces_on(edge)) {
        const Index source = of_paths[graph_.pieces()[piece].path];
        if (sources.size() == first || sources.back() != source) sources.push_back(source);
      }
      result_.source_runs_.push_back({first, static_cast<Index>(sources.size()) - first});
    }
  }

  void find_boundaries() {
    std::vector<bool> is_seen(result_.half_edges_.size());
    for (Index start = 0; start < is_seen.size(); ++start) {
      if (is_seen[start]) continue;
      arrangement::walk_cycle(result_, start, [&](Index half) { is_seen[half] = true; });
      Face& face = result_.faces_[result_.face(start)];
      if (arrangement::is_hole(result_, start)) {
        face.holes.push_back(start);
      } else {
        face.outer_boundary = start;
      }
    }
  }

  Subdivision& result_;
  Arrangement graph_;
};

Subdivision::Subdivision(std::span<const Segment> segments, const SubdivisionOptions& options, const Context& context) {
  arrangement::Paths paths;
  for (std::size_t i = 0; i < segments.size(); ++i) {
    const auto [from, to] = segments[i];
    if (!is_finite(from) || !is_finite(to)) {
      throw InvalidInput(fmt::format("segment {} is not finite: ({}, {}) to ({}, {})", i, from.x, from.y, to.x, to.y),
                         i);
    }
    paths.add(std::array{from, to});
  }
  Array<Index> sources(segments.size());
  std::iota(sources.begin(), sources.end(), Index{0});
  Builder(*this).build(paths, sources, options, context);
}

Subdivision::Subdivision(const Layer& layer, const SubdivisionOptions& options, const Context& context)
    : crs_(layer.crs()) {
  const arrangement::LayerPaths paths(layer, true);
  Builder(*this).build(paths, paths.rows, options, context);
}

Array<Index> Subdivision::fan(Index vertex) const {
  Array<Index> halves;
  arrangement::walk_fan(*this, vertex, [&](Index half) { halves.push_back(half); });
  return halves;
}

Array<Index> Subdivision::cycle(Index half_edge) const {
  Array<Index> halves;
  arrangement::walk_cycle(*this, half_edge, [&](Index half) { halves.push_back(half); });
  return halves;
}

Array<std::array<Index, 2>> Subdivision::dual() const {
  Array<std::array<Index, 2>> pairs(edge_count());
  for (Index edge = 0; edge < pairs.size(); ++edge) pairs[edge] = {face(2 * edge), face(2 * edge + 1)};
  return pairs;
}

// The edges are noded already, and the arrangement of one path for each numbers its half-edges as they are here.
Layer to_layer(const Subdivision& subdivision, const Context& context) {
  arrangement::NodedPaths paths;
  for (Index edge = 0; edge < subdivision.edge_count(); ++edge) {
    const auto [from, to] = subdivision.segment(2 * edge);
    paths.add(std::array{from, to});
  }
  paths.is_node.assign(paths.points.size(), 1);
  Arrangement graph;
  graph.build(paths, context);
  arrangement::Extractor extractor;
  extractor.attach(graph, {paths.points});

  GeometryBuilder builder;
  Column numbers("face");
  arrangement::Selection selection;
  for (Index face = Subdivision::outer_face + 1; face < subdivision.face_count(); ++face) {
    serial_checkpoint(context, "tracing", face, subdivision.face_count());
    selection.faces = {graph.face(arrangement::HalfEdge{subdivision.outer_boundary(face)})};
    extractor.extract(selection, GeometryType::polygon, builder);
    numbers.add_integer(face);
  }
  Layer layer = builder.finish(subdivision.crs());
  layer.set_attribute(std::move(numbers));
  return layer;
}

Layer edges_to_layer(const Subdivision& subdivision) {
  GeometryBuilder builder;
  Column left("left");
  Column right("right");
  for (Index edge = 0; edge < subdivision.edge_count(); ++edge) {
    const auto [from, to] = subdivision.segment(2 * edge);
    builder.begin(GeometryType::line_string);
    builder.add_vertex(from);
    builder.add_vertex(to);
    builder.end();
    left.add_integer(subdivision.face(2 * edge));
    right.add_integer(subdivision.face(2 * edge + 1));
  }
  Layer layer = builder.finish(subdivision.crs());
  layer.set_attribute(std::move(left));
  layer.set_attribute(std::move(right));
  return layer;
}

}  // namespace gnomon
