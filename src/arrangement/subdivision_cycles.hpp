#pragma once

#include "gnomon/arrangement/subdivision.hpp"

// Walks round the boundaries and vertices of a subdivision, and the exact questions that take one such walk.

namespace gnomon::arrangement {

/// Calls `visit(half)` for each half-edge of a boundary, in order.
template <class Visit>
void walk_cycle(const Subdivision& subdivision, Index start, Visit visit) {
  visit(start);
  for (Index half = subdivision.next(start); half != start; half = subdivision.next(half)) visit(half);
}

/// The same for all boundaries of a face.
template <class Visit>
void walk_face(const Subdivision& subdivision, Index face, Visit visit) {
  if (face != Subdivision::outer_face) walk_cycle(subdivision, subdivision.outer_boundary(face), visit);
  for (const Index hole : subdivision.holes(face)) walk_cycle(subdivision, hole, visit);
}

/// The same for those that leave a vertex, counter-clockwise.
template <class Visit>
void walk_fan(const Subdivision& subdivision, Index vertex, Visit visit) {
  const Index start = subdivision.leaving(vertex);
  for (Index half = start; half != no_index;) {
    visit(half);
    half = Subdivision::twin(subdivision.previous(half));
    if (half == start) return;
  }
}

/// Whether a boundary runs round the outside of its edges, and not round its face.
bool is_hole(const Subdivision& subdivision, Index start);

/// Whether a boundary winds round a point that is not on it.
bool encloses(const Subdivision& subdivision, Index start, Point point);

/// Whether a point lies in a face, and on none of its edges and vertices.
bool is_strictly_inside(const Subdivision& subdivision, Index face, Point point);

/// The half-edge that leaves a vertex next clockwise from the direction of a point, or in that direction. `no_index` if
/// the vertex is isolated.
Index half_edge_before(const Subdivision& subdivision, Index vertex, Point towards);

}  // namespace gnomon::arrangement
