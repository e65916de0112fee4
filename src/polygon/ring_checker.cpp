#include "polygon/ring_checker.hpp"

#include <algorithm>
#include <numeric>

namespace gnomon::polygon {

using arrangement::Contacts;
using arrangement::HalfEdge;

std::optional<Defect> RingChecker::check(Views<Part> polygons, const Context& context) {
  if (const auto found = gather(polygons); found || rings_.empty()) return found;
  const Contacts& contacts = finder_.find_until_crossing(paths_, context);
  if (!contacts.crossings.empty()) {
    const auto [first, second, place] = contacts.crossings.front();
    return clash(place, path_of_vertex(first), path_of_vertex(second));
  }
  const auto closes_first_ring = [&](Index vertex) { return vertex == 0 || vertex == paths_.last(0); };
  if (rings_.size() == 1 && contacts.touches.empty() && std::ranges::all_of(contacts.vertices, closes_first_ring))
    return std::nullopt;

  if (const auto found = find_double_touch(contacts)) return found;
  arrange(contacts, context);
  if (const auto found = find_shared_edge()) return found;
  if (const auto found = find_self_touch()) return found;
  if (const auto found = find_crossing_at_node()) return found;
  if (const auto found = find_bad_nesting()) return found;
  return find_loop_of_touches();
}

std::optional<Defect> RingChecker::gather(Views<Part> polygons) {
  paths_.clear();
  rings_.clear();
  for (Index part = 0; part < polygons.size(); ++part) {
    const Views<Path> rings = polygons[part].paths;
    const auto shell = static_cast<Index>(rings_.size());
    for (Index position = 0; position < rings.size(); ++position) {
      const std::span<const Point> ring = rings[position].points;
      if (ring.empty()) continue;
      if (position > 0 && rings_.size() == shell)
        return Defect{DefectReason::hole_outside_shell, ring[0], part, position};
      paths_.add(ring);
      if (paths_[rings_.size()].size() < 4) return Defect{DefectReason::too_few_points, ring[0], part, position};
      rings_.push_back({part, position, shell});
    }
  }
  return std::nullopt;
}

Index RingChecker::path_of_vertex(Index vertex) const {
  return static_cast<Index>(std::ranges::upper_bound(paths_.offsets, vertex) - paths_.offsets.begin() - 1);
}

Index RingChecker::path_along(Index half) const {
  return graph_.pieces()[graph_.pieces_on(edge_of(HalfEdge{half})).front()].path;
}

Point RingChecker::place_of(Index node) const { return graph_.paths().points[graph_.vertex_of(node)]; }

Defect RingChecker::defect(DefectReason reason, Point place, Index path) const {
  return {reason, place, rings_[path].part, rings_[path].position};
}

Defect RingChecker::clash(Point place, Index path, Index other) const {
  if (path == other) return defect(DefectReason::self_intersection, place, path);
  const bool is_one_polygon = rings_[path].part == rings_[other].part;
  return defect(is_one_polygon ? DefectReason::rings_cross : DefectReason::parts_overlap, place, std::max(path, other));
}

/// Two segments with a vertex inside both cross or overlap there.
std::optional<Defect> RingChecker::find_double_touch(const Contacts& contacts) {
  Array<Index>& touched = marks_;
  touched.assign(contacts.touches.empty() ? 0 : paths_.points.size(), no_index);
  for (const auto [segment, vertex] : contacts.touches) {
    if (touched[vertex] != no_index && touched[vertex] != segment)
      return clash(paths_.points[vertex], path_of_vertex(segment), path_of_vertex(touched[vertex]));
    touched[vertex] = segment;
  }
  return std::nullopt;
}

/// Unless a vertex lies inside a segment the rings are noded already, and need no second search.
void RingChecker::arrange(const Contacts& contacts, const Context& context) {
  if (!contacts.touches.empty()) {
    graph_.build(noder_.node(paths_, {.is_exact = true}, context), context);
    return;
  }
  paths_.sources.resize(paths_.points.size());
  std::iota(paths_.sources.begin(), paths_.sources.end(), Index{0});
  paths_.is_node.assign(paths_.points.size(), 0);
  for (const Index vertex : contacts.vertices) paths_.is_node[vertex] = 1;
  for (Index path = 0; path < paths_.size(); ++path)
    paths_.is_node[paths_.first(path)] = paths_.is_node[paths_.last(path)] = 1;
  graph_.build(paths_, context);
}

std::optional<Defect> RingChecker::find_shared_edge() const {
  for (Index edge = 0; edge < graph_.edge_count(); ++edge) {
    const std::span<const Index> pieces = graph_.pieces_on(edge);
    if (pieces.size() < 2) continue;
    return clash(place_of(graph_.to(arrangement::forwards(edge))), graph_.pieces()[pieces[0]].path,
                 graph_.pieces()[pieces[1]].path);
  }
  return std::nullopt;
}

std::optional<Defect> RingChecker::find_self_touch() {
  Array<Index>& last_visitors = marks_;
  last_visitors.assign(graph_.node_count(), no_index);
  for (const auto [path, half] : graph_.pieces()) {
    const Index node = graph_.from(half);
    if (last_visitors[node] == path) return clash(place_of(node), path, path);
    last_visitors[node] = path;
  }
  return std::nullopt;
}

/// Each ring leaves a node twice. They only touch there if these pairs nest round it like brackets.
std::optional<Defect> RingChecker::find_crossing_at_node() {
  Array<Index>& opened_at = marks_;
  opened_at.assign(rings_.size(), no_index);
  open_rings_.clear();
  for (Index node = 0; node < graph_.node_count(); ++node) {
    for (const Index half : graph_.leaving(node)) {
      const Index path = path_along(half);
      if (opened_at[path] != node) {
        opened_at[path] = node;
        open_rings_.push_back(path);
      } else if (open_rings_.back() == path) {
        open_rings_.pop_back();
      } else {
        return clash(place_of(node), path, open_rings_.back());
      }
    }
  }
  return std::nullopt;
}

/// As no rings cross, those round a face form a stack. A shell may not lie directly in a shell, and a hole must lie
/// directly in its own.
std::optional<Defect> RingChecker::find_bad_nesting() {
  Array<Index>& depths = marks_;  // For each shell: 1 inside it, and 2 more for each of its holes round the face.
  depths.assign(rings_.size(), 0);
  open_rings_.assign(1, no_index);
  std::optional<Defect> found;
  const auto note = [&](DefectReason reason, Index path) {
    // A misplaced hole can make parts seem to overlap, so it ranks first.
    if (!found || reason < found->reason) found = defect(reason, paths_[path].front(), path);
  };
  const auto step_over = [&](Index path, int /*change*/) {
    const Index shell = rings_[path].shell;
    const Index around = open_rings_.back();
    const Index weight = path == shell ? 1 : 2;
    if (around == path) {
      open_rings_.pop_back();
      depths[shell] -= weight;
      return;
    }
    if (path == shell) {
      if (around != no_index && rings_[around].shell == around) note(DefectReason::parts_overlap, path);
    } else if (depths[shell] != 1) {
      note(depths[shell] % 2 == 0 ? DefectReason::hole_outside_shell : DefectReason::nested_holes, path);
    }
    open_rings_.push_back(path);
    depths[shell] += weight;
  };
  walk_.run(graph_, step_over, [](Index /*face*/) {});
  return found;
}

/// A polygon falls apart exactly if its rings and the points where they touch form a cycle.
std::optional<Defect> RingChecker::find_loop_of_touches() {
  Array<Index>& last_visitors = marks_;
  last_visitors.assign(graph_.node_count(), no_index);
  touching_.reset(rings_.size());
  for (const auto [path, half] : graph_.pieces()) {
    const Index node = graph_.from(half);
    const Index other = last_visitors[node];
    if (other != no_index && rings_[other].part == rings_[path].part && !touching_.unite(path, other))
      return defect(DefectReason::disconnected_interior, place_of(node), path);
    last_visitors[node] = path;
  }
  return std::nullopt;
}

}  // namespace gnomon::polygon
