#pragma once

#include <vector>

#include "core/indexed_points.hpp"
#include "gnomon/core/context.hpp"
#include "gnomon/triangulation/triangulation.hpp"
#include "triangulation/topology.hpp"

namespace gnomon::triangulation {

/// A closed surface on m vertices and the infinite one has 2m - 2 triangles. So each vertex brings two triangles' worth
/// of storage, threads that work on different vertices need no allocator, and one vertex's pair is left over.
constexpr Triangle first_triangle_of(Vertex vertex) { return Triangle{2 * index(vertex)}; }
constexpr Triangle second_triangle_of(Vertex vertex) { return Triangle{2 * index(vertex) + 1}; }

/// A triangulation of some of a mesh's vertices, at least two of them distinct.
struct Patch {
  HalfEdge ring;  ///< The finite side of one of its ghosts.
  Vertex spare;   ///< The vertex whose two triangles are unused.
};

/// A vertex that was left out because it equals another. Its two triangles are unused.
struct Duplicate {
  Vertex left_out;
  Vertex kept;
};

/// A triangulation while it is built. Its vertices are the input's points in an order of its own, and after them the
/// infinite vertex. That one is NaN, so every filter is unsure about a ghost and fast loops need no test for them.
struct Mesh {
  /// The half-edges of that many vertices still fit an `Index`.
  static constexpr std::size_t max_vertices = no_index / 6;

  /// Storage for at least one vertex, with nothing in it yet.
  explicit Mesh(std::size_t vertex_count);

  [[nodiscard]] std::size_t size() const { return ids.size(); }
  [[nodiscard]] const Point& operator[](Vertex vertex) const { return points[index(vertex)]; }
  IndexedPoints vertices() { return {std::span(points).first(size()), ids}; }
  Topology topology() { return {corners, twins, Vertex{static_cast<Index>(size())}}; }

  /// Asks for the memory that inserting the vertex will write to.
  void prefetch(Vertex vertex) const {
    __builtin_prefetch(&points[index(vertex)]);
    __builtin_prefetch(&corners[index(second_triangle_of(vertex))], 1);
    __builtin_prefetch(&twins[index(second_triangle_of(vertex))], 1);
  }

  /// Marks a vertex's triangles as unused: all their corners are infinite. Their side 0 leads to `near`, for walks that
  /// start from them.
  void leave_unused(Vertex vertex, Triangle near);

  Array<Point> points;
  Array<Index> ids;  ///< Each vertex's position in the input.
  Array<std::array<Index, 3>> corners;
  Array<std::array<Index, 3>> twins;
};

/// Turns a mesh of all of `input` into the public result, in the same storage: without ghosts and unused triangles,
/// and in the input's numbering.
Triangulation finish(Mesh mesh, Patch whole, std::span<const Duplicate> duplicates, std::span<const Point> input,
                     const Context& context);

}  // namespace gnomon::triangulation
