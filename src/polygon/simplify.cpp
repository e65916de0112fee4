#include "gnomon/polygon/simplify.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "gnomon/core/error.hpp"
#include "polygon/own_values.hpp"
#include "polygon/redraw.hpp"
#include "polygon/thinning.hpp"

namespace gnomon {
namespace {

using arrangement::Arrangement;
using arrangement::HalfEdge;
using polygon::Chain;
using polygon::LabelledArrangement;
using polygon::Operands;

/// The one vertex that stands for all those at its place.
Index representative(const Arrangement& graph, Index v) {
  return graph.paths().is_node[v] != 0 ? graph.vertex_of(graph.node_at(v)) : v;
}

/// The nodes that must stay: junctions, points, the ends of lines, and where a path turns back.
Array<std::uint8_t> fixed_nodes(const LabelledArrangement& labelled) {
  const Arrangement& graph = labelled.arrangement();
  Array<std::uint8_t> is_fixed(graph.node_count());
  for (Index node = 0; node < graph.node_count(); ++node)
    is_fixed[node] = static_cast<std::uint8_t>(graph.leaving(node).size() != 2);
  for (std::size_t path = 0; path < graph.paths().size(); ++path) {
    const std::span<const Arrangement::Piece> pieces = graph.pieces_of(path);
    if (labelled.operands().roles()[path].kind != Operands::Kind::ring || pieces.empty())
      is_fixed[graph.node_at(graph.paths().first(path))] = is_fixed[graph.node_at(graph.paths().last(path))] = 1;
    for (std::size_t i = 0; i < pieces.size(); ++i) {
      if (pieces[(i + 1) % pieces.size()].half == twin(pieces[i].half)) is_fixed[graph.to(pieces[i].half)] = 1;
    }
  }
  return is_fixed;
}

/// The edges of an arrangement, joined from one fixed node to the next. A border is there once, whoever shares it.
class Borders {
 public:
  explicit Borders(const LabelledArrangement& labelled)
      : graph_(labelled.arrangement()), is_fixed_(fixed_nodes(labelled)), is_traced_(graph_.edge_count(), 0) {
    for (Index node = 0; node < graph_.node_count(); ++node) {
      if (is_fixed_[node] == 0) continue;
      if (graph_.leaving(node).empty()) {
        chains_.push_back({size(), size()});
        vertices_.push_back(graph_.vertex_of(node));
      }
      for (const Index half : graph_.leaving(node)) trace(HalfEdge{half});
    }
    for (Index edge = 0; edge < graph_.edge_count(); ++edge) trace(arrangement::forwards(edge));
  }

  /// For each `representative` vertex, whether it stays.
  [[nodiscard]] Array<std::uint8_t> thin(double tolerance, const Context& context) const {
    Array<Point> points(vertices_.size());
    std::ranges::transform(vertices_, points.begin(), [&](Index v) { return point(v); });
    const Array<std::uint8_t> is_kept = polygon::thin_chains(points, chains_, tolerance, context);
    Array<std::uint8_t> stays(graph_.paths().points.size(), 0);
    for (std::size_t i = 0; i < vertices_.size(); ++i) stays[vertices_[i]] = is_kept[i];
    return stays;
  }

 private:
  [[nodiscard]] Index size() const { return static_cast<Index>(vertices_.size()); }
  [[nodiscard]] Point point(Index v) const { return graph_.paths().points[v]; }

  void trace(HalfEdge start) {
    if (is_traced_[edge_of(start)] != 0) return;
    const Index first = size();
    const Index origin = graph_.from(start);
    HalfEdge half = start;
    for (;; half = graph_.next(half)) {
      is_traced_[edge_of(half)] = 1;
      const auto [low, high] = graph_.stretch(edge_of(half));
      vertices_.push_back(graph_.vertex_of(graph_.from(half)));
      for (Index i = 1; i < high - low; ++i) vertices_.push_back(is_forwards(half) ? low + i : high - i);
      if (is_fixed_[graph_.to(half)] != 0 || graph_.to(half) == origin) break;
    }
    if (graph_.to(half) == origin) {
      split_loop(first, is_fixed_[origin] != 0);
    } else {
      vertices_.push_back(graph_.vertex_of(graph_.to(half)));
      chains_.push_back({first, size() - 1});
    }
  }

  /// Makes two chains that meet far from the start. A free loop starts at its least vertex, which is a corner.
  void split_loop(Index first, bool has_fixed_start) {
    const std::span<Index> loop = std::span(vertices_).subspan(first);
    if (!has_fixed_start)
      std::ranges::rotate(loop, std::ranges::min_element(loop, {}, [&](Index v) { return point(v); }));
    const Point start = point(loop.front());
    const auto remoteness = [&](Index v) { return std::hypot(point(v).x - start.x, point(v).y - start.y); };
    const Index middle = first + static_cast<Index>(std::ranges::max_element(loop, {}, remoteness) - loop.begin());
    vertices_.push_back(vertices_[first]);
    chains_.push_back({first, middle});
    chains_.push_back({middle, size() - 1});
  }

  const Arrangement& graph_;
  Array<std::uint8_t> is_fixed_;
  Array<std::uint8_t> is_traced_;
  Array<Index> vertices_;
  Array<Chain> chains_;
};

/// Each row as a collection of its noded paths, with only the vertices that stay.
Layer thinned_rows(std::size_t rows, const LabelledArrangement& labelled, std::span<const std::uint8_t> stays) {
  const Arrangement& graph = labelled.arrangement();
  const std::span<const Operands::Role> roles = labelled.operands().roles();
  const polygon::OwnValues own(labelled);
  GeometryBuilder builder;
  const auto add_path = [&](std::size_t path) {
    const Vertices vertices = own.path(path);
    for (Index i = 0; i < vertices.points.size(); ++i) {
      if (stays[representative(graph, graph.paths().first(path) + i)] != 0) builder.add_vertex(vertices, i);
    }
    if (roles[path].kind == Operands::Kind::ring) builder.end_path();
  };
  const auto is_hole = [&](std::size_t path) {
    return roles[path].outline != no_index && labelled.operands().outlines()[roles[path].outline].is_hole;
  };
  std::size_t path = 0;
  for (Index row = 0; row < rows; ++row) {
    builder.begin(GeometryType::collection);
    while (path < roles.size() && roles[path].owner == row) {
      builder.begin(roles[path].kind == Operands::Kind::ring ? GeometryType::polygon : GeometryType::line_string);
      add_path(path++);
      while (path < roles.size() && is_hole(path)) add_path(path++);
      builder.end();
    }
    builder.end();
  }
  return builder.finish();
}

Layer thin(const Layer& layer, double tolerance, const Context& context) {
  const auto engine = polygon::arrange_rows(layer, {}, context);
  return thinned_rows(layer.size(), engine->labelled(), Borders(engine->labelled()).thin(tolerance, context));
}

}  // namespace

Layer simplify(const Layer& layer, double tolerance, const Context& context) {
  if (tolerance < 0 || !std::isfinite(tolerance))
    throw InvalidInput(fmt::format("tolerance must be finite and 0 or more, not {}", tolerance));
  // The second arrangement is small and has no crossing. It turns rings that were invalid into valid areas.
  const auto engine = polygon::arrange_rows(thin(layer, tolerance, context), {}, context);
  return polygon::redraw(layer, engine->labelled(), context);
}

Geometry simplify(const Geometry& geometry, double tolerance, const Context& context) {
  return simplify(to_layer(geometry), tolerance, context)[0];
}

}  // namespace gnomon
