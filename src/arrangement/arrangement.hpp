#pragma once

#include <cstdint>
#include <span>

#include "arrangement/noded_paths.hpp"
#include "arrangement/segments_below.hpp"
#include "core/disjoint_sets.hpp"
#include "core/groups.hpp"

namespace gnomon::arrangement {

/// Numbers 2e and 2e + 1 are the two directions of edge e. A half-edge has its face on its left.
enum class HalfEdge : Index {};

constexpr Index index(HalfEdge half) { return static_cast<Index>(half); }
constexpr HalfEdge twin(HalfEdge half) { return HalfEdge{index(half) ^ 1U}; }
constexpr Index edge_of(HalfEdge half) { return index(half) / 2; }
constexpr HalfEdge forwards(Index edge) { return HalfEdge{2 * edge}; }
constexpr bool is_forwards(HalfEdge half) { return index(half) % 2 == 0; }

/// The nodes, edges and faces that noded paths cut the plane into, and which paths run along each edge.
///
/// An edge is a whole stretch of a path from one node to the next, so the vertices in between cost next to nothing.
/// Paths that overlap share edges. It keeps its memory from one `build` to the next, and may be read by many threads.
class Arrangement {
 public:
  static constexpr Index outer_face = 0;

  /// One stretch of one path.
  struct Piece {
    Index path;
    HalfEdge half;  ///< In the path's direction.
  };

  /// The first and last vertex of an edge in `paths()`. Its forward half runs that way.
  struct Stretch {
    Index first;
    Index last;
  };

  /// Borrows the paths. O(n log n).
  void build(const NodedPaths& paths, const Context& context);

  [[nodiscard]] const NodedPaths& paths() const { return *paths_; }
  [[nodiscard]] std::size_t node_count() const { return node_vertices_.size(); }
  [[nodiscard]] std::size_t edge_count() const { return stretches_.size(); }
  [[nodiscard]] std::size_t face_count() const { return face_sides_.size(); }

  /// The first vertex of `paths()` at that node.
  [[nodiscard]] Index vertex_of(Index node) const { return node_vertices_[node]; }

  /// The node at a vertex, which must be marked `is_node`.
  [[nodiscard]] Index node_at(Index vertex) const { return vertex_nodes_[vertex]; }

  /// The numbers of the half-edges that leave a node, counter-clockwise. None leaves a lone point.
  [[nodiscard]] std::span<const Index> leaving(Index node) const { return leaving_[node]; }

  /// A face that the node touches; for a lone point, the one that it lies in.
  [[nodiscard]] Index face_at(Index node) const { return node_faces_[node]; }

  [[nodiscard]] Stretch stretch(Index edge) const { return stretches_[edge]; }
  [[nodiscard]] Index from(HalfEdge half) const { return origins_[index(half)]; }
  [[nodiscard]] Index to(HalfEdge half) const { return from(twin(half)); }
  [[nodiscard]] Index face(HalfEdge half) const { return faces_[index(half)]; }

  /// The half-edge that follows round the same face.
  [[nodiscard]] HalfEdge next(HalfEdge half) const { return nexts_[index(half)]; }

  /// The numbers of all half-edges round a face and its holes, in no useful order.
  [[nodiscard]] std::span<const Index> sides(Index face) const { return face_sides_[face]; }

  /// All pieces, path by path and in order along each. A lone point has none.
  [[nodiscard]] std::span<const Piece> pieces() const { return pieces_; }
  [[nodiscard]] std::span<const Piece> pieces_of(std::size_t path) const {
    return pieces().subspan(piece_offsets_[path], piece_offsets_[path + 1] - piece_offsets_[path]);
  }

  /// The positions in `pieces()` of those that run along an edge.
  [[nodiscard]] std::span<const Index> pieces_on(Index edge) const { return edge_pieces_[edge]; }

  /// The exact direction in which a half-edge leaves its node.
  [[nodiscard]] Segment direction(HalfEdge half) const;

 private:
  /// The least vertex of a connected part, and an edge that has it.
  struct Extreme {
    Index vertex;
    Index edge;  ///< `no_index` for a lone point.
  };

  void find_nodes();
  void find_edges();
  HalfEdge find_or_add_edge(Index first, Index last);
  void link_round_nodes();
  void find_extremes();
  [[nodiscard]] HalfEdge outside_of(Extreme extreme) const;
  void set_face(HalfEdge start, Index face);
  void find_faces(const Context& context);

  const NodedPaths* paths_ = nullptr;
  Array<Index> node_vertices_;
  Array<Index> vertex_nodes_;
  Array<Index> node_faces_;
  Groups leaving_;
  Array<Stretch> stretches_;
  Array<Index> origins_;
  Array<HalfEdge> nexts_;
  Array<Index> faces_;
  Groups face_sides_;
  Array<Piece> pieces_;
  Array<Index> piece_offsets_;
  Groups edge_pieces_;

  // Needed only while building.
  struct StraightEdges {
    Index latest = no_index;  ///< The half-edge of one segment that left this node last.
    Index count = 0;
  };
  Array<Index> slots_;
  Array<Index> node_list_;
  Array<StraightEdges> straight_;
  Array<Index> earlier_straight_;
  DisjointSets parts_;
  Array<Extreme> extremes_;
  Array<Point> queries_;
  SegmentsBelow below_;
};

}  // namespace gnomon::arrangement
