#pragma once

#include "gnomon/arrangement/subdivision.hpp"

// Two other classic ways to move through a `Subdivision`. Each move takes O(1).

namespace gnomon {

/// The record of the winged-edge structure (Baumgart 1975) for an edge e, as seen along half-edge 2e. The four wings
/// are the edges after and before it on a walk round each of its faces, with that face on the left.
struct WingedEdge {
  Index origin;
  Index destination;
  Index left_face;
  Index right_face;
  Index left_next;
  Index left_previous;
  Index right_next;
  Index right_previous;
};

inline WingedEdge winged_edge(const Subdivision& subdivision, Index edge) {
  const Index left = 2 * edge;
  const Index right = Subdivision::twin(left);
  return {.origin = subdivision.origin(left),
          .destination = subdivision.origin(right),
          .left_face = subdivision.face(left),
          .right_face = subdivision.face(right),
          .left_next = Subdivision::edge_of(subdivision.next(left)),
          .left_previous = Subdivision::edge_of(subdivision.previous(left)),
          .right_next = Subdivision::edge_of(subdivision.next(right)),
          .right_previous = Subdivision::edge_of(subdivision.previous(right))};
}

/// A directed edge of a subdivision or of its dual, with the moves of the quad-edge structure (Guibas and Stolfi 1985).
///
/// In the dual, faces and vertices change roles. A face with holes has one ring of dual edges for each of its
/// boundaries. A quad-edge borrows its subdivision.
class QuadEdge {
 public:
  /// The half-edge itself; or with `is_dual`, the dual edge that crosses it from right to left.
  QuadEdge(const Subdivision& subdivision, Index half_edge, bool is_dual = false)
      : subdivision_(&subdivision), half_edge_(half_edge), is_dual_(is_dual) {}

  [[nodiscard]] Index half_edge() const { return half_edge_; }
  [[nodiscard]] bool is_dual() const { return is_dual_; }

  /// Vertices, or in the dual faces.
  [[nodiscard]] Index origin() const {
    return is_dual_ ? subdivision_->face(Subdivision::twin(half_edge_)) : subdivision_->origin(half_edge_);
  }
  [[nodiscard]] Index destination() const { return sym().origin(); }

  /// Faces, or in the dual vertices.
  [[nodiscard]] Index left() const { return inverse_rot().origin(); }
  [[nodiscard]] Index right() const { return rot().origin(); }

  /// Turned counter-clockwise by a quarter, a half and three quarters.
  [[nodiscard]] QuadEdge rot() const {
    return {*subdivision_, is_dual_ ? Subdivision::twin(half_edge_) : half_edge_, !is_dual_};
  }
  [[nodiscard]] QuadEdge sym() const { return {*subdivision_, Subdivision::twin(half_edge_), is_dual_}; }
  [[nodiscard]] QuadEdge inverse_rot() const { return rot().sym(); }

  /// The next edge counter-clockwise with the same origin, destination, left or right.
  [[nodiscard]] QuadEdge onext() const {
    const Index reverse =
        is_dual_ ? subdivision_->next(Subdivision::twin(half_edge_)) : subdivision_->previous(half_edge_);
    return {*subdivision_, Subdivision::twin(reverse), is_dual_};
  }
  [[nodiscard]] QuadEdge dnext() const { return sym().onext().sym(); }
  [[nodiscard]] QuadEdge lnext() const { return inverse_rot().onext().rot(); }
  [[nodiscard]] QuadEdge rnext() const { return rot().onext().inverse_rot(); }

  /// The same clockwise.
  [[nodiscard]] QuadEdge oprev() const { return rot().onext().rot(); }
  [[nodiscard]] QuadEdge dprev() const { return inverse_rot().onext().inverse_rot(); }
  [[nodiscard]] QuadEdge lprev() const { return onext().sym(); }
  [[nodiscard]] QuadEdge rprev() const { return sym().onext(); }

  friend bool operator==(const QuadEdge&, const QuadEdge&) = default;

 private:
  const Subdivision* subdivision_;
  Index half_edge_;
  bool is_dual_;
};

}  // namespace gnomon
