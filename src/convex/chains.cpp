#include "convex/chains.hpp"

#include <ranges>
#include <vector>

#include "core/lexicographic_sort.hpp"
#include "core/parallel.hpp"
#include "core/partition.hpp"
#include "exact/signs.hpp"

namespace gnomon::convex {
namespace {

constexpr std::size_t slab_size = 16384;

/// A convex chain from left to right, as positions among sorted points.
class Chain {
 public:
  /// `turn` is 1 for the lower chain, which turns left, and -1 for the upper one.
  Chain(const Point* points, int turn, bool keep_collinear)
      : points_(points), turn_(turn), least_turn_(keep_collinear ? 0 : 1) {}

  [[nodiscard]] std::span<const Index> positions() const { return stack_; }
  void reserve(std::size_t size) { stack_.reserve(size); }

  /// Adds a point greater than all before it.
  void add(Index position) {
    while (stack_.size() >= 2 &&
           turn_ * exact::orientation(points_[stack_.end()[-2]], points_[stack_.back()], points_[position]) <
               least_turn_) {
      stack_.pop_back();
    }
    stack_.push_back(position);
  }

  /// Adds a chain that lies to the right. Once one of its edges has stayed on top, the rest follows without tests.
  void add(const Chain& other) {
    const std::span<const Index> more = other.positions();
    for (std::size_t i = 0; i < more.size(); ++i) {
      add(more[i]);
      if (i > 0 && stack_.end()[-2] == more[i - 1]) {
        stack_.insert(stack_.end(), more.begin() + static_cast<std::ptrdiff_t>(i) + 1, more.end());
        return;
      }
    }
  }

 private:
  const Point* points_;
  int turn_;
  int least_turn_;
  Array<Index> stack_;
};

struct Chains {
  Chains(const Point* points, bool keep_collinear)
      : lower(points, 1, keep_collinear), upper(points, -1, keep_collinear) {}

  Chain lower;
  Chain upper;
};

/// Sorts the points from `begin` up to `end` in place, and adds them to the chains. A point is offered only to the
/// chain on its side of the line from `least` to `greatest`, which lies in the hull; the sides are sorted out without
/// branches, so that the chains' own tests are predictable where it matters, on points in convex position.
void add_slab(Chains& chains, IndexedPoints all, Index begin, Index end, Point least, Point greatest) {
  const IndexedPoints slab = all.slice(begin, end);
  PointBuffer unsorted(slab.size());
  slab.copy_to(unsorted.view());
  lexicographic_sort({unsorted.points, unsorted.ids}, slab);

  Array<Index> below(slab.size() + 1);
  Array<Index> above(slab.size() + 1);
  std::size_t below_count = 0;
  std::size_t above_count = 0;
  for (Index i = begin; i < end; ++i) {
    if (i > begin && all.points[i] == all.points[i - 1]) continue;
    const int side = exact::orientation(least, greatest, all.points[i]);
    below[below_count] = above[above_count] = i;
    below_count += static_cast<std::size_t>(side <= 0);
    above_count += static_cast<std::size_t>(side >= 0);
  }
  chains.lower.reserve(below_count);
  chains.upper.reserve(above_count);
  for (const Index i : std::span(below).first(below_count)) chains.lower.add(i);
  for (const Index i : std::span(above).first(above_count)) chains.upper.add(i);
}

ConvexHull assemble(const Chains& chains, IndexedPoints sorted, const Context& context) {
  const std::span<const Index> lower = chains.lower.positions();
  const std::span<const Index> upper = chains.upper.positions();
  const bool is_flat = std::ranges::equal(lower, upper);
  const std::size_t size = is_flat ? lower.size() : lower.size() + upper.size() - 2;
  const auto position = [&](std::size_t i) { return i < lower.size() ? lower[i] : upper[size - i]; };

  ConvexHull hull{Array<Index>(size), Array<Point>(size), Array<std::array<Index, 2>>(is_flat ? size - 1 : size),
                  is_flat ? static_cast<int>(size > 1) : 2};
  parallel_chunks(context, "collecting", {size}, [&](std::size_t begin, std::size_t end) {
    for (std::size_t i = begin; i < end; ++i) {
      hull.vertices[i] = sorted.ids[position(i)];
      hull.coordinates[i] = sorted.points[position(i)];
      if (i < hull.facets.size()) hull.facets[i] = {hull.vertices[i], sorted.ids[position(i + 1)]};
    }
  });
  return hull;
}

}  // namespace

ConvexHull hull_by_chains(PointSource source, bool keep_collinear, const Context& context) {
  if (source.size() == 0) return {};
  PointBuffer buffer(source.size());
  const IndexedPoints points = buffer.view();
  std::vector<Index> offsets = partition(source, points, slab_size, Cuts::x_only, context).offsets;
  offsets.erase(std::unique(offsets.begin(), offsets.end()), offsets.end());
  const Point least = std::ranges::min(points.points.first(offsets[1]));
  const Point greatest = std::ranges::max(points.points.subspan(offsets.end()[-2]));

  std::vector<Chains> slabs(offsets.size() - 1, Chains(points.points.data(), keep_collinear));
  parallel_for(context, "chaining", slabs.size(),
               [&](std::size_t i) { add_slab(slabs[i], points, offsets[i], offsets[i + 1], least, greatest); });
  for (const auto side : {&Chains::lower, &Chains::upper}) {
    std::size_t total = 0;
    for (const Chains& slab : slabs) total += (slab.*side).positions().size();
    (slabs.front().*side).reserve(total);
    for (Chains& slab : std::span(slabs).subspan(1)) (slabs.front().*side).add(Chain(std::move(slab.*side)));
  }
  return assemble(slabs.front(), points, context);
}

}  // namespace gnomon::convex
