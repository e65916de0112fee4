#pragma once

#include <array>
#include <cstddef>
#include <span>

#include "gnomon/core/array.hpp"

namespace gnomon::triangulation {

enum class Vertex : Index {};
enum class Triangle : Index {};

/// Number 3t + k is the side of triangle t opposite its corner k. It has the triangle on its left.
enum class HalfEdge : Index {};

template <class Handle>
constexpr Index index(Handle handle) {
  return static_cast<Index>(handle);
}

constexpr Triangle triangle_of(HalfEdge edge) { return Triangle{index(edge) / 3}; }
constexpr HalfEdge side(Triangle triangle, Index corner) { return HalfEdge{3 * index(triangle) + corner}; }

/// What to add to side k to reach the next and the previous one. A table, because a condition compiles to a branch
/// that no processor can predict.
inline constexpr std::array<Index, 3> step_forward{1, 1, 0 - 2U};
inline constexpr std::array<Index, 3> step_back{2, 0 - 1U, 0 - 1U};

/// The following and the preceding side of the same triangle.
constexpr HalfEdge next(HalfEdge edge) { return HalfEdge{index(edge) + step_forward[index(edge) % 3]}; }
constexpr HalfEdge previous(HalfEdge edge) { return HalfEdge{index(edge) + step_back[index(edge) % 3]}; }

/// How triangles fit together, in two flat arrays that it borrows. It never sees a coordinate.
///
/// The surface is closed: each hull edge has a ghost triangle outside it, whose third corner is the infinite vertex.
/// The ghosts' finite sides form a ring that runs clockwise round the hull. Points on one line have only ghosts.
class Topology {
 public:
  using Triples = std::span<std::array<Index, 3>>;

  Topology(Triples corners, Triples twins, Vertex infinite)
      : corners_(corners.front().data()), twins_(twins.front().data()), infinite_(infinite) {}

  [[nodiscard]] Vertex infinite() const { return infinite_; }

  /// The corner opposite the edge.
  [[nodiscard]] Vertex apex(HalfEdge edge) const { return Vertex{corners_[index(edge)]}; }
  [[nodiscard]] Vertex from(HalfEdge edge) const { return apex(next(edge)); }
  [[nodiscard]] Vertex to(HalfEdge edge) const { return apex(previous(edge)); }
  [[nodiscard]] HalfEdge twin(HalfEdge edge) const { return HalfEdge{twins_[index(edge)]}; }

  [[nodiscard]] std::array<Vertex, 3> corners(Triangle triangle) const {
    const Index* const first = &corners_[3 * std::size_t{index(triangle)}];
    return {Vertex{first[0]}, Vertex{first[1]}, Vertex{first[2]}};
  }

  /// Which corner is the infinite vertex; 3 if the triangle is no ghost.
  [[nodiscard]] Index infinite_corner(Triangle triangle) const {
    const auto [a, b, c] = corners(triangle);
    if (a == infinite_) return 0;
    if (b == infinite_) return 1;
    return c == infinite_ ? 2 : 3;
  }
  [[nodiscard]] bool is_ghost(Triangle triangle) const { return infinite_corner(triangle) != 3; }

  /// Steps along the ring, from one ghost's finite side to another's.
  [[nodiscard]] HalfEdge ring_next(HalfEdge edge) const { return next(twin(next(edge))); }
  [[nodiscard]] HalfEdge ring_previous(HalfEdge edge) const { return previous(twin(previous(edge))); }

  void set_corners(Triangle triangle, Vertex a, Vertex b, Vertex c) {
    Index* const first = &corners_[3 * std::size_t{index(triangle)}];
    first[0] = index(a);
    first[1] = index(b);
    first[2] = index(c);
  }

  void set_twin(HalfEdge edge, HalfEdge twin) { twins_[index(edge)] = index(twin); }

  void link(HalfEdge a, HalfEdge b) {
    set_twin(a, b);
    set_twin(b, a);
  }

  /// Makes an unused triangle a ghost, and returns its finite side.
  HalfEdge make_ghost(Triangle triangle, Vertex from, Vertex to) {
    set_corners(triangle, infinite_, from, to);
    return side(triangle, 0);
  }

  /// Makes `second` follow `first` on the ring.
  void chain(HalfEdge first, HalfEdge second) { link(next(first), previous(second)); }

  /// Replaces a triangle by three round `vertex`: itself and two unused ones. The vertex is corner 0 of each.
  void split(Triangle triangle, Vertex vertex, Triangle second, Triangle third) {
    const auto [a, b, c] = corners(triangle);
    link(side(second, 0), twin(side(triangle, 1)));
    link(side(third, 0), twin(side(triangle, 2)));
    set_corners(triangle, vertex, b, c);
    set_corners(second, vertex, c, a);
    set_corners(third, vertex, a, b);
    link(side(triangle, 1), side(second, 2));
    link(side(second, 1), side(third, 2));
    link(side(third, 1), side(triangle, 2));
  }

  /// Turns (p, a, b) and (c, b, a), which share `edge` from a to b, into (p, a, c) and (p, c, b). Afterwards `edge`
  /// runs from a to c. Returns the second triangle, whose corner 0 is p.
  Triangle flip(HalfEdge edge) {
    const HalfEdge ba = twin(edge);
    flip(edge, next(edge), previous(edge), ba, apex(edge));
    return triangle_of(ba);
  }

  /// The same with fewer loads and divisions, given the edge from b to a, where p is corner 0 of its triangle. Returns
  /// the edges that face p afterwards.
  std::array<HalfEdge, 2> flip_towards(HalfEdge ba, Vertex p) {
    const HalfEdge ab = twin(ba);
    return flip(ab, HalfEdge{index(ab) + 1}, HalfEdge{index(ab) + 2}, ba, p);
  }

 private:
  std::array<HalfEdge, 2> flip(HalfEdge ab, HalfEdge bp, HalfEdge pa, HalfEdge ba, Vertex p) {
    const Triangle other = triangle_of(ba);
    const Vertex c = apex(ba);
    const HalfEdge beyond_ac = twin(next(ba));
    const HalfEdge beyond_cb = twin(previous(ba));
    const HalfEdge beyond_bp = twin(bp);
    set_corners(other, p, c, apex(pa));
    corners_[index(pa)] = index(c);
    link(ab, beyond_ac);
    link(side(other, 0), beyond_cb);
    link(side(other, 1), beyond_bp);
    link(side(other, 2), bp);
    return {beyond_ac, beyond_cb};
  }

  Index* corners_;
  Index* twins_;
  Vertex infinite_;
};

}  // namespace gnomon::triangulation
