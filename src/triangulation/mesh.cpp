#include "triangulation/mesh.hpp"

#include <limits>
#include <numeric>
#include <utility>

#include "core/parallel.hpp"

namespace gnomon::triangulation {
namespace {

constexpr HalfEdge no_edge{no_index};

/// The hull's edges as their ghosts see them, counter-clockwise from the one that ends at the least vertex.
Array<HalfEdge> hull_edges(const Mesh& mesh, const Topology& topology, HalfEdge start) {
  Array<HalfEdge> ring{start};
  for (HalfEdge edge = topology.ring_previous(start); edge != start; edge = topology.ring_previous(edge)) {
    ring.push_back(edge);
  }
  std::ranges::rotate(ring, std::ranges::min_element(ring, {}, [&](HalfEdge edge) { return mesh[topology.to(edge)]; }));
  return ring;
}

/// Fills the holes among the first `count` triangles with the real triangles that lie after them.
void close_holes(Topology topology, std::span<const Triangle> holes, Index count) {
  Index last = count;
  for (const Triangle hole : holes) {
    if (index(hole) >= count) continue;
    while (topology.is_ghost(Triangle{last})) ++last;
    const Triangle moved{last++};
    const auto [a, b, c] = topology.corners(moved);
    topology.set_corners(hole, a, b, c);
    for (Index k = 0; k < 3; ++k) {
      const HalfEdge twin = topology.twin(side(moved, k));
      topology.set_twin(side(hole, k), twin);
      if (twin != no_edge) topology.set_twin(twin, side(hole, k));
    }
  }
}

void drop_ghosts(Mesh& mesh, std::span<const HalfEdge> ring, Vertex spare, std::span<const Duplicate> duplicates) {
  Topology topology = mesh.topology();
  Array<Triangle> holes{first_triangle_of(spare), second_triangle_of(spare)};
  holes.reserve(2 + ring.size() + 2 * duplicates.size());
  for (const HalfEdge edge : ring) {
    if (topology.twin(edge) != no_edge) topology.set_twin(topology.twin(edge), no_edge);
    holes.push_back(triangle_of(edge));
  }
  for (const Duplicate& duplicate : duplicates) {
    holes.push_back(first_triangle_of(duplicate.left_out));
    holes.push_back(second_triangle_of(duplicate.left_out));
  }
  const std::size_t count = mesh.corners.size() - holes.size();
  close_holes(topology, holes, static_cast<Index>(count));
  mesh.corners.resize(count);
  mesh.twins.resize(count);
}

/// Corners become positions in the input, and twins become triangles.
void renumber(Mesh& mesh, const Context& context) {
  parallel_chunks(context, "numbering", {mesh.corners.size()}, [&](std::size_t begin, std::size_t end) {
    for (Index& corner : std::span(mesh.corners[begin].data(), 3 * (end - begin))) corner = mesh.ids[corner];
    for (Index& twin : std::span(mesh.twins[begin].data(), 3 * (end - begin)))
      twin = twin == no_index ? no_index : twin / 3;
  });
}

/// Points and ids become the input's points and their representatives.
void restore_input(Mesh& mesh, std::span<const Duplicate> duplicates, std::span<const Point> input,
                   const Context& context) {
  Array<std::array<Index, 2>> repeats;
  repeats.reserve(duplicates.size());
  for (const auto [left_out, kept] : duplicates) repeats.push_back({mesh.ids[index(left_out)], mesh.ids[index(kept)]});
  mesh.points.resize(input.size());
  parallel_chunks(context, "copying", {input.size()}, [&](std::size_t begin, std::size_t end) {
    const IndexedPoints chunk = mesh.vertices().slice(begin, end);
    std::ranges::copy(input.subspan(begin, end - begin), chunk.points.begin());
    std::iota(chunk.ids.begin(), chunk.ids.end(), static_cast<Index>(begin));
  });
  for (const auto [repeat, first] : repeats) mesh.ids[repeat] = first;
}

}  // namespace

Mesh::Mesh(std::size_t vertex_count)
    : points(vertex_count + 1), ids(vertex_count), corners(2 * vertex_count), twins(2 * vertex_count) {
  points.back() = {std::numeric_limits<double>::quiet_NaN(), std::numeric_limits<double>::quiet_NaN()};
}

void Mesh::leave_unused(Vertex vertex, Triangle near) {
  Topology surface = topology();
  for (const Triangle triangle : {first_triangle_of(vertex), second_triangle_of(vertex)}) {
    surface.set_twin(surface.make_ghost(triangle, surface.infinite(), surface.infinite()), side(near, 0));
  }
}

Triangulation finish(Mesh mesh, Patch whole, std::span<const Duplicate> duplicates, std::span<const Point> input,
                     const Context& context) {
  const Topology topology = mesh.topology();
  const Array<HalfEdge> ring = hull_edges(mesh, topology, whole.ring);
  const bool is_flat = topology.is_ghost(triangle_of(topology.twin(whole.ring)));
  // On a line the ring runs there and back.
  Array<Index> hull(is_flat ? ring.size() / 2 + 1 : ring.size());
  for (std::size_t i = 0; i < hull.size(); ++i) hull[i] = mesh.ids[index(topology.to(ring[i]))];

  drop_ghosts(mesh, ring, whole.spare, duplicates);
  renumber(mesh, context);
  restore_input(mesh, duplicates, input, context);
  if (mesh.corners.size() < input.size() / 2) {
    mesh.corners.shrink_to_fit();
    mesh.twins.shrink_to_fit();
  }
  return {.points = std::move(mesh.points),
          .triangles = std::move(mesh.corners),
          .neighbors = std::move(mesh.twins),
          .representative = std::move(mesh.ids),
          .hull = std::move(hull),
          .dimension = is_flat ? 1 : 2};
}

}  // namespace gnomon::triangulation
