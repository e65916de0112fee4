#pragma once

#include <cstdint>
#include <span>

#include "arrangement/arrangement.hpp"
#include "gnomon/core/geometry_builder.hpp"

namespace gnomon::arrangement {

/// Some faces, edges and nodes of an arrangement, each at most once. No edge lies on one of the faces, and no node on a
/// face or an edge.
struct Selection {
  void clear() {
    faces.clear();
    lines.clear();
    nodes.clear();
  }

  Array<Index> faces;     ///< Never the outer one.
  Array<HalfEdge> lines;  ///< Consecutive ones become one line where no other of them meets the two.
  Array<Index> nodes;
};

/// Turns selections into valid geometries, each in time proportional to its own size. One serves one thread.
class Extractor {
 public:
  /// Borrows an arrangement with rounded crossings, and the vertices of its paths with their Z and M. O(n).
  void attach(const Arrangement& arrangement, const Vertices& vertices);

  /// Adds one geometry of the narrowest type: polygons first, then lines, then points. If the selection is empty, so is
  /// the geometry, and of type `if_empty`.
  void extract(const Selection& selection, GeometryType if_empty, GeometryBuilder& builder);

 private:
  /// A run of `chain_`: a simple ring or a line.
  struct Trace {
    Index begin;
    Index end;
    Index polygon;
  };

  void trace_rings(std::span<const Index> faces);
  void trace_boundary(HalfEdge start);
  void trace_lines(std::span<const HalfEdge> lines);
  [[nodiscard]] bool is_selected(Index face) const { return face_places_[face] != no_index; }
  Vertices vertices_of(const Trace& trace);
  void add_polygon(std::span<Index> rings, GeometryBuilder& builder);

  const Arrangement* arrangement_ = nullptr;
  Vertices vertices_;

  // Between extractions these three are all `no_index`, `no_index` and 0.
  Array<Index> face_places_;
  Array<Index> node_marks_;
  Array<std::uint8_t> is_traced_;

  DisjointSets joined_faces_;
  Array<HalfEdge> open_loop_;
  Array<HalfEdge> chain_;
  Array<Trace> rings_;
  Array<Trace> lines_;
  Groups polygons_;
  Array<Point> points_;
  Array<double> z_;
  Array<double> m_;
};

}  // namespace gnomon::arrangement
