#include "triangulation/insertion.hpp"

#include <bit>
#include <utility>

#include "core/lexicographic_sort.hpp"
#include "exact/batch.hpp"
#include "exact/signs.hpp"

// Inserting one point is a chain of decisions, each waiting for the one before and none predictable. So many blocks are
// built in step, one point into each at a time. Their questions are independent, go through the vector filter together,
// and are sorted into "done" and "go on" by arithmetic instead of branches.

namespace gnomon::triangulation {
namespace {

using exact::TriangleBatch;

constexpr std::size_t max_lanes = TriangleBatch::capacity / 2;

/// The order in which a block's vertices are inserted: the odd multiples of a stride that halves each round. Like
/// `brio_order` each round doubles the density everywhere, but it needs no second sort, and the vertex one stride back
/// is near and already there.
class Lane {
 public:
  Lane(Index begin, Index end)
      : begin_(begin), end_(end), stride_(std::bit_floor(end - begin - 1)), next_(begin + stride_) {}

  [[nodiscard]] bool is_done() const { return stride_ == 0; }
  [[nodiscard]] Vertex vertex() const { return Vertex{next_}; }
  [[nodiscard]] Vertex near() const { return Vertex{next_ - stride_}; }

  void advance() {
    next_ += 2 * stride_;
    if (next_ < end_) return;
    stride_ /= 2;
    next_ = begin_ + stride_;
  }

 private:
  Index begin_;
  Index end_;
  Index stride_;
  Index next_;
};

/// A vertex on its way to a triangle whose circle holds it.
struct Walk {
  Vertex vertex;
  Triangle triangle;
};

class Inserter {
 public:
  Inserter(Mesh& mesh, std::vector<Duplicate>& duplicates)
      : mesh_(mesh), topology_(mesh.topology()), duplicates_(duplicates) {}

  /// Gives a block its first triangle and a lane; or all its edges, if it lies on one line.
  void start(Index begin, Index end) {
    const Point& first = mesh_.points[begin];
    const Index second = find(begin, end, [&](const Point& p) { return p != first; });
    const Index third =
        find(second, end, [&](const Point& p) { return exact::orientation(first, mesh_.points[second], p) != 0; });
    if (third == end) {
      link_line(begin, end);
      return;
    }
    Lane lane(begin, end);
    const Vertex b = lane.vertex();
    lane.advance();
    const Vertex c = lane.vertex();
    lane.advance();
    swap_vertices(index(b), second);
    swap_vertices(index(c), third == index(b) ? second : third);
    const HalfEdge edge = add_edge(Vertex{begin}, b);
    mesh_.leave_unused(Vertex{begin}, triangle_of(edge));
    const HalfEdge facing = exact::orientation(first, mesh_[b], mesh_[c]) > 0 ? edge : topology_.twin(edge);
    topology_.split(triangle_of(facing), c, first_triangle_of(c), second_triangle_of(c));
    if (!lane.is_done()) lanes_.push_back(lane);
    if (lanes_.size() == max_lanes) run();
  }

  /// Inserts the rest of every started block.
  void run() {
    while (!lanes_.empty()) {
      for (std::size_t i = 0; i < lanes_.size(); ++i) {
        walking_[i] = {lanes_[i].vertex(), first_triangle_of(lanes_[i].near())};
        lanes_[i].advance();
      }
      restore_delaunay(split(walk(lanes_.size())));
      std::erase_if(lanes_, [](const Lane& lane) { return lane.is_done(); });
    }
  }

  [[nodiscard]] Patch patch_of(Index begin) const {
    Triangle triangle = first_triangle_of(Vertex{begin});
    while (!topology_.is_ghost(triangle) || is_unused(triangle)) triangle = Triangle{index(triangle) + 1};
    return {side(triangle, topology_.infinite_corner(triangle)), Vertex{begin}};
  }

 private:
  template <class Test>
  [[nodiscard]] Index find(Index begin, Index end, Test test) const {
    while (begin < end && !test(mesh_.points[begin])) ++begin;
    return begin;
  }

  void swap_vertices(Index a, Index b) {
    std::swap(mesh_.points[a], mesh_.points[b]);
    std::swap(mesh_.ids[a], mesh_.ids[b]);
  }

  [[nodiscard]] bool is_unused(Triangle triangle) const {
    const auto [a, b, c] = topology_.corners(triangle);
    return a == b;
  }

