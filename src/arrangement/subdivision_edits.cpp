#include <fmt/core.h>

#include <algorithm>
#include <iterator>
#include <utility>

#include "arrangement/subdivision_cycles.hpp"
#include "arrangement/subdivision_guards.hpp"
#include "core/input_checks.hpp"
#include "exact/signs.hpp"
#include "gnomon/arrangement/subdivision.hpp"
#include "gnomon/core/error.hpp"

namespace gnomon {

using arrangement::require_exists;
using arrangement::walk_cycle;

/// The steps that edits are made of. They check nothing.
class Subdivision::Editor {
 public:
  explicit Editor(Subdivision& subdivision) : s_(subdivision) {}

  Index add_vertex(Point point, Vertex record) {
    s_.points_.push_back(point);
    s_.vertices_.push_back(record);
    return static_cast<Index>(s_.vertex_count() - 1);
  }

  /// Returns the half-edge from `from`. The two halves follow each other, as those of a lone edge do.
  Index add_edge(Index from, Index to, Index left, Index right, SourceRun sources) {
    require_at_most(s_.half_edges_.size() + 2, "half-edges");
    const auto half = static_cast<Index>(s_.half_edges_.size());
    s_.half_edges_.push_back({from, twin(half), twin(half), left});
    s_.half_edges_.push_back({to, half, half, right});
    s_.source_runs_.push_back(sources);
    return half;
  }

  /// Links the loose start of `half` into its origin's fan, just after `before`.
  void attach(Index half, Index before) {
    const Index vertex = s_.origin(half);
    if (before == no_index) {
      std::erase(s_.faces_[s_.face(half)].isolated_vertices, vertex);
      s_.vertices_[vertex].leaving = half;
    } else {
      link(s_.previous(before), half);
      link(twin(half), before);
    }
  }

  /// Undoes `attach`. Returns the half-edge that was before it, or `no_index`.
  Index detach(Index half) {
    const Index vertex = s_.origin(half);
    const Index before = s_.next(twin(half));
    if (before == half) {
      s_.vertices_[vertex] = {no_index, s_.face(half)};
      s_.faces_[s_.face(half)].isolated_vertices.push_back(vertex);
      return no_index;
    }
    link(s_.previous(half), before);
    link(twin(half), half);
    s_.vertices_[vertex].leaving = before;
    return before;
  }

  /// Puts the loose start of `half` where that of `old` is, which is left loose. Both must have the same faces.
  void take_place_of(Index half, Index old) {
    s_.half_edges_[half].origin = s_.origin(old);
    if (s_.next(twin(old)) != old) {
      attach(half, old);
      detach(old);
    }
    s_.vertices_[s_.origin(half)].leaving = half;
  }

  void link(Index half, Index next) {
    s_.half_edges_[half].next = next;
    s_.half_edges_[next].previous = half;
  }

  /// Takes from a face the half-edge that stands for each of its boundaries.
  std::vector<Index> take_boundaries(Index face) {
    std::vector<Index> starts = std::exchange(s_.faces_[face].holes, {});
    if (face != outer_face) starts.push_back(std::exchange(s_.faces_[face].outer_boundary, no_index));
    return starts;
  }

  /// Gives a face the boundaries through those half-edges, once each.
  void give_boundaries(Index face, std::span<const Index> starts) {
    for (const Index start : starts) set_face(start, no_index);
    for (const Index start : starts) {
      if (s_.face(start) != no_index) continue;
      set_face(start, face);
      if (arrangement::is_hole(s_, start)) {
        s_.faces_[face].holes.push_back(start);
      } else {
        s_.faces_[face].outer_boundary = start;
      }
    }
  }

  /// Makes a face of what the boundary through `rim` encloses. Those of `starts` that lie inside move there.
  void split_face(Index rim, std::vector<Index>& starts) {
    const Index old = s_.face(rim);
    const auto made = static_cast<Index>(s_.face_count());
    s_.faces_.emplace_back();
    // The boundaries along the new edge are known. No other touches the rim, so one vertex tells where it lies.
    set_face(rim, made);
    set_face(twin(rim), made);
    std::erase_if(starts, [&](Index start) { return s_.face(start) == made; });
    const auto is_outside = [&](Index vertex) { return !arrangement::encloses(s_, rim, s_.points_[vertex]); };
    std::vector<Index> inner = take_unless(starts, [&](Index start) { return is_outside(s_.origin(start)); });
    starts.push_back(twin(rim));
    inner.push_back(rim);
    give_boundaries(made, inner);
    give_vertices(made, take_unless(s_.faces_[old].isolated_vertices, is_outside));
  }

