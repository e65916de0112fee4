#include "arrangement/arrangement.hpp"

#include <algorithm>
#include <bit>
#include <cstring>
#include <utility>

#include "core/parallel.hpp"
#include "exact/signs.hpp"

namespace gnomon::arrangement {
namespace {

/// Equal points hash alike, whatever the signs of their zeros. The high bits are the good ones.
std::uint64_t hash_of(Point p) {
  const auto mix = [](std::uint64_t bits) { return (bits ^ (bits >> 32U)) * 0x9e3779b97f4a7c15U; };
  return mix(mix(std::bit_cast<std::uint64_t>(p.x + 0.0)) + std::bit_cast<std::uint64_t>(p.y + 0.0));
}

/// Counter-clockwise, from just after straight down.
bool comes_first(const Segment& a, const Segment& b) {
  const bool a_is_rightwards = a.from < a.to;
  return a_is_rightwards != (b.from < b.to) ? a_is_rightwards : exact::turn(a, b) > 0;
}

}  // namespace

void Arrangement::build(const NodedPaths& paths, const Context& context) {
  paths_ = &paths;
  const auto report = [&](double done) {
    if (paths.points.size() > Chunks::default_step) checkpoint(context, "linking", done);
  };
  find_nodes();
  report(0.25);
  find_edges();
  report(0.5);
  link_round_nodes();
  report(0.75);
  find_extremes();
  find_faces(context);
}

Segment Arrangement::direction(HalfEdge half) const {
  const Stretch along = stretch(edge_of(half));
  if (is_forwards(half)) return paths_->line(along.first);
  const Segment line = paths_->line(along.last - 1);
  return {line.to, line.from};
}

void Arrangement::find_nodes() {
  const NodedPaths& paths = *paths_;
  node_list_.resize(paths.points.size() + 1);
  std::size_t count = 0;
  for (Index v = 0; v < paths.points.size(); ++v) {
    node_list_[count] = v;
    count += paths.is_node[v];
  }
  node_list_.resize(count);

  slots_.assign(std::bit_ceil(count + count / 2 + 2), no_index);
  const int shift = std::countl_zero(slots_.size()) + 1;
  vertex_nodes_.resize(paths.points.size());
  node_vertices_.clear();
  for (const Index v : node_list_) {
    const auto is_same = [&](Index w) {
      return paths.points[w] == paths.points[v] && (!paths.has_exact_crossings() || paths.compare(v, w) == 0);
    };
    std::size_t slot = hash_of(paths.points[v]) >> static_cast<unsigned>(shift);
    while (slots_[slot] != no_index && !is_same(slots_[slot])) slot = (slot + 1) & (slots_.size() - 1);
    if (slots_[slot] == no_index) {
      slots_[slot] = v;
      vertex_nodes_[v] = static_cast<Index>(node_vertices_.size());
      node_vertices_.push_back(v);
    } else {
      vertex_nodes_[v] = vertex_nodes_[slots_[slot]];
    }
  }
}

void Arrangement::find_edges() {
  stretches_.clear();
  origins_.clear();
  earlier_straight_.clear();
  pieces_.clear();
  piece_offsets_.assign(1, 0);
  straight_.assign(node_count(), {});
  std::size_t i = 0;
  for (Index path = 0; path < paths_->size(); ++path, ++i) {
    for (; node_list_[i] < paths_->last(path); ++i) {
      const Index first = node_list_[i];
      const Index last = node_list_[i + 1];
      const bool is_lone_point = last == first + 1 && node_at(first) == node_at(last);
      if (!is_lone_point) pieces_.push_back({path, find_or_add_edge(first, last)});
    }
    piece_offsets_.push_back(static_cast<Index>(pieces_.size()));
  }
  edge_pieces_.assign(edge_count(), pieces_.size(), [&](Index piece) { return edge_of(pieces_[piece].half); });
}

/// Only a stretch of one segment can repeat, as every vertex of an overlap is a node. It is looked for from the end
/// with fewer of them, which over a planar graph adds up to linear time (Chiba and Nishizeki 1985).
HalfEdge Arrangement::find_or_add_edge(Index first, Index last) {
  const std::array ends{node_at(first), node_at(last)};
  const bool is_straight = last == first + 1;
  if (is_straight) {
    const Index side = straight_[ends[1]].count < straight_[ends[0]].count ? 1 : 0;
    for (Index half = straight_[ends[side]].latest; half != no_index; half = earlier_straight_[half]) {
      if (to(HalfEdge{half}) == ends[1 - side]) return HalfEdge{half ^ side};
    }
  }
  const HalfEdge added = forwards(static_cast<Index>(edge_count()));
  stretches_.push_back({first, last});
  for (const Index node : ends) {
    const auto half = static_cast<Index>(origins_.size());
    origins_.push_back(node);
    earlier_straight_.push_back(is_straight ? std::exchange(straight_[node].latest, half) : no_index);
    straight_[node].count += static_cast<Index>(is_straight);
  }
  return added;
}

void Arrangement::link_round_nodes() {
  leaving_.assign(node_count(), origins_.size(), [&](Index half) { return origins_[half]; });
  nexts_.resize(origins_.size());
  for (Index node = 0; node < node_count(); ++node) {
    const std::span<Index> fan = leaving_[node];
    if (fan.empty()) continue;
    if (fan.size() > 2) {
      std::ranges::sort(
          fan, [&](Index a, Index b) { return a != b && comes_first(direction(HalfEdge{a}), direction(HalfEdge{b})); });
    }
    Index clockwise = fan.back();
    for (const Index half : fan) nexts_[half ^ 1U] = HalfEdge{std::exchange(clockwise, half)};
  }
}

/// Leaves one extreme for each connected part, the least first. None is a crossing, which has a segment on both sides.
void Arrangement::find_extremes() {
  parts_.reset(node_count());
  for (Index edge = 0; edge < edge_count(); ++edge) parts_.unite(from(forwards(edge)), to(forwards(edge)));
  extremes_.assign(node_count(), {no_index, no_index});
  const Point* const points = paths_->points.data();
  for (Index edge = 0; edge < edge_count(); ++edge) {
    Extreme& least = extremes_[parts_.find(from(forwards(edge)))];
    if (least.vertex == no_index) least = {stretch(edge).first, edge};
    for (Index v = stretch(edge).first; v <= stretch(edge).last; ++v) {
      if (points[v].x <= points[least.vertex].x && paths_->compare(v, least.vertex) < 0) least = {v, edge};
    }
  }
  for (Index node = 0; node < node_count(); ++node) {
    if (leaving_[node].empty()) extremes_[node].vertex = vertex_of(node);
  }
  std::erase_if(extremes_, [](Extreme extreme) { return extreme.vertex == no_index; });
  std::ranges::sort(extremes_, {}, [&](Extreme extreme) { return points[extreme.vertex]; });
}

HalfEdge Arrangement::outside_of(Extreme extreme) const {
  const Index v = extreme.vertex;
  if (paths_->is_node[v] != 0) {
    const auto is_lower = [&](Index a, Index b) {
      return exact::turn(direction(HalfEdge{a}), direction(HalfEdge{b})) > 0;
    };
    return HalfEdge{*std::ranges::max_element(leaving(node_at(v)), is_lower)};
  }
  const bool turns_left = exact::turn(paths_->line(v - 1), paths_->line(v)) > 0;
  return turns_left ? twin(forwards(extreme.edge)) : forwards(extreme.edge);
}

void Arrangement::set_face(HalfEdge start, Index face) {
  faces_[index(start)] = face;
  for (HalfEdge half = next(start); half != start; half = next(half)) faces_[index(half)] = face;
}

/// Each cycle but the outside of a connected part bounds a face of its own. An outside belongs to the face above the
/// segment that lies just below its least vertex, and that segment's part comes earlier in the order.
void Arrangement::find_faces(const Context& context) {
  faces_.assign(origins_.size(), no_index);
  queries_.clear();
  for (const Extreme extreme : extremes_) {
    if (extreme.edge != no_index) set_face(outside_of(extreme), outer_face);
    queries_.push_back(paths_->points[extreme.vertex]);
  }
  Index count = outer_face + 1;
  for (Index half = 0; half < faces_.size(); ++half) {
    if (faces_[half] == no_index) set_face(HalfEdge{half}, count++);
  }

  node_faces_.assign(node_count(), outer_face);
  if (extremes_.size() > 1) {
    below_.start(*paths_, queries_);
    for (Index edge = 0; edge < edge_count(); ++edge) below_.add(edge, stretch(edge).first, stretch(edge).last);
    const std::span<const SegmentsBelow::Hit> hits = below_.finish(context);
    for (std::size_t i = 0; i < hits.size(); ++i) {
      if (hits[i].edge == no_index) continue;
      const Index around = face(hits[i].runs_rightwards ? forwards(hits[i].edge) : twin(forwards(hits[i].edge)));
      if (extremes_[i].edge == no_index) {
        node_faces_[node_at(extremes_[i].vertex)] = around;
      } else {
        set_face(outside_of(extremes_[i]), around);
      }
    }
  }
  for (std::size_t half = 0; half < faces_.size(); ++half) node_faces_[origins_[half]] = faces_[half];
  face_sides_.assign(count, faces_.size(), [&](Index half) { return faces_[half]; });
}

}  // namespace gnomon::arrangement
