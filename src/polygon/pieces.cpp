#include "polygon/pieces.hpp"

#include <algorithm>
#include <tuple>

#include "arrangement/extractor.hpp"
#include "core/parallel.hpp"
#include "polygon/own_values.hpp"

namespace gnomon::polygon {
namespace {

using arrangement::Arrangement;
using arrangement::HalfEdge;
using Kind = Operands::Kind;

enum class Cell : std::uint8_t { face, edge, node };

/// A cell that belongs to a piece. An edge is named by a position in `Arrangement::pieces`, which gives its direction
/// and its place along a line.
struct Claim {
  Source source;
  Cell cell;
  Index index;

  friend auto operator<=>(const Claim&, const Claim&) = default;
};

/// An owner whose closed set holds a cell, and the lowest kind of path by which it does.
struct Holder {
  Index owner;
  Kind kind;

  friend auto operator<=>(const Holder&, const Holder&) = default;
};

struct Range {
  std::size_t begin = 0;
  std::size_t end = 0;
};

/// Gives each face, then each edge, then each node to the pieces that hold it and have no higher cell round it.
class Claimer {
 public:
  Claimer(LabelledArrangement& labelled, const PieceRules& rules, const Context& context)
      : labelled_(labelled),
        graph_(labelled.arrangement()),
        roles_(labelled.operands().roles()),
        rules_(rules),
        context_(context),
        wants_lower_cells_(!rules.areas_only && (rules.keep_touches || !labelled.operands().has_only_rings())) {}

  Array<Claim> run() {
    claim_faces();
    if (wants_lower_cells_) {
      claim_edges();
      claim_nodes();
    }
    std::ranges::sort(claims_);
    return std::move(claims_);
  }

 private:
  void claim_faces() {
    face_claims_.resize(graph_.face_count());
    face_holders_.resize(graph_.face_count());
    std::size_t done = 0;
    labelled_.for_each_face([&](Index face, std::span<const Index> owners) {
      serial_checkpoint(context_, "labelling", done++, graph_.face_count());
      holders_.clear();
      for (const Index owner : owners) holders_.push_back({owner, Kind::ring});
      face_claims_[face] = claim(Cell::face, [&](Source /*source*/) { return face; });
      if (!wants_lower_cells_) return;
      face_holders_[face] = {covering_.size(), covering_.size() + holders_.size()};
      covering_.insert(covering_.end(), holders_.begin(), holders_.end());
    });
  }

  void claim_edges() {
    edge_claims_.resize(graph_.edge_count());
    for (Index edge = 0; edge < graph_.edge_count(); ++edge) {
      serial_checkpoint(context_, "labelling", edge, graph_.edge_count());
      holders_.clear();
      hold_by_lines(edge);
      if (holders_.empty() && !rules_.keep_touches) continue;
      const HalfEdge half = arrangement::forwards(edge);
      higher_.clear();
      hold_by_face(graph_.face(half));
      hold_by_face(graph_.face(twin(half)));
      edge_claims_[edge] = claim(Cell::edge, [&](Source source) { return leading_piece(edge, source); });
    }
  }

  void claim_nodes() {
    Groups lone_paths;
    const std::size_t nowhere = graph_.node_count();
    lone_paths.assign(nowhere + 1, roles_.size(), [&](Index path) {
      const bool is_point = roles_[path].kind != Kind::ring && graph_.pieces_of(path).empty();
      return is_point ? graph_.node_at(graph_.paths().first(path)) : nowhere;
    });
    for (Index node = 0; node < graph_.node_count(); ++node) {
      serial_checkpoint(context_, "labelling", node, graph_.node_count());
      holders_.clear();
      higher_.clear();
      for (const Index path : lone_paths[node]) holders_.push_back({roles_[path].owner, Kind::point});
      for (const Index half : graph_.leaving(node)) hold_by_lines(edge_of(HalfEdge{half}));
      if (holders_.empty() && !rules_.keep_touches) continue;
      if (graph_.leaving(node).empty()) hold_by_face(graph_.face_at(node));
      for (const Index half : graph_.leaving(node)) {
        hold_by_face(graph_.face(HalfEdge{half}));
        note_higher(edge_claims_[edge_of(HalfEdge{half})]);
      }
      claim(Cell::node, [&](Source /*source*/) { return node; });
    }
  }

  void hold_by_lines(Index edge) {
    for (const Index i : graph_.pieces_on(edge)) {
      const Operands::Role role = roles_[graph_.pieces()[i].path];
      if (role.kind == Kind::line) holders_.push_back({role.owner, Kind::line});
    }
  }

  void hold_by_face(Index face) {
    for (std::size_t i = face_holders_[face].begin; i < face_holders_[face].end; ++i) holders_.push_back(covering_[i]);
    note_higher(face_claims_[face]);
  }

  void note_higher(Range claims) {
    for (std::size_t i = claims.begin; i < claims.end; ++i) higher_.push_back(claims_[i].source);
  }

