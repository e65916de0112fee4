#include "polygon/small_boolean.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>

#include "core/bits.hpp"
#include "core/box_math.hpp"
#include "core/geometry_types.hpp"
#include "exact/crossing.hpp"
#include "exact/side_table.hpp"

// Where two simple rings cross in general position, a result's boundary runs along one ring to the next crossing and
// changes to the other there (Weiler and Atherton 1977). The table's margin makes the rounded result valid unchecked.

namespace gnomon::polygon {
namespace {

constexpr std::size_t max_edges = exact::SideTable::capacity;

/// A set of crossings fits a word, and the arrays have room for two more edges' worth.
constexpr std::size_t most_crossings_taken = 64;
constexpr std::size_t max_crossings = most_crossings_taken + 2 * max_edges;

using Bits = std::uint64_t;
constexpr Bits bit(std::size_t i) { return Bits{1} << i; }

/// Twice the signed area. The table's margin keeps it far above its rounding error, for an input ring or a shell.
double signed_area(std::span<const Point> ring) {
  double sum = 0;
  const Point origin = ring.front();
  for (std::size_t i = 2; i + 1 < ring.size(); ++i) {
    sum += (ring[i - 1].x - origin.x) * (ring[i].y - origin.y) - (ring[i - 1].y - origin.y) * (ring[i].x - origin.x);
  }
  return sum;
}

/// Two counter-clockwise rings, 0 and 1, with their vertices and edges in one numbering.
class RingPair {
 public:
  /// False if the pair is not one for this method.
  bool prepare(std::span<const Point> first, std::span<const Point> second) {
    table_.size = 0;
    add_ring(0, first);
    add_ring(1, second);
    Box box = box_of(first);
    extend(box, box_of(second));
    if (!table_.fill(box) || !find_crossings()) return false;
    order_crossings(0);
    order_crossings(1);
    return true;
  }

  void add_result(Boolean boolean, GeometryBuilder& builder) {
    point_count_ = ring_count_ = 0;
    if (crossing_count_ == 0) {
      add_uncrossed(boolean, builder);
      return;
    }
    // Each of the regions "in the first only", "in the second only" and "in both" or "in either" is traced on its own.
    if (keeps(boolean, 0b11)) {
      const bool is_union = keeps(boolean, 0b01);
      trace({.inside = {!is_union, !is_union}, .forwards = {true, true}});
      if (is_union) {
        add_polygon_with_holes(builder);
        return;
      }
    } else {
      trace({.inside = {false, true}, .forwards = {true, false}});
      if (keeps(boolean, 0b10)) trace({.inside = {true, false}, .forwards = {false, true}});
    }
    add_shells(builder);
  }

 private:
  struct Crossing {
    Point point;
    std::array<std::uint8_t, 2> edges;   ///< Of each ring.
    std::array<std::uint8_t, 2> places;  ///< In each ring's order.
    bool first_enters;                   ///< Otherwise the second ring enters the first.
  };

  /// For each ring, which of its stretches bound a region, and which way they run round it.
  struct Route {
    std::array<bool, 2> inside;
    std::array<bool, 2> forwards;
  };

  [[nodiscard]] Point vertex(std::size_t i) const { return {table_.x[i], table_.y[i]}; }
  [[nodiscard]] Segment edge(std::size_t i) const { return {vertex(i), vertex(after_[i])}; }
  [[nodiscard]] Bits edges_of(std::size_t ring) const { return bit(starts_[ring + 1]) - bit(starts_[ring]); }

  void add_ring(std::size_t ring, std::span<const Point> points) {
    const std::size_t first = table_.size;
    const std::size_t count = points.size() - 1;
    const std::ptrdiff_t step = signed_area(points) > 0 ? 1 : -1;
    const Point* point = step > 0 ? &points.front() : &points.back();
    for (std::size_t i = first, before = first + count - 1; i < first + count; before = i++, point += step) {
      table_.add(point[0], point[step], before);
      after_[before] = static_cast<std::uint8_t>(i);
      before_[i] = static_cast<std::uint8_t>(before);
    }
    starts_[ring + 1] = table_.size;
  }

