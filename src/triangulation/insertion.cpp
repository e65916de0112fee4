#include "triangulation/insertion.hpp"

#include <bit>
#include <utility>

#include "core/bits.hpp"
#include "core/lexicographic_sort.hpp"
#include "exact/batch.hpp"
#include "exact/signs.hpp"

// Inserting one point is a chain of decisions, each waiting for the one before and none predictable. So many blocks are
// built in step, one point into each at a time. Their questions are independent, go through the vector filter together,
// and come back as sets of bits instead of branches.

namespace gnomon::triangulation {
namespace {

using exact::TriangleBatch;

/// As many as keep the first tests after a split, three for each lane, within one batch.
constexpr std::size_t max_lanes = TriangleBatch::capacity / 3;

/// The order in which a block's vertices are inserted: the odd multiples of a stride that halves each round. Like
/// `brio_order` each round doubles the density everywhere, but it needs no second sort, and the vertex inserted last is
/// near and still a corner of its own triangles.
class Lane {
 public:
  Lane(Index begin, Index end)
      : begin_(begin), end_(end), stride_(std::bit_floor(end - begin - 1)), next_(begin + stride_) {}

  [[nodiscard]] bool is_done() const { return stride_ == 0; }
  [[nodiscard]] Vertex vertex() const { return Vertex{next_}; }
  [[nodiscard]] Vertex near() const { return Vertex{near_}; }

  void advance() {
    near_ = next_;
    next_ += 2 * stride_;
    if (next_ < end_) return;
    stride_ /= 2;
    near_ = begin_;
    next_ = begin_ + stride_;
  }

 private:
  Index begin_;
  Index end_;
  Index stride_;
  Index next_;
  Index near_ = begin_;
};

/// A vertex on its way to a triangle whose circle holds it.
struct Walk {
  Vertex vertex;
  Triangle triangle;
};

/// An edge that faces a new vertex from the triangle behind it, whose circle is yet to be tested.
struct Suspect {
  HalfEdge edge;
  Vertex vertex;
};

class Inserter {
 public:
  Inserter(Mesh& mesh, double lattice_step, std::vector<Duplicate>& duplicates)
      : mesh_(mesh), topology_(mesh.topology()), lattice_step_(lattice_step), duplicates_(duplicates) {}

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
    while (lanes_.size() == max_lanes) step();
  }

  /// Inserts the rest of every started block.
  void run() {
    while (!lanes_.empty()) step();
  }

  [[nodiscard]] Patch patch_of(Index begin) const {
    Triangle triangle = first_triangle_of(Vertex{begin});
    while (!topology_.is_ghost(triangle) || is_unused(triangle)) triangle = Triangle{index(triangle) + 1};
    return {side(triangle, topology_.infinite_corner(triangle)), Vertex{begin}};
  }

 private:
  /// Inserts one vertex into each lane's block.
  void step() {
    bool is_any_done = false;
    for (std::size_t i = 0; i < lanes_.size(); ++i) {
      walking_[i] = {lanes_[i].vertex(), first_triangle_of(lanes_[i].near())};
      lanes_[i].advance();
      mesh_.prefetch(lanes_[i].vertex());
      is_any_done |= lanes_[i].is_done();
    }
    restore_delaunay(split(walk(lanes_.size())));
    if (is_any_done) std::erase_if(lanes_, [](const Lane& lane) { return lane.is_done(); });
  }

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
    batch_.a[i] = points_[index(a)];
    batch_.b[i] = points_[index(b)];
    batch_.c[i] = points_[index(c)];
    batch_.p[i] = points_[index(vertex)];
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

  /// Whether the vertex equals a corner of its triangle, in which case it is left out.
  bool drop_if_duplicate(Walk walk) {
    for (const Vertex corner : topology_.corners(walk.triangle)) {
      if (mesh_[corner] != mesh_[walk.vertex]) continue;
      leave_out(walk.vertex, corner, walk.triangle);
      return true;
    }
    return false;
  }

  /// The side through which to leave a triangle, exactly; none if its circle holds p.
  [[nodiscard]] std::optional<Index> exit_towards(Triangle triangle, const Point& p) const {
    if (is_unused(triangle)) return 0;
    if (circle_holds(triangle, p)) return std::nullopt;
    if (const Index corner = topology_.infinite_corner(triangle); corner != 3) return corner;
    // Outside the circle is outside the triangle, so p is beyond one of the sides.
    const auto [a, b, c] = topology_.corners(triangle);
    if (exact::orientation(mesh_[b], mesh_[c], p) < 0) return 0;
    return exact::orientation(mesh_[c], mesh_[a], p) < 0 ? 1 : 2;
  }