  /// A line keeps its own direction, and one of side a goes before one of side b.
  [[nodiscard]] Index leading_piece(Index edge, Source source) const {
    return std::ranges::min(graph_.pieces_on(edge), {}, [&](Index i) {
      const Operands::Role role = roles_[graph_.pieces()[i].path];
      return std::tuple(role.owner != source.a && role.owner != source.b, role.kind, i);
    });
  }

  [[nodiscard]] bool is_wanted(Cell cell, Kind a, Kind b) const {
    if (cell == Cell::face || rules_.keep_touches) return true;
    if (cell == Cell::edge) return a == Kind::line || b == Kind::line;
    return a == Kind::point || b == Kind::point || (a == Kind::line && b == Kind::line);
  }

  /// Claims a cell that `holders_` hold, except for the pieces in `higher_`.
  template <class IndexFor>
  Range claim(Cell cell, IndexFor index_for) {
    std::ranges::sort(higher_);
    std::ranges::sort(holders_);
    holders_.erase(std::ranges::unique(holders_, {}, &Holder::owner).begin(), holders_.end());
    const auto middle = std::ranges::lower_bound(holders_, rules_.first_of_b, {}, &Holder::owner);
    const std::span<const Holder> of_a(holders_.begin(), middle);
    const std::span<const Holder> of_b(middle, holders_.end());

    const std::size_t begin = claims_.size();
    const auto add = [&](Source source) {
      if (!std::ranges::binary_search(higher_, source)) claims_.push_back({source, cell, index_for(source)});
    };
    for (const Holder a : of_a) {
      if (of_b.empty() && rules_.rest_of_a) add({a.owner, no_index});
      if (!rules_.pairs) continue;
      for (const Holder b : of_b) {
        if (is_wanted(cell, a.kind, b.kind)) add({a.owner, b.owner});
      }
    }
    if (of_a.empty() && rules_.rest_of_b) {
      for (const Holder b : of_b) add({no_index, b.owner});
    }
    return {begin, claims_.size()};
  }

  LabelledArrangement& labelled_;
  const Arrangement& graph_;
  std::span<const Operands::Role> roles_;
  const PieceRules& rules_;
  const Context& context_;
  bool wants_lower_cells_;

  Array<Claim> claims_;
  std::vector<Range> face_claims_;
  std::vector<Range> edge_claims_;
  Array<Holder> covering_;
  std::vector<Range> face_holders_;  ///< In `covering_`.

  // Of the cell at hand.
  Array<Holder> holders_;
  Array<Source> higher_;
};

void select(std::span<const Claim> claims, const Arrangement& graph, arrangement::Selection& selection) {
  selection.clear();
  for (const Claim& claim : claims) {
    switch (claim.cell) {
      case Cell::face: selection.faces.push_back(claim.index); break;
      case Cell::edge: selection.lines.push_back(graph.pieces()[claim.index].half); break;
      case Cell::node: selection.nodes.push_back(claim.index); break;
    }
  }
}

std::vector<std::span<const Claim>> split_by_source(std::span<const Claim> claims) {
  std::vector<std::span<const Claim>> runs;
  for (auto begin = claims.begin(), end = begin; begin != claims.end(); begin = end) {
    while (end != claims.end() && end->source == begin->source) ++end;
    runs.emplace_back(begin, end);
  }
  return runs;
}

}  // namespace

std::vector<Piece> cut_pieces(LabelledArrangement& labelled, const PieceRules& rules, const Context& context) {
  const Array<Claim> claims = Claimer(labelled, rules, context).run();
  const std::vector<std::span<const Claim>> runs = split_by_source(claims);
  const Arrangement& graph = labelled.arrangement();
  const OwnValues own(labelled);

  // Each task pays O(n) for its extractor, so there are few.
  const std::size_t tasks = std::min<std::size_t>(1 + graph.paths().points.size() / Chunks::default_step, 32);
  std::vector<Piece> pieces(runs.size());
  parallel_chunks(context, "extracting", {runs.size(), runs.size() / tasks + 1},
                  [&](std::size_t begin, std::size_t end) {
                    arrangement::Extractor extractor;
                    extractor.attach(graph, {graph.paths().points});
                    arrangement::Selection selection;
                    GeometryBuilder builder;
                    for (std::size_t i = begin; i < end; ++i) {
                      pieces[i].source = runs[i].front().source;
                      select(runs[i], graph, selection);
                      extractor.extract(selection, GeometryType::collection, builder);
                    }
                    Layer shapes = builder.finish();
                    if (!own.empty()) {
                      for (std::size_t i = begin; i < end; ++i)
                        own.add_restored(shapes[i - begin], {pieces[i].source.a, pieces[i].source.b}, builder);
                      shapes = builder.finish();
                    }
                    for (std::size_t i = begin; i < end; ++i) pieces[i].geometry = shapes[i - begin];
                  });
  return pieces;
}

}  // namespace gnomon::polygon
