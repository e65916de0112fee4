#include "arrangement/extractor.hpp"

#include <algorithm>
#include <utility>

#include "core/geometry_types.hpp"
#include "exact/signs.hpp"

namespace gnomon::arrangement {
namespace {

/// Copies the values along consecutive half-edges. A loop ends on the very value that it starts with.
template <class Value>
std::span<const Value> gather(const Arrangement& arrangement, std::span<const HalfEdge> halves,
                              std::span<const Value> values, Array<Value>& result) {
  if (values.empty()) return {};
  std::size_t size = 1;
  for (const HalfEdge half : halves)
    size += arrangement.stretch(edge_of(half)).last - arrangement.stretch(edge_of(half)).first;
  result.clear();
  result.resize(size);
  Value* next = result.data();
  for (const HalfEdge half : halves) {
    const auto [first, last] = arrangement.stretch(edge_of(half));
    const std::span<const Value> run = values.subspan(first, last - first + 1);
    next = (is_forwards(half) ? std::ranges::copy(run, next).out : std::ranges::reverse_copy(run, next).out) - 1;
  }
  if (arrangement.from(halves.front()) == arrangement.to(halves.back())) result.back() = result.front();
  return result;
}

}  // namespace

void Extractor::attach(const Arrangement& arrangement, const Vertices& vertices) {
  arrangement_ = &arrangement;
  vertices_ = vertices;
  face_places_.assign(arrangement.face_count(), no_index);
  node_marks_.assign(arrangement.node_count(), no_index);
  is_traced_.assign(2 * arrangement.edge_count(), 0);
}

void Extractor::extract(const Selection& selection, GeometryType if_empty, GeometryBuilder& builder) {
  chain_.clear();
  trace_rings(selection.faces);
  trace_lines(selection.lines);
  std::size_t polygon_count = 0;
  for (std::size_t i = 0; i < polygons_.size(); ++i) polygon_count += static_cast<std::size_t>(!polygons_[i].empty());

  const bool has_members = polygon_count + lines_.size() + selection.nodes.size() != 1;
  if (has_members) builder.begin(narrowest_type(polygon_count, lines_.size(), selection.nodes.size(), if_empty));
  for (std::size_t i = 0; i < polygons_.size(); ++i) {
    if (!polygons_[i].empty()) add_polygon(polygons_[i], builder);
  }
  for (const Trace& line : lines_) {
    builder.begin(GeometryType::line_string);
    builder.add_vertices(vertices_of(line));
    builder.end();
  }
  for (const Index node : selection.nodes) {
    builder.begin(GeometryType::point);
    builder.add_vertex(vertices_, arrangement_->vertex_of(node));
    builder.end();
  }
  if (has_members) builder.end();
}

/// Faces that share an edge are one polygon, which makes its interior connected.
void Extractor::trace_rings(std::span<const Index> faces) {
  const Arrangement& graph = *arrangement_;
  rings_.clear();
  joined_faces_.reset(faces.size());
  for (Index i = 0; i < faces.size(); ++i) face_places_[faces[i]] = i;
  for (Index i = 0; i < faces.size(); ++i) {
    for (const Index side : graph.sides(faces[i])) {
      const Index beyond = graph.face(twin(HalfEdge{side}));
      if (is_selected(beyond)) {
        joined_faces_.unite(i, face_places_[beyond]);
      } else if (is_traced_[side] == 0) {
        trace_boundary(HalfEdge{side});
      }
    }
  }
  polygons_.assign(faces.size(), rings_.size(), [&](Index ring) { return joined_faces_.find(rings_[ring].polygon); });
  for (const Index face : faces) face_places_[face] = no_index;
  for (const HalfEdge half : chain_) is_traced_[index(half)] = 0;
}

/// Follows the boundary with the selection close on its left. Where it comes back to a node, a hole touches the shell
/// or another hole, and the loop since the last visit is cut off as a ring of its own.
void Extractor::trace_boundary(HalfEdge start) {
  const Arrangement& graph = *arrangement_;
  const Index polygon = face_places_[graph.face(start)];
  for (HalfEdge half = start; is_traced_[index(half)] == 0;) {
    is_traced_[index(half)] = 1;
    node_marks_[graph.from(half)] = static_cast<Index>(open_loop_.size());
    open_loop_.push_back(half);
    if (const Index loop_start = node_marks_[graph.to(half)]; loop_start != no_index) {
      const auto begin = static_cast<Index>(chain_.size());
      for (const HalfEdge on_loop : std::span(open_loop_).subspan(loop_start)) {
        node_marks_[graph.from(on_loop)] = no_index;
        chain_.push_back(on_loop);
      }
      open_loop_.resize(loop_start);
      rings_.push_back({begin, static_cast<Index>(chain_.size()), polygon});
    }
    half = graph.next(half);
    while (is_selected(graph.face(twin(half)))) half = graph.next(twin(half));
  }
}

void Extractor::trace_lines(std::span<const HalfEdge> lines) {
  const Arrangement& graph = *arrangement_;
  lines_.clear();
  // Counting up from `no_index` wraps round, so a node where two lines meet is marked 1.
  for (const HalfEdge half : lines) {
    ++node_marks_[graph.from(half)];
    ++node_marks_[graph.to(half)];
  }
  for (const HalfEdge half : lines) {
    const Index node = graph.from(half);
    const auto place = static_cast<Index>(chain_.size());
    if (lines_.empty() || graph.to(chain_.back()) != node || node_marks_[node] != 1)
      lines_.push_back({place, place, no_index});
    chain_.push_back(half);
    ++lines_.back().end;
  }
  for (const HalfEdge half : lines) node_marks_[graph.from(half)] = node_marks_[graph.to(half)] = no_index;
}

Vertices Extractor::vertices_of(const Trace& trace) {
  const auto halves = std::span<const HalfEdge>(chain_).subspan(trace.begin, trace.end - trace.begin);
  return {gather(*arrangement_, halves, vertices_.points, points_), gather(*arrangement_, halves, vertices_.z, z_),
          gather(*arrangement_, halves, vertices_.m, m_)};
}

/// Exactly one of the rings runs counter-clockwise, and that is the shell.
void Extractor::add_polygon(std::span<Index> rings, GeometryBuilder& builder) {
  const auto is_shell = [&](Index ring) { return exact::ring_orientation(vertices_of(rings_[ring]).points) > 0; };
  const auto shell = std::find_if(rings.begin(), rings.end() - 1, is_shell);
  std::rotate(rings.begin(), shell, shell + 1);
  builder.begin(GeometryType::polygon);
  for (const Index ring : rings) {
    builder.add_vertices(vertices_of(rings_[ring]));
    builder.end_path();
  }
  builder.end();
}

}  // namespace gnomon::arrangement