  /// Two edges cross if each has its ends on both sides of the other.
  bool find_crossings() {
    const std::size_t middle = starts_[1];
    const std::size_t end = starts_[2];
    const Bits lasts = bit(middle - 1) | bit(end - 1);
    std::array<Bits, max_edges> crossed;  // NOLINT(*-member-init): written before it is read
    Bits self_crossed = 0;
    for (std::size_t i = 0; i < end; ++i) {
      const Bits starts = table_.on_left[i];
      const Bits ends = (starts >> 1U & ~lasts) | (starts & 1U) << (middle - 1) | (starts >> middle & 1U) << (end - 1);
      const Bits adjoining = table_.own_edges[i] | table_.own_edges[after_[i]];
      crossed[i] = (starts ^ ends) & (table_.left_of[i] ^ table_.left_of[after_[i]]) & ~adjoining;
      self_crossed |= crossed[i] & edges_of(static_cast<std::size_t>(i >= middle));
    }
    if (self_crossed != 0) return false;

    // Two edges' sets go in one word, which halves the mispredicted ends of loops.
    crossed[middle] = 0;
    crossing_count_ = 0;
    for (std::size_t i = 0; i < middle && crossing_count_ <= most_crossings_taken; i += 2) {
      for_each_bit(crossed[i] | crossed[i + 1] << max_edges,
                   [&](std::size_t k) { add_crossing(i + k / max_edges, k % max_edges); });
    }
    return crossing_count_ <= most_crossings_taken;
  }

  void add_crossing(std::size_t i, std::size_t j) {
    crossings_[crossing_count_++] = {.point = exact::crossing(edge(i), edge(j)),
                                     .edges = {static_cast<std::uint8_t>(i), static_cast<std::uint8_t>(j)},
                                     .places = {},
                                     .first_enters = (table_.left_of[i] & bit(j)) == 0};
  }

  /// Counts the crossings before each, which for so few beats a sort's branches. The margin keeps the rounded points
  /// apart along an edge's longer axis, and rounding keeps their order.
  void order_crossings(std::size_t ring) {
    std::array<double, max_crossings> along;  // NOLINT(*-member-init): written before it is read
    std::array<int, max_crossings> edges;     // NOLINT(*-member-init)
    const std::size_t count = crossing_count_;
    for (std::size_t c = 0; c < count; ++c) {
      const std::size_t i = crossings_[c].edges[ring];
      const std::array way{table_.way_x[i], table_.way_y[i]};
      const auto axis = static_cast<std::size_t>(std::abs(way[1]) > std::abs(way[0]));
      along[c] = std::copysign(1.0, way[axis]) * std::array{crossings_[c].point.x, crossings_[c].point.y}[axis];
      edges[c] = static_cast<int>(i);
    }
    for (std::size_t c = 0; c < count; ++c) {
      std::size_t place = 0;
      for (std::size_t other = 0; other < count; ++other)
        place += static_cast<std::size_t>(edges[other] < edges[c] + int{along[other] < along[c]});
      crossings_[c].places[ring] = static_cast<std::uint8_t>(place);
      orders_[ring][place] = static_cast<std::uint8_t>(c);
    }
  }

  /// Adds a crossing and the vertices after it on a ring, and returns the next crossing.
  std::size_t follow(std::size_t from, std::size_t ring, bool forwards) {
    const Crossing& start = crossings_[from];
    const std::size_t place = start.places[ring];
    const bool wraps = place == (forwards ? crossing_count_ - 1 : 0);
    const std::size_t to = orders_[ring][wraps ? crossing_count_ - 1 - place : (forwards ? place + 1 : place - 1)];
    const std::size_t first = start.edges[ring];
    const std::size_t last = crossings_[to].edges[ring];
    std::size_t count = (wraps ? starts_[ring + 1] - starts_[ring] : 0) + (forwards ? last - first : first - last);
    points_[point_count_++] = start.point;
    const auto& step = forwards ? after_ : before_;
    for (std::size_t v = forwards ? after_[first] : first; count > 0; --count, v = step[v])
      points_[point_count_++] = vertex(v);
    return to;
  }