  void give_vertices(Index face, const std::vector<Index>& isolated) {
    for (const Index vertex : isolated) {
      s_.vertices_[vertex].face = face;
      s_.faces_[face].isolated_vertices.push_back(vertex);
    }
  }

  /// Lets `half` stand for its boundary if `old` does.
  void hand_over_boundary(Index old, Index half) {
    Face& face = s_.faces_[s_.face(old)];
    if (face.outer_boundary == old) face.outer_boundary = half;
    std::ranges::replace(face.holes, old, half);
  }

  SourceRun united_sources(Index edge, Index other) {
    if (std::ranges::equal(s_.sources(edge), s_.sources(other))) return s_.source_runs_[edge];
    std::vector<Index> united;
    std::ranges::set_union(s_.sources(edge), s_.sources(other), std::back_inserter(united));
    require_at_most(s_.sources_.size() + united.size(), "sources");
    const SourceRun run{static_cast<Index>(s_.sources_.size()), static_cast<Index>(united.size())};
    s_.sources_.insert(s_.sources_.end(), united.begin(), united.end());
    return run;
  }

  // Each of these three fills the place of what nothing refers to any more with the last of its kind.

  void erase_vertex(Index vertex) {
    const auto last = static_cast<Index>(s_.vertex_count() - 1);
    if (vertex != last) {
      arrangement::walk_fan(s_, last, [&](Index half) { s_.half_edges_[half].origin = vertex; });
      if (s_.leaving(last) == no_index)
        std::ranges::replace(s_.faces_[s_.face_at(last)].isolated_vertices, last, vertex);
      s_.points_[vertex] = s_.points_[last];
      s_.vertices_[vertex] = s_.vertices_[last];
    }
    s_.points_.pop_back();
    s_.vertices_.pop_back();
  }

  void erase_edge(Index edge) {
    const auto last = static_cast<Index>(s_.edge_count() - 1);
    if (edge != last) {
      move_half_edge(2 * last, 2 * edge);
      move_half_edge(2 * last + 1, 2 * edge + 1);
      s_.source_runs_[edge] = s_.source_runs_[last];
    }
    s_.half_edges_.resize(2 * last);
    s_.source_runs_.pop_back();
  }

  void erase_face(Index face) {
    const auto last = static_cast<Index>(s_.face_count() - 1);
    if (face != last) {
      arrangement::walk_face(s_, last, [&](Index half) { s_.half_edges_[half].face = face; });
      for (const Index vertex : s_.isolated_vertices(last)) s_.vertices_[vertex].face = face;
      s_.faces_[face] = std::move(s_.faces_[last]);
    }
    s_.faces_.pop_back();
  }

 private:
  template <class Stays>
  static std::vector<Index> take_unless(std::vector<Index>& items, Stays stays) {
    const auto others = std::ranges::partition(items, stays);
    std::vector<Index> taken(others.begin(), others.end());
    items.erase(others.begin(), others.end());
    return taken;
  }

  void set_face(Index start, Index face) {
    walk_cycle(s_, start, [&](Index half) { s_.half_edges_[half].face = face; });
  }

  void move_half_edge(Index old, Index half) {
    s_.half_edges_[half] = s_.half_edges_[old];
    link(s_.previous(half), half);
    link(half, s_.next(half));
    hand_over_boundary(old, half);
    if (s_.leaving(s_.origin(half)) == old) s_.vertices_[s_.origin(half)].leaving = half;
  }

