#include "support/subdivision_checker.hpp"

#include <algorithm>
#include <vector>

#include "core/disjoint_sets.hpp"
#include "support/plane_oracle.hpp"
#include "support/point_sets.hpp"

namespace gnomon::test {
namespace {

testing::AssertionResult fault(const char* what) { return testing::AssertionFailure() << what; }

/// Whether the direction to q is in a later half of the turn from straight down than that to p, or later in the same.
bool is_further_round(Point center, Point p, Point q) {
  return (center < p) != (center < q) ? center < p : oracle::side(center, p, q) > 0;
}

testing::AssertionResult has_right_links(const Subdivision& s) {
  std::vector<std::vector<Index>> fans(s.vertex_count());
  for (Index half = 0; half < 2 * s.edge_count(); ++half) {
    if (s.origin(half) >= s.vertex_count() || s.face(half) >= s.face_count()) return fault("a number is out of range");
    fans[s.origin(half)].push_back(half);
  }
  for (Index vertex = 0; vertex < s.vertex_count(); ++vertex) {
    std::vector<Index>& fan = fans[vertex];
    if (fan.empty() ? s.leaving(vertex) != no_index : std::ranges::count(fan, s.leaving(vertex)) != 1)
      return fault("a vertex names a wrong half-edge");
    std::ranges::sort(
        fan, [&](Index a, Index b) { return is_further_round(s.points()[vertex], s.segment(a).to, s.segment(b).to); });
    for (std::size_t i = 0; i < fan.size(); ++i) {
      const Index arriving = Subdivision::twin(fan[(i + 1) % fan.size()]);
      if (s.next(arriving) != fan[i] || s.previous(fan[i]) != arriving) return fault("a fan is out of order");
      if (s.face(arriving) != s.face(fan[i])) return fault("a boundary changes its face");
    }
  }
  return testing::AssertionSuccess();
}

/// The rings of a subdivision's boundaries, and which face a vertex lies in by their winding numbers alone.
class Rings {
 public:
  explicit Rings(const Subdivision& subdivision) : s_(subdivision), parts_(subdivision.vertex_count()) {
    for (Index edge = 0; edge < s_.edge_count(); ++edge) parts_.unite(s_.origin(2 * edge), s_.destination(2 * edge));
    for (Index face = 1; face < s_.face_count(); ++face) shells_.push_back(ring(s_.outer_boundary(face)));
  }

  [[nodiscard]] Points ring(Index start) const {
    Points points{s_.segment(start).from};
    for (const Index half : s_.cycle(start)) points.push_back(s_.segment(half).to);
    return points;
  }

  /// The face of the smallest outer boundary round the vertex's connected part.
  Index face_round(Index vertex) {
    Index found = Subdivision::outer_face;
    for (Index face = 1; face < s_.face_count(); ++face) {
      const Point p = s_.points()[vertex];
      if (parts_.find(s_.origin(s_.outer_boundary(face))) == parts_.find(vertex)) continue;
      if (oracle::winding_number(shells_[face - 1], {p, p}) == 0) continue;
      if (found == 0 || oracle::signed_area(shells_[face - 1]) < oracle::signed_area(shells_[found - 1])) found = face;
    }
    return found;
  }

 private:
  const Subdivision& s_;
  DisjointSets parts_;
  std::vector<Points> shells_;
};

testing::AssertionResult has_right_faces(const Subdivision& s) {
  Rings rings(s);
  std::vector<int> half_edge_listings(2 * s.edge_count());
  std::vector<int> vertex_listings(s.vertex_count());
  const auto bounds = [&](Index face, Index start, bool is_outer) {
    for (const Index half : s.cycle(start)) ++half_edge_listings[half];
    return s.face(start) == face && (oracle::signed_area(rings.ring(start)) > 0) == is_outer;
  };
  for (Index face = 0; face < s.face_count(); ++face) {
    const Index outer = s.outer_boundary(face);
    if (face == 0 ? outer != no_index : !bounds(face, outer, true)) return fault("an outer boundary is wrong");
    for (const Index hole : s.holes(face)) {
      if (!bounds(face, hole, false) || rings.face_round(s.origin(hole)) != face) return fault("a hole is wrong");
    }
    for (const Index vertex : s.isolated_vertices(face)) {
      ++vertex_listings.at(vertex);
      if (s.face_at(vertex) != face || rings.face_round(vertex) != face) return fault("a vertex is in a wrong face");
    }
  }
  for (Index vertex = 0; vertex < s.vertex_count(); ++vertex) {
    if (vertex_listings[vertex] != int{s.leaving(vertex) == no_index}) return fault("a vertex is listed wrongly");
  }
  if (std::ranges::any_of(half_edge_listings, [](int count) { return count != 1; }))
    return fault("a boundary is not listed once");
  return testing::AssertionSuccess();
}

}  // namespace

testing::AssertionResult is_planar_graph(std::span<const Point> vertices, std::span<const Segment> edges) {
  if (sorted_distinct({vertices.begin(), vertices.end()}).size() != vertices.size()) return fault("a vertex repeats");
  for (std::size_t i = 0; i < edges.size(); ++i) {
    const auto [from, to] = edges[i];
    if (from == to) return fault("an edge has no length");
    for (const Point p : vertices) {
      if (p != from && p != to && oracle::is_on(edges[i], p)) return fault("a vertex lies inside an edge");
    }
    for (const Segment& other : edges.first(i)) {
      if (other == edges[i] || other == Segment{to, from}) return fault("an edge repeats");
      if (oracle::cross(edges[i], other)) return fault("edges cross");
    }
  }
  return testing::AssertionSuccess();
}

testing::AssertionResult is_subdivision(const Subdivision& subdivision) {
  if (auto verdict = has_right_links(subdivision); !verdict) return verdict;
  std::vector<Segment> edges(subdivision.edge_count());
  for (Index edge = 0; edge < edges.size(); ++edge) edges[edge] = subdivision.segment(2 * edge);
  if (auto verdict = is_planar_graph(subdivision.points(), edges); !verdict) return verdict;
  return has_right_faces(subdivision);
}

}  // namespace gnomon::test
