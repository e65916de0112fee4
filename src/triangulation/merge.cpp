#include "triangulation/merge.hpp"

#include <functional>
#include <utility>

#include "exact/signs.hpp"

// The names picture a vertical cut, with the first patch on the left. A horizontal cut is the same picture turned.

namespace gnomon::triangulation {
namespace {

/// Sews the gap between two patches from the bottom up. Because of the ghosts both of its moves are flips: an edge that
/// is no longer Delaunay is flipped into the gap, and a ghost's infinite side is flipped into a rung across it.
class Seam {
 public:
  explicit Seam(Mesh& mesh) : mesh_(mesh), topology_(mesh.topology()) {}

  /// The ring's edge that leaves the first vertex in the order.
  template <class Order>
  [[nodiscard]] HalfEdge leaving_extreme(HalfEdge start, Axis axis, Order comes_first) const {
    const auto key = [&](HalfEdge edge) { return axis == Axis::x ? from(edge) : Point{from(edge).y, from(edge).x}; };
    HalfEdge best = start;
    Point best_key = key(start);
    for (HalfEdge edge = topology_.ring_next(start); edge != start; edge = topology_.ring_next(edge)) {
      if (comes_first(key(edge), best_key)) std::tie(best, best_key) = std::pair(edge, key(edge));
    }
    return best;
  }

  /// Joins the rings by their lower common tangent, and returns its upper side.
  HalfEdge bridge(HalfEdge leaves_left, HalfEdge leaves_right, Vertex spare) {
    HalfEdge enters_right = topology_.ring_previous(leaves_right);
    while (true) {
      if (sees(leaves_left, to(enters_right))) {
        leaves_left = topology_.ring_next(leaves_left);
      } else if (sees(enters_right, from(leaves_left))) {
        enters_right = topology_.ring_previous(enters_right);
      } else {
        break;
      }
    }
    const Vertex left = topology_.from(leaves_left);
    const Vertex right = topology_.to(enters_right);
    const HalfEdge upper = topology_.make_ghost(first_triangle_of(spare), left, right);
    const HalfEdge lower = topology_.make_ghost(second_triangle_of(spare), right, left);
    topology_.link(upper, lower);
    topology_.chain(topology_.ring_previous(leaves_left), upper);
    topology_.chain(upper, topology_.ring_next(enters_right));
    topology_.chain(enters_right, lower);
    topology_.chain(lower, leaves_left);
    return upper;
  }

  /// Adds rungs above `base` up to the upper common tangent, and returns that.
  HalfEdge climb(HalfEdge base) {
    while (true) {
      const Point* const left = left_candidate(base);
      const Point* const right = right_candidate(base);
      if (left == nullptr && right == nullptr) return base;
      if (left == nullptr || (right != nullptr && exact::is_inside_circle(from(base), to(base), *left, *right))) {
        base = side(topology_.flip(next(base)), 2);
      } else {
        topology_.flip(previous(base));
      }
    }
  }

 private:
  [[nodiscard]] const Point& from(HalfEdge edge) const { return mesh_[topology_.from(edge)]; }
  [[nodiscard]] const Point& to(HalfEdge edge) const { return mesh_[topology_.to(edge)]; }
  [[nodiscard]] bool sees(HalfEdge edge, const Point& p) const {
    return exact::orientation(from(edge), to(edge), p) > 0;
  }

  /// Whether the vertex behind a ring edge rules out the triangle of `base` and `tip`.
  [[nodiscard]] bool is_blocked(HalfEdge base, const Point& tip, HalfEdge edge) const {
    const Vertex behind = topology_.apex(topology_.twin(edge));
    return behind != topology_.infinite() && exact::is_inside_circle(from(base), to(base), tip, mesh_[behind]);
  }

  /// The left patch's best tip for a triangle on `base`, after removing the edges in its way; null if it has none.
  const Point* left_candidate(HalfEdge base) {
    HalfEdge edge = topology_.ring_previous(base);
    if (!sees(base, from(edge))) return nullptr;
    while (is_blocked(base, from(edge), edge)) edge = side(topology_.flip(edge), 0);
    return &from(edge);
  }

  const Point* right_candidate(HalfEdge base) {
    const HalfEdge edge = topology_.ring_next(base);
    if (!sees(base, to(edge))) return nullptr;
    while (is_blocked(base, to(edge), edge)) topology_.flip(edge);
    return &to(edge);
  }

  const Mesh& mesh_;
  Topology topology_;
};

}  // namespace

Patch merge(Mesh& mesh, Patch first, Patch second, Axis axis) {
  Seam seam(mesh);
  const HalfEdge leaves_left = seam.leaving_extreme(first.ring, axis, std::greater{});
  const HalfEdge leaves_right = seam.leaving_extreme(second.ring, axis, std::less{});
  return {seam.climb(seam.bridge(leaves_left, leaves_right, second.spare)), first.spare};
}

}  // namespace gnomon::triangulation