  Subdivision& s_;
};

Index Subdivision::insert_vertex(Point point, std::optional<Index> face) {
  require_finite_arguments(point);
  if (face) require_exists(*face, face_count(), "face");
  const std::size_t end = face ? *face + 1 : face_count();
  for (Index around = face.value_or(0); around < end; ++around) {
    if (!arrangement::is_strictly_inside(*this, around, point)) continue;
    const Index vertex = Editor(*this).add_vertex(point, {no_index, around});
    faces_[around].isolated_vertices.push_back(vertex);
    return vertex;
  }
  const std::string place = face ? fmt::format("not strictly inside face {}", *face) : "on an edge or a vertex";
  throw InvalidInput(fmt::format("the point ({}, {}) is {}", point.x, point.y, place));
}

Index Subdivision::insert_edge(Index from, Index to) {
  require_exists(from, vertex_count(), "vertex");
  require_exists(to, vertex_count(), "vertex");
  if (from == to) throw InvalidInput(fmt::format("an edge cannot join vertex {} to itself", from));
  const Index before_start = arrangement::half_edge_before(*this, from, points_[to]);
  const Index before_end = arrangement::half_edge_before(*this, to, points_[from]);
  const Index around = before_start == no_index ? face_at(from) : face(before_start);
  arrangement::require_free_segment(*this, around, {points_[from], points_[to]});

  Editor editor(*this);
  const Index half = editor.add_edge(from, to, around, around, {0, 0});
  editor.attach(half, before_start);
  editor.attach(twin(half), before_end);
  bool closes_loop = true;
  walk_cycle(*this, half, [&](Index other) { closes_loop = closes_loop && other != twin(half); });
  std::vector<Index> starts = editor.take_boundaries(around);
  if (closes_loop) {
    editor.split_face(arrangement::is_hole(*this, half) ? twin(half) : half, starts);
  } else {
    starts.push_back(half);
  }
  editor.give_boundaries(around, starts);
  return half;
}

Index Subdivision::split_edge(Index edge, Point point) {
  require_exists(edge, edge_count(), "edge");
  require_finite_arguments(point);
  const Index half = 2 * edge;
  const auto [from, to] = segment(half);
  if (const int side = exact::orientation(from, to, point); side != 0) {
    const Index facing = side > 0 ? half : twin(half);
    arrangement::require_free_triangle(*this, face(facing), {segment(facing).from, segment(facing).to, point},
                                       std::array{origin(half), destination(half)});
  } else if (!exact::is_strictly_between(from, to, point)) {
    throw InvalidInput(fmt::format("the point ({}, {}) is not between the ends of edge {}", point.x, point.y, edge));
  }

  Editor editor(*this);
  const auto vertex = static_cast<Index>(vertex_count());
  const Index rest = editor.add_edge(vertex, destination(half), face(half), face(twin(half)), source_runs_[edge]);
  editor.add_vertex(point, {rest, no_index});
  editor.take_place_of(twin(rest), twin(half));
  half_edges_[twin(half)].origin = vertex;
  editor.attach(twin(half), rest);
  return vertex;
}

Index Subdivision::join_edges(Index vertex) {
  require_exists(vertex, vertex_count(), "vertex");
  const Array<Index> both = fan(vertex);
  if (both.size() != 2) throw InvalidInput(fmt::format("vertex {} has degree {}, not 2", vertex, both.size()));
  // The edge with the lower number stays, so erasing the other cannot renumber it.
  const Index back = std::min(both[0], both[1]);
  const Index onwards = std::max(both[0], both[1]);
  if (const int turn = exact::orientation(segment(back).to, points_[vertex], segment(onwards).to); turn != 0) {
    const Index out = turn > 0 ? onwards : back;
    const Index start = origin(previous(out));
    const Segment chord{segment(out).to, points_[start]};
    arrangement::require_free_triangle(*this, face(out), {points_[vertex], chord.from, chord.to},
                                       std::array{start, vertex, destination(out)});
    arrangement::require_free_segment(*this, face(out), chord);
  }

  Editor editor(*this);
  source_runs_[edge_of(back)] = editor.united_sources(edge_of(back), edge_of(onwards));
  editor.hand_over_boundary(onwards, twin(back));
  editor.hand_over_boundary(twin(onwards), back);
  editor.detach(back);
  editor.take_place_of(back, twin(onwards));
  editor.erase_edge(edge_of(onwards));
  editor.erase_vertex(vertex);
  return edge_of(back);
}

Index Subdivision::remove_edge(Index edge) {
  require_exists(edge, edge_count(), "edge");
  const Index half = 2 * edge;
  const Index kept = std::min(face(half), face(twin(half)));
  const Index lost = std::max(face(half), face(twin(half)));

  Editor editor(*this);
  std::vector<Index> starts = editor.take_boundaries(kept);
  if (lost != kept) {
    std::ranges::copy(editor.take_boundaries(lost), std::back_inserter(starts));
    editor.give_vertices(kept, faces_[lost].isolated_vertices);
  }
  starts.push_back(editor.detach(half));
  starts.push_back(editor.detach(twin(half)));
  std::erase_if(starts, [&](Index start) { return start == no_index || edge_of(start) == edge; });
  editor.give_boundaries(kept, starts);
  editor.erase_edge(edge);
  if (lost != kept) editor.erase_face(lost);
  return kept;
}

void Subdivision::remove_vertex(Index vertex) {
  require_exists(vertex, vertex_count(), "vertex");
  if (leaving(vertex) != no_index) {
    throw InvalidInput(fmt::format("vertex {} is not isolated: edge {} ends there", vertex, edge_of(leaving(vertex))));
  }
  std::erase(faces_[face_at(vertex)].isolated_vertices, vertex);
  Editor(*this).erase_vertex(vertex);
}

}  // namespace gnomon
