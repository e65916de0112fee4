#include "polygon/relation_matrix.hpp"

#include "polygon/boolean_engine.hpp"

namespace gnomon::polygon {
namespace {

using arrangement::Arrangement;
using arrangement::HalfEdge;

/// What is known of one face, edge or node. Each field has a bit for each operand.
struct Label {
  std::uint8_t some_face = 0;  ///< It covers a face that the cell touches.
  std::uint8_t every_face = 0b11;
  std::uint8_t on_path = 0;  ///< One of its lines or points is here.
  std::uint8_t odd_ends = 0;

  void add_neighbour(const Label& other) {
    some_face |= other.some_face;
    every_face &= other.every_face;
    on_path |= other.on_path;
  }

  [[nodiscard]] Location location(unsigned operand_bit) const {
    if ((every_face & operand_bit) != 0) return Location::interior;
    if (((some_face | odd_ends) & operand_bit) != 0) return Location::boundary;
    return (on_path & operand_bit) != 0 ? Location::interior : Location::exterior;
  }
};

std::uint8_t bit_of(Index owner) { return static_cast<std::uint8_t>(1U << owner); }

void label_faces(LabelledArrangement& labelled, std::span<Label> faces) {
  labelled.for_each_face([&](Index face, std::span<const Index> owners) {
    for (const Index owner : owners) faces[face].some_face |= bit_of(owner);
    faces[face].every_face = faces[face].some_face;
  });
}

void label_edges(const LabelledArrangement& labelled, std::span<const Label> faces, std::span<Label> edges) {
  const Arrangement& graph = labelled.arrangement();
  for (const auto [path, half] : graph.pieces()) {
    Label& label = edges[edge_of(half)];
    label.add_neighbour(faces[graph.face(half)]);
    label.add_neighbour(faces[graph.face(twin(half))]);
    const Operands::Role role = labelled.operands().roles()[path];
    if (role.kind == Operands::Kind::line) label.on_path |= bit_of(role.owner);
  }
}

void label_nodes(const LabelledArrangement& labelled, std::span<const Label> faces, std::span<const Label> edges,
                 std::span<Label> nodes) {
  const Arrangement& graph = labelled.arrangement();
  for (Index node = 0; node < nodes.size(); ++node) {
    nodes[node] = faces[graph.face_at(node)];
    for (const Index half : graph.leaving(node)) nodes[node].add_neighbour(edges[edge_of(HalfEdge{half})]);
  }
  for (std::size_t path = 0; path < graph.paths().size(); ++path) {
    const Operands::Role role = labelled.operands().roles()[path];
    if (role.kind == Operands::Kind::ring) continue;
    // A lone point has both its ends in one place, so they cancel.
    for (const Index end : {graph.paths().first(path), graph.paths().last(path)}) {
      nodes[graph.node_at(end)].on_path |= bit_of(role.owner);
      nodes[graph.node_at(end)].odd_ends ^= bit_of(role.owner);
    }
  }
}

}  // namespace

RelationMatrix relation_matrix(const Windowed& a, const Windowed& b, const Context& context) {
  const auto engine = BooleanEngine::lease();
  engine->operands().add(*a.geometry, 0, a.window);
  engine->operands().add(*b.geometry, 1, b.window);
  LabelledArrangement& labelled = engine->labelled();
  labelled.build(engine->operands(), {.is_exact = true}, context);

  const Arrangement& graph = labelled.arrangement();
  Array<Label> labels(graph.face_count() + graph.edge_count() + graph.node_count());
  const std::span faces = std::span(labels).first(graph.face_count());
  const std::span edges = std::span(labels).subspan(faces.size(), graph.edge_count());
  const std::span nodes = std::span(labels).last(graph.node_count());
  label_faces(labelled, faces);
  label_edges(labelled, faces, edges);
  label_nodes(labelled, faces, edges, nodes);

  RelationMatrix matrix;
  int dimension = 0;
  for (const std::span cells : {nodes, edges, faces}) {
    for (const Label& label : cells) matrix.include(label.location(bit_of(0)), label.location(bit_of(1)), dimension);
    ++dimension;
  }
  return matrix;
}

}  // namespace gnomon::polygon
