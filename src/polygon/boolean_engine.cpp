#include "polygon/boolean_engine.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "arrangement/grid_size.hpp"
#include "core/geometry_types.hpp"
#include "gnomon/core/error.hpp"
#include "gnomon/exact/measure.hpp"

namespace gnomon::polygon {
namespace {

using arrangement::Arrangement;
using arrangement::HalfEdge;

constexpr std::uint8_t owner_bits = 3;

std::uint8_t bit_of(Index owner) { return static_cast<std::uint8_t>(1U << owner); }

}  // namespace

arrangement::NodingOptions noding_for(const std::optional<double>& grid_size) {
  return {.grid_size = arrangement::checked_grid_size(grid_size)};
}

Lease<BooleanEngine> BooleanEngine::lease() { return Lease<BooleanEngine>(); }

std::size_t BooleanEngine::capacity() const {
  return std::max(operands_.paths().points.capacity(), labelled_.noder().capacity());
}

void BooleanEngine::run(Boolean boolean, const arrangement::NodingOptions& noding, bool areas_only,
                        GeometryType if_empty, GeometryBuilder& builder, const Context& context) {
  labelled_.build(operands_, noding, context);
  selection_.clear();
  select_faces(boolean);
  // Of areas, only an intersection can leave less than an area.
  if (!areas_only && (boolean == Boolean::both || !operands_.has_only_rings())) {
    select_lines(boolean);
    select_points(boolean);
  }
  extractor_.attach(labelled_.arrangement(), labelled_.vertices());
  extractor_.extract(selection_, if_empty, builder);
}

Geometry BooleanEngine::run(Boolean boolean, const BooleanOptions& options, GeometryType if_empty,
                            const Context& context) {
  GeometryBuilder builder;
  run(boolean, noding_for(options.grid_size), options.areas_only, options.areas_only ? GeometryType::polygon : if_empty,
      builder, context);
  return without_small_polygons(builder.finish(operands_.crs())[0], options.min_area);
}

void BooleanEngine::select_faces(Boolean boolean) {
  face_owners_.assign(labelled_.arrangement().face_count(), 0);
  labelled_.for_each_face([&](Index face, std::span<const Index> owners) {
    for (const Index owner : owners) face_owners_[face] |= bit_of(owner);
  });
  for (Index face = 0; face < face_owners_.size(); ++face) {
    if (!keeps(boolean, face_owners_[face])) continue;
    face_owners_[face] |= in_result;
    selection_.faces.push_back(face);
  }
}

void BooleanEngine::select_lines(Boolean boolean) {
  const Arrangement& graph = labelled_.arrangement();
  edge_owners_.resize(graph.edge_count());
  for (Index edge = 0; edge < graph.edge_count(); ++edge) {
    const HalfEdge half = arrangement::forwards(edge);
    edge_owners_[edge] = face_owners_[graph.face(half)] | face_owners_[graph.face(twin(half))];
  }
  const auto is_line = [&](Arrangement::Piece piece) {
    return operands_.roles()[piece.path].kind == Operands::Kind::line;
  };
  for (const Arrangement::Piece piece : graph.pieces()) {
    if (is_line(piece)) edge_owners_[edge_of(piece.half)] |= bit_of(operands_.roles()[piece.path].owner);
  }
  // Lines go first, so that one along a ring keeps its own direction.
  for (const bool of_lines : {true, false}) {
    for (const Arrangement::Piece piece : graph.pieces()) {
      std::uint8_t& owners = edge_owners_[edge_of(piece.half)];
      if ((owners & in_result) != 0 || !keeps(boolean, owners & owner_bits) || is_line(piece) != of_lines) continue;
      owners |= in_result;
      selection_.lines.push_back(piece.half);
    }
  }
}

void BooleanEngine::select_points(Boolean boolean) {
  const Arrangement& graph = labelled_.arrangement();
  node_owners_.resize(graph.node_count());
  for (Index node = 0; node < graph.node_count(); ++node) {
    node_owners_[node] = face_owners_[graph.face_at(node)];
    for (const Index half : graph.leaving(node)) node_owners_[node] |= edge_owners_[edge_of(HalfEdge{half})];
  }
  for (std::size_t path = 0; path < operands_.roles().size(); ++path) {
    const Operands::Role role = operands_.roles()[path];
    if (role.kind != Operands::Kind::ring) node_owners_[graph.node_at(graph.paths().first(path))] |= bit_of(role.owner);
  }
  for (Index node = 0; node < graph.node_count(); ++node) {
    if ((node_owners_[node] & in_result) == 0 && keeps(boolean, node_owners_[node])) selection_.nodes.push_back(node);
  }
}

Geometry without_small_polygons(const Geometry& geometry, double min_area) {
  if (!(min_area >= 0)) throw InvalidInput(fmt::format("min_area must be 0 or more, not {}", min_area));
  if (min_area == 0 || geometry.empty()) return geometry;
  std::vector<Geometry> kept = is_single(geometry.type()) ? std::vector{geometry} : geometry.members();
  std::erase_if(kept,
                [&](const Geometry& part) { return part.type() == GeometryType::polygon && area(part) < min_area; });
  if (kept.size() == 1) return kept.front();
  GeometryBuilder builder;
  const auto count = [&](GeometryType type) {
    return static_cast<std::size_t>(std::ranges::count(kept, type, &Geometry::type));
  };
  builder.begin(narrowest_type(count(GeometryType::polygon), count(GeometryType::line_string),
                               count(GeometryType::point), GeometryType::polygon));
  for (const Geometry& part : kept) builder.add(part);
  builder.end();
  return builder.finish(geometry.crs())[0];
}

}  // namespace gnomon::polygon