  void trace(Route route) {
    // Forwards from where it enters, a ring is inside the other.
    const bool starts_where_first_enters = route.inside[0] == route.forwards[0];
    Bits unused = 0;
    for (std::size_t c = 0; c < crossing_count_; ++c)
      unused |= Bits{crossings_[c].first_enters == starts_where_first_enters} << c;
    while (unused != 0) {
      const std::size_t begin = point_count_;
      for (auto c = static_cast<std::size_t>(std::countr_zero(unused)); (unused & bit(c)) != 0;) {
        unused &= ~bit(c);
        c = follow(follow(c, 0, route.forwards[0]), 1, route.forwards[1]);
      }
      close_ring(begin);
    }
  }

  void close_ring(std::size_t begin) {
    points_[point_count_++] = points_[begin];
    rings_[ring_count_++] = std::span(points_).subspan(begin, point_count_ - begin);
  }

  void copy_ring(std::size_t ring, bool forwards) {
    const std::size_t begin = point_count_;
    std::size_t v = starts_[ring];
    for (std::size_t i = starts_[ring]; i < starts_[ring + 1]; ++i, v = forwards ? after_[v] : before_[v])
      points_[point_count_++] = vertex(v);
    close_ring(begin);
  }

  /// By the edges that a ray to the right meets.
  [[nodiscard]] bool is_inside_other(std::size_t ring) const {
    const std::size_t v = starts_[ring];
    bool is_inside = false;
    for (std::size_t i = starts_[1 - ring]; i < starts_[2 - ring]; ++i) {
      const bool ends_above = table_.y[after_[i]] > table_.y[v];
      const bool is_left = (table_.left_of[v] & bit(i)) != 0;
      is_inside ^= (table_.y[i] > table_.y[v]) != ends_above && is_left == ends_above;
    }
    return is_inside;
  }

  void add_uncrossed(Boolean boolean, GeometryBuilder& builder) {
    bool has_hole = false;
    for (std::size_t ring = 0; ring < 2; ++ring) {
      const unsigned around = is_inside_other(ring) ? 2U >> ring : 0;
      const bool keeps_inside = keeps(boolean, around | 1U << ring);
      if (keeps_inside == keeps(boolean, around)) continue;
      copy_ring(ring, keeps_inside);
      has_hole = has_hole || !keeps_inside;
    }
    if (has_hole) {
      add_polygon_with_holes(builder);
    } else {
      add_shells(builder);
    }
  }

  void add_polygon_with_holes(GeometryBuilder& builder) {
    const std::span rings = std::span(rings_).first(ring_count_);
    if (rings.size() > 1) std::swap(rings.front(), *std::ranges::max_element(rings, {}, signed_area));
    builder.begin(GeometryType::polygon);
    for (const std::span<const Point> ring : rings) {
      builder.add_vertices({ring});
      builder.end_path();
    }
    builder.end();
  }

  void add_shells(GeometryBuilder& builder) const {
    if (ring_count_ != 1) builder.begin(narrowest_type(ring_count_, 0, 0, GeometryType::polygon));
    for (const std::span<const Point> ring : std::span(rings_).first(ring_count_)) {
      builder.begin(GeometryType::polygon);
      builder.add_vertices({ring});
      builder.end();
    }
    if (ring_count_ != 1) builder.end();
  }

  exact::SideTable table_;
  std::array<std::size_t, 3> starts_{};
  std::array<std::uint8_t, max_edges> after_{};
  std::array<std::uint8_t, max_edges> before_{};
  std::array<Crossing, max_crossings> crossings_{};
  std::array<std::array<std::uint8_t, max_crossings>, 2> orders_{};
  std::size_t crossing_count_ = 0;

  // A symmetric difference has each vertex once, each crossing twice, and a ring for at most each crossing.
  std::array<Point, max_edges + 3 * max_crossings> points_{};
  std::array<std::span<const Point>, max_crossings> rings_{};
  std::size_t point_count_ = 0;
  std::size_t ring_count_ = 0;
};

}  // namespace

bool try_small_boolean(Boolean boolean, std::span<const Point> first, std::span<const Point> second,
                       GeometryBuilder& builder) {
  if (first.size() < 4 || second.size() < 4 || first.size() + second.size() - 2 > max_edges) return false;
  // Kept, because clearing its arrays would take a tenth of the time.
  thread_local RingPair kept;
  RingPair& pair = kept;
  if (!pair.prepare(first, second)) return false;
  pair.add_result(boolean, builder);
  return true;
}

}  // namespace gnomon::polygon
