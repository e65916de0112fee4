#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "gnomon/core/context.hpp"
#include "gnomon/core/layer.hpp"

namespace gnomon {

struct SubdivisionOptions {
  std::optional<double> grid_size{};  ///< Snap-round the vertices to multiples of this.
};

/// The vertices, straight edges and faces that segments cut the plane into, as a doubly connected edge list (Muller and
/// Preparata 1978).
///
/// 1. Two edges meet at most at their ends, as doubles. Every end of a segment is a vertex, with its bits, and so is
/// the
///    double nearest to each crossing. Where rounding makes edges cross anew, they move by at most 16 ulps of the
///    largest coordinate; only then may an end move too.
/// 2. Segments that overlap share edges, and each edge knows its sources. A point is a vertex, isolated unless it lies
///    on a segment.
/// 3. Each face is on the left of its half-edges. It has one counter-clockwise outer boundary, unless it is
///    `outer_face`, and any number of holes and isolated vertices.
/// 4. An edit keeps the edges apart and the faces right, or else throws `InvalidInput` and changes nothing.
///
/// Vertices, edges and faces are numbered from 0 without gaps: when an edit removes one, the last of its kind takes its
/// number. Half-edges 2e and 2e + 1 are the two directions of edge e. Only edits check the numbers that they are given.
/// Many threads may read a subdivision while none edits it, and an edit ends the life of every span.
class Subdivision {
 public:
  /// The unbounded face.
  static constexpr Index outer_face = 0;

  /// The empty plane.
  Subdivision() = default;

  /// The sources are positions in `segments`. O((n + k) log n) for k crossings.
  /// @throws InvalidInput if a coordinate is not finite or the grid size is not positive.
  explicit Subdivision(std::span<const Segment> segments, const SubdivisionOptions& options = {},
                       const Context& context = {});

  /// Of all points, lines and rings, whose rows are the sources. The CRS is kept; Z and M are not.
  explicit Subdivision(const Layer& layer, const SubdivisionOptions& options = {}, const Context& context = {});

  [[nodiscard]] std::size_t vertex_count() const { return points_.size(); }
  [[nodiscard]] std::size_t edge_count() const { return source_runs_.size(); }
  [[nodiscard]] std::size_t face_count() const { return faces_.size(); }
  [[nodiscard]] const std::string& crs() const { return crs_; }

  /// One for each vertex. No two are equal.
  [[nodiscard]] std::span<const Point> points() const { return points_; }

  static constexpr Index twin(Index half_edge) { return half_edge ^ 1U; }
  static constexpr Index edge_of(Index half_edge) { return half_edge / 2; }
  [[nodiscard]] Index origin(Index half_edge) const { return half_edges_[half_edge].origin; }
  [[nodiscard]] Index destination(Index half_edge) const { return origin(twin(half_edge)); }
  [[nodiscard]] Index face(Index half_edge) const { return half_edges_[half_edge].face; }

  /// The neighbours along the same boundary of the same face. At a loose end they are the twin.
  [[nodiscard]] Index next(Index half_edge) const { return half_edges_[half_edge].next; }
  [[nodiscard]] Index previous(Index half_edge) const { return half_edges_[half_edge].previous; }

  [[nodiscard]] Segment segment(Index half_edge) const {
    return {points_[origin(half_edge)], points_[destination(half_edge)]};
  }

  /// The inputs that run along an edge, in ascending order; none for an inserted edge. Half-edge 2e runs the way of the
  /// first, unless edges were joined.
  [[nodiscard]] std::span<const Index> sources(Index edge) const {
    return std::span(sources_).subspan(source_runs_[edge].first, source_runs_[edge].size);
  }

  /// A half-edge that leaves the vertex, or `no_index` if it is isolated.
  [[nodiscard]] Index leaving(Index vertex) const { return vertices_[vertex].leaving; }

  /// All that leave it, counter-clockwise.
  [[nodiscard]] Array<Index> fan(Index vertex) const;

  /// A face that the vertex touches; for an isolated one, the face that it lies in.
  [[nodiscard]] Index face_at(Index vertex) const {
    return leaving(vertex) == no_index ? vertices_[vertex].face : face(leaving(vertex));
  }

  /// A half-edge of the face's outer boundary; `no_index` for `outer_face`.
  [[nodiscard]] Index outer_boundary(Index face) const { return faces_[face].outer_boundary; }

  /// A half-edge round each connected set of edges that lies inside the face, even one that encloses nothing.
  [[nodiscard]] std::span<const Index> holes(Index face) const { return faces_[face].holes; }
  [[nodiscard]] std::span<const Index> isolated_vertices(Index face) const { return faces_[face].isolated_vertices; }

  /// The half-edges of one boundary in order, from the given one.
  [[nodiscard]] Array<Index> cycle(Index half_edge) const;

  /// The dual graph, whose vertices are the faces: for each edge e, the faces left and right of half-edge 2e. O(n).
  [[nodiscard]] Array<std::array<Index, 2>> dual() const;

  // The size of a face counts its half-edges and isolated vertices. A removal also takes time in the size of what it
  // renumbers.

  /// Adds an isolated vertex strictly inside a face, and returns it. O(size of the face), or O(n) if none is named.
  Index insert_vertex(Point point, std::optional<Index> face = std::nullopt);

  /// Joins two vertices by an edge that meets nothing else, and returns its half-edge from the first. If that splits a
  /// face, the new face is on the left, or on the right if the left is the outside of a hole.
  /// O(size of the face), and as much again for each hole and isolated vertex of a face that is split.
  Index insert_edge(Index from, Index to);

  /// Puts a new vertex into an edge, and returns it. The half-edge 2e ends there, and a new edge goes on.
  ///
  /// O(1) if the point is exactly on the edge. One beside it, as a rounded point is, bends the edge, which must not
  /// sweep over anything: O(size of the face on that side).
  Index split_edge(Index edge, Point point);

  /// Removes a vertex of degree two, and returns the one edge that replaces its two and has the sources of both. As in
  /// `split_edge`, straightening a bend must not sweep over anything. O(holes of its faces), or at a bend O(size of the
  /// face inside it).
  Index join_edges(Index vertex);

  /// Removes an edge and keeps its ends. Returns the face that it leaves behind: of two that it joins, the one with the
  /// lower number. O(size of both faces).
  Index remove_edge(Index edge);

  /// Removes an isolated vertex. O(isolated vertices of its face).
  void remove_vertex(Index vertex);

 private:
  class Builder;
  class Editor;

  struct HalfEdge {
    Index origin;
    Index next;
    Index previous;
    Index face;
  };

  struct Vertex {
    Index leaving;
    Index face;  ///< Only for an isolated vertex.
  };

  struct Face {
    Index outer_boundary = no_index;
    std::vector<Index> holes;
    std::vector<Index> isolated_vertices;
  };

  struct SourceRun {
    Index first;
    Index size;
  };

  Array<Point> points_;
  Array<Vertex> vertices_;
  Array<HalfEdge> half_edges_;
  Array<SourceRun> source_runs_;
  Array<Index> sources_;
  std::vector<Face> faces_{Face{}};
  std::string crs_;
};

/// A valid polygon for each bounded face, in order, whose attribute `face` is its number. Edges that have the face on
/// both sides are left out. O(n log n).
Layer to_layer(const Subdivision& subdivision, const Context& context = {});

/// A line for each edge e, along half-edge 2e, with the attributes `left` and `right` for its faces.
Layer edges_to_layer(const Subdivision& subdivision);

}  // namespace gnomon