  /// A surface of one edge and its two ghosts, in the storage of `to`.
  HalfEdge add_edge(Vertex from, Vertex to) {
    const HalfEdge there = topology_.make_ghost(first_triangle_of(to), from, to);
    const HalfEdge back = topology_.make_ghost(second_triangle_of(to), to, from);
    topology_.link(there, back);
    topology_.chain(there, back);
    topology_.chain(back, there);
    return there;
  }

  void link_line(Index begin, Index end) {
    const IndexedPoints block = mesh_.vertices().slice(begin, end);
    PointBuffer sorted(block.size());
    lexicographic_sort({block.points, block.ids}, sorted.view());
    sorted.view().copy_to(block);
    Vertex last{begin};
    mesh_.leave_unused(last, {});
    for (Index i = begin + 1; i < end; ++i) {
      if (mesh_.points[i] == mesh_[last]) {
        leave_out(Vertex{i}, last, {});
        continue;
      }
      const HalfEdge there = add_edge(last, Vertex{i});
      if (index(last) != begin) {
        topology_.chain(side(first_triangle_of(last), 0), there);
        topology_.chain(topology_.twin(there), side(second_triangle_of(last), 0));
      }
      last = Vertex{i};
    }
  }

  void leave_out(Vertex vertex, Vertex equal, Triangle near) {
    if (mesh_.ids[index(vertex)] < mesh_.ids[index(equal)]) swap_vertices(index(vertex), index(equal));
    duplicates_.push_back({vertex, equal});
    mesh_.leave_unused(vertex, near);
  }

  void ask(std::size_t i, Triangle triangle, Vertex vertex) {
    const auto [a, b, c] = topology_.corners(triangle);
    const Point* const points = mesh_.points.data();
    batch_.a[i] = points[index(a)];
    batch_.b[i] = points[index(b)];
    batch_.c[i] = points[index(c)];
    batch_.p[i] = points[index(vertex)];
  }

  /// Exactly whether the triangle's circle holds p, which is none of its corners. A ghost's circle is the open
  /// half-plane beyond its finite side, with that side.
  [[nodiscard]] bool circle_holds(Triangle triangle, const Point& p) const {
    if (const Index corner = topology_.infinite_corner(triangle); corner != 3) {
      const Point& from = mesh_[topology_.from(side(triangle, corner))];
      const Point& to = mesh_[topology_.to(side(triangle, corner))];
      const int turn = exact::orientation(from, to, p);
      return turn != 0 ? turn > 0 : exact::is_strictly_between(from, to, p);
    }
    const auto [a, b, c] = topology_.corners(triangle);
    return exact::is_inside_circle(mesh_[a], mesh_[b], mesh_[c], p);
  }

  /// One step of a walk, exactly. None if the vertex turns out to be a duplicate.
  [[gnu::noinline]] std::optional<TriangleBatch::Answer> exact_step(Walk walk) {
    if (is_unused(walk.triangle)) return TriangleBatch::beyond_side;
    const Point& p = mesh_[walk.vertex];
    const std::array<Vertex, 3> corners = topology_.corners(walk.triangle);
    for (const Vertex corner : corners) {
      if (mesh_[corner] != p) continue;
      leave_out(walk.vertex, corner, walk.triangle);
      return std::nullopt;
    }
    if (circle_holds(walk.triangle, p)) return TriangleBatch::in_circle;
    if (const Index corner = topology_.infinite_corner(walk.triangle); corner != 3)
      return TriangleBatch::beyond_side + corner;
    // Outside the circle is outside the triangle, so p is beyond one of the sides.
    if (exact::orientation(mesh_[corners[1]], mesh_[corners[2]], p) < 0) return TriangleBatch::beyond_side;
    return TriangleBatch::beyond_side + (exact::orientation(mesh_[corners[2]], mesh_[corners[0]], p) < 0 ? 1 : 2);
  }