  /// Walks each vertex to a triangle whose circle holds it; in a Delaunay triangulation such a walk never loops
  /// (Edelsbrunner 1990). Returns how many arrived, which is all but the duplicates.
  std::size_t walk(std::size_t count) {
    std::size_t arrived = 0;
    while (count > 0) {
      for (std::size_t i = 0; i < count; ++i) ask(i, walking_[i].triangle, walking_[i].vertex);
      const TriangleBatch::Answers answers = batch_.filter_circles_and_sides(count);
      std::uint64_t there = answers.inside;
      std::uint64_t dropped = 0;
      for_each_bit(answers.open, [&](std::size_t i) {
        if (drop_if_duplicate(walking_[i])) {
          dropped |= std::uint64_t{1} << i;
        } else if (const std::optional<Index> exit = exit_towards(walking_[i].triangle, batch_.p[i])) {
          batch_.exits[i] = *exit;
        } else {
          there |= std::uint64_t{1} << i;
        }
      });
      for_each_bit(there, [&](std::size_t i) { arrived_[arrived++] = walking_[i]; });
      const std::uint64_t going = ((std::uint64_t{1} << count) - 1) & ~(there | dropped);
      count = 0;
      for_each_bit(going, [&](std::size_t i) {
        const HalfEdge exit = side(walking_[i].triangle, static_cast<Index>(batch_.exits[i]));
        walking_[count++] = {walking_[i].vertex, triangle_of(topology_.twin(exit))};
      });
    }
    return arrived;
  }

  /// The triangle need not contain the vertex: the triangles whose circles hold it form a tree, and the flips that
  /// follow replace that tree by the same fan whichever of them is its root. Returns the number of suspects.
  std::size_t split(std::size_t count) {
    for (std::size_t i = 0; i < count; ++i) {
      const auto [vertex, triangle] = arrived_[i];
      for (Index k = 0; k < 3; ++k) suspects_[3 * i + k] = {topology_.twin(side(triangle, k)), vertex};
      topology_.split(triangle, vertex, first_triangle_of(vertex), second_triangle_of(vertex));
    }
    return 3 * count;
  }

  /// No two suspects belong to the same doomed triangle, because those form a tree; so one flip never outdates another
  /// suspect or its answer.
  void restore_delaunay(std::size_t pending) {
    std::array<Suspect, TriangleBatch::capacity> tested;  // NOLINT(*-member-init): written before it is read
    while (pending > 0) {
      const std::size_t count = std::min(pending, TriangleBatch::capacity);
      pending -= count;
      if (suspects_.size() < pending + 2 * count) suspects_.resize(2 * (pending + count));
      for (std::size_t i = 0; i < count; ++i) {
        tested[i] = suspects_[pending + i];
        ask(i, triangle_of(tested[i].edge), tested[i].vertex);
      }
      const TriangleBatch::Answers answers = batch_.filter_circles(count, lattice_step_);
      std::uint64_t illegal = answers.inside;
      for_each_bit(answers.open, [&](std::size_t i) {
        illegal |= static_cast<std::uint64_t>(circle_holds(triangle_of(tested[i].edge), batch_.p[i])) << i;
      });
      for_each_bit(illegal, [&](std::size_t i) {
        const auto [edge, vertex] = tested[i];
        for (const HalfEdge facing : topology_.flip_towards(edge, vertex)) suspects_[pending++] = {facing, vertex};
      });
    }
  }

  TriangleBatch batch_;
  Mesh& mesh_;
  const Point* points_ = mesh_.points.data();
  Topology topology_;
  double lattice_step_;
  std::vector<Duplicate>& duplicates_;
  std::vector<Lane> lanes_;
  std::array<Walk, max_lanes> walking_{};
  std::array<Walk, max_lanes> arrived_{};
  Array<Suspect> suspects_ = Array<Suspect>(3 * max_lanes);
};

}  // namespace

std::vector<std::optional<Patch>> triangulate_blocks(Mesh& mesh, std::span<const Index> offsets,
                                                     std::vector<Duplicate>& duplicates) {
  std::vector<std::optional<Patch>> patches(offsets.size() - 1);
  const auto has_points = [&](std::size_t block) { return offsets[block] < offsets[block + 1]; };
  Inserter inserter(mesh, exact::lattice_step(mesh.vertices().slice(offsets.front(), offsets.back()).points),
                    duplicates);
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