  /// Walks each vertex to a triangle whose circle holds it; in a Delaunay triangulation such a walk never loops
  /// (Edelsbrunner 1990). Returns how many arrived, which is all but the duplicates.
  std::size_t walk(std::size_t count) {
    std::size_t arrived = 0;
    while (count > 0) {
      for (std::size_t i = 0; i < count; ++i) ask(i, walking_[i].triangle, walking_[i].vertex);
      batch_.filter_circles_and_sides(count);
      std::size_t going = 0;
      for (std::size_t i = 0; i < count; ++i) {
        const Walk walk = walking_[i];
        TriangleBatch::Answer answer = batch_.answers[i];
        if (answer == TriangleBatch::unsure) [[unlikely]] {
          const std::optional<TriangleBatch::Answer> exact = exact_step(walk);
          if (!exact) continue;
          answer = *exact;
        }
        const bool is_there = answer == TriangleBatch::in_circle;
        const HalfEdge exit = side(walk.triangle, static_cast<Index>(answer) % TriangleBatch::beyond_side);
        arrived_[arrived] = walk;
        arrived += static_cast<std::size_t>(is_there);
        walking_[going] = {walk.vertex, triangle_of(topology_.twin(exit))};
        going += static_cast<std::size_t>(!is_there);
      }
      count = going;
    }
    return arrived;
  }

  /// The triangle need not contain the vertex: the triangles whose circles hold it form a tree, and the flips that
  /// follow replace that tree by the same fan whichever of them is its root. Returns the number of suspects.
  std::size_t split(std::size_t count) {
    for (std::size_t i = 0; i < count; ++i) {
      const auto [vertex, triangle] = arrived_[i];
      topology_.split(triangle, vertex, first_triangle_of(vertex), second_triangle_of(vertex));
      suspects_[3 * i] = triangle;
      suspects_[3 * i + 1] = first_triangle_of(vertex);
      suspects_[3 * i + 2] = second_triangle_of(vertex);
    }
    return 3 * count;
  }

  [[nodiscard]] Triangle across_base(Triangle triangle) const { return triangle_of(topology_.twin(side(triangle, 0))); }

  /// A suspect has a new vertex as corner 0, and its base is yet to be tested. No two suspects face the same doomed
  /// triangle, because those form a tree; so one flip never outdates another's answer.
  void restore_delaunay(std::size_t pending) {
    std::array<Triangle, TriangleBatch::capacity + 1> illegal;  // NOLINT(*-member-init): written before it is read
    while (pending > 0) {
      const std::size_t count = std::min(pending, TriangleBatch::capacity);
      pending -= count;
      if (suspects_.size() < pending + 2 * count) suspects_.resize(2 * (pending + count));
      Triangle* const tested = &suspects_[pending];
      for (std::size_t i = 0; i < count; ++i) ask(i, across_base(tested[i]), topology_.apex(side(tested[i], 0)));
      batch_.filter_circles(count);

      std::size_t flips = 0;
      for (std::size_t i = 0; i < count; ++i) {
        auto holds = static_cast<std::size_t>(batch_.answers[i] == TriangleBatch::in_circle);
        if (batch_.answers[i] == TriangleBatch::unsure) [[unlikely]] {
          holds = static_cast<std::size_t>(circle_holds(across_base(tested[i]), batch_.p[i]));
        }
        illegal[flips] = tested[i];
        flips += holds;
      }
      for (std::size_t i = 0; i < flips; ++i) {
        tested[2 * i] = illegal[i];
        tested[2 * i + 1] = topology_.flip_base(illegal[i]);
      }
      pending += 2 * flips;
    }
  }

  TriangleBatch batch_;
  Mesh& mesh_;
  Topology topology_;
  std::vector<Duplicate>& duplicates_;
  std::vector<Lane> lanes_;
  std::array<Walk, max_lanes> walking_{};
  std::array<Walk, max_lanes + 1> arrived_{};
  Array<Triangle> suspects_ = Array<Triangle>(3 * max_lanes);
};

}  // namespace

std::vector<std::optional<Patch>> triangulate_blocks(Mesh& mesh, std::span<const Index> offsets,
                                                     std::vector<Duplicate>& duplicates) {
  std::vector<std::optional<Patch>> patches(offsets.size() - 1);
  const auto has_points = [&](std::size_t block) { return offsets[block] < offsets[block + 1]; };
  Inserter inserter(mesh, duplicates);
  for (std::size_t block = 0; block < patches.size(); ++block) {
    if (has_points(block)) inserter.start(offsets[block], offsets[block + 1]);
  }
  inserter.run();
  for (std::size_t block = 0; block < patches.size(); ++block) {
    if (has_points(block)) patches[block] = inserter.patch_of(offsets[block]);
  }
  return patches;
}

}  // namespace gnomon::triangulation
