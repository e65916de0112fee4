#include "convex/chains.hpp"

#include <array>
#include <cmath>
#include <utility>
#include <vector>

#include "core/distribute.hpp"
#include "core/input_checks.hpp"
#include "core/lexicographic_sort.hpp"
#include "core/parallel.hpp"
#include "core/random.hpp"
#include "exact/signs.hpp"
#include "exact/turn_filters.hpp"

// The chord from the least point to the greatest lies in the hull. The points are laid out in the order of a tour round
// it: the least, those below it from left to right, those on it, and those above it from right to left. One scan then
// leaves the hull at the front of the same storage, which becomes the result.

namespace gnomon::convex {
namespace {

constexpr std::size_t slab_size = 4096;
constexpr std::size_t max_slabs = 512;

struct Chord {
  Point least;
  Point greatest;
};

Chord find_chord(PointSource source, const Context& context) {
  const auto extend = [](Chord& chord, const Point& p) {
    if (p.x <= chord.least.x && p < chord.least) [[unlikely]]
      chord.least = p;
    if (p.x >= chord.greatest.x && p > chord.greatest) [[unlikely]]
      chord.greatest = p;
  };
  const Chunks chunks{source.size()};
  std::vector<Chord> chords(chunks.count());
  parallel_chunks(context, "measuring", chunks, [&](std::size_t begin, std::size_t end) {
    Chord chord{source.points[begin], source.points[begin]};
    for (std::size_t i = begin; i < end; ++i) {
      if (!is_finite(source.points[i])) refuse_point(source.points[i], source.id(i));
      extend(chord, source.points[i]);
    }
    chords[begin / chunks.step] = chord;
  });
  Chord whole = chords.front();
  for (const Chord& chord : chords) {
    extend(whole, chord.least);
    extend(whole, chord.greatest);
  }
  return whole;
}

/// The tour's legs: the least point, upright slabs below the chord, the rest of the chord, and the slabs above it.
class Legs {
 public:
  /// The slabs divide the bulk of the points, so that an outlier does not crowd those into one.
  Legs(Chord chord, std::span<const Point> points)
      : chord_(chord), slabs_(static_cast<int>(std::min(points.size() / (2 * slab_size) + 1, max_slabs))) {
    if (slabs_ == 1) return;
    std::array<double, 256> sample{};
    Random random(points.size());
    for (double& x : sample) x = points[random.below(points.size())].x;
    std::ranges::sort(sample);
    const double scale = (slabs_ - 1) / (sample[sample.size() - 3] - sample[2]);
    if (!std::isnormal(scale)) return;  // One slab is only slower.
    left_ = sample[2];
    scale_ = scale;
  }

  [[nodiscard]] std::size_t count() const { return 2 * on_chord(); }
  [[nodiscard]] std::size_t on_chord() const { return static_cast<std::size_t>(slabs_) + 1; }

  void assign(std::span<const Point> points, Bucket* legs) const {
    std::array<std::int32_t, 256> sides{};
    for (std::size_t first = 0; first < points.size(); first += sides.size()) {
      const std::span<const Point> some = points.subspan(first, std::min(sides.size(), points.size() - first));
      exact::filter_sides({chord_.least, chord_.greatest}, some, sides.data());
      int are_certain = 1;
      for (std::size_t i = 0; i < some.size(); ++i) {
        legs[first + i] = leg_of(some[i].x, sides[i]);
        are_certain &= sides[i];
      }
      for (std::size_t i = 0; i < some.size() && are_certain == 0; ++i) {
        if (sides[i] != 0) continue;
        legs[first + i] =
            some[i] == chord_.least ? 0 : leg_of(some[i].x, exact::orientation(chord_.least, chord_.greatest, some[i]));
      }
    }
  }

 private:
  /// Without a branch on the side, which cannot be predicted.
  [[nodiscard]] Bucket leg_of(double x, int side) const {
    const double place = (x - left_) * scale_;
    const double last = slabs_ - 1;
    const double capped = place < last ? place : last;
    const auto slab = static_cast<int>(capped > 0 ? capped : 0);
    return static_cast<Bucket>(slabs_ + 1 + side * (slabs_ - slab));
  }

  Chord chord_;
  int slabs_;
  double left_ = 0;
  double scale_ = 0;
};

/// A chain that turns left, growing at the front of borrowed storage (Andrew 1979).
class Chain {
 public:
  Chain(IndexedPoints storage, bool keep_collinear) : storage_(storage), least_turn_(keep_collinear ? 0 : 1) {}

  [[nodiscard]] std::size_t size() const { return size_; }

  /// Drops the last vertices until the turn to p is allowed. The filter measures from its last argument, and is
  /// sharpest from the middle vertex: from a far p, the other two look alike.
  void make_way_for(const Point& p) {
    while (size_ >= 2 && exact::orientation(p, storage_.points[size_ - 2], storage_.points[size_ - 1]) < least_turn_) {
      --size_;
    }
  }

  void add(Point p, Index id) {
    make_way_for(p);
    storage_.points[size_] = p;
    storage_.ids[size_++] = id;
  }

  /// Adds a chain that lies later in the storage, or elsewhere. Once one of its edges has stayed on top, the rest needs
  /// no tests.
  void add(IndexedPoints chain) {
    for (std::size_t i = 0; i < chain.size(); ++i) {
      const std::size_t before = size_;
      add(chain.points[i], chain.ids[i]);
      if (i > 0 && size_ > before) {
        append(chain.slice(i + 1, chain.size()));
        return;
      }
    }
  }

 private:
  void append(IndexedPoints rest) {
    const IndexedPoints place = storage_.slice(size_, size_ + rest.size());
    if (place.ids.data() != rest.ids.data()) rest.copy_to(place);
    size_ += rest.size();
  }

  IndexedPoints storage_;
  std::size_t size_ = 0;
  int least_turn_;
};

/// The distinct points of a leg in the order of the tour. Of equal ones, the first is kept.
PointBuffer in_order(IndexedPoints leg, bool runs_backwards) {
  Array<Index> order = lexicographic_order(leg.points);
  PointBuffer sorted(leg.size());
  const auto gather = [&] {
    for (std::size_t k = 0; k < order.size(); ++k) {
      const Index i = order[runs_backwards ? order.size() - 1 - k : k];
      sorted.points[k] = leg.points[i];
      sorted.ids[k] = leg.ids[i];
    }
  };
  gather();
  if (std::ranges::adjacent_find(sorted.points) != sorted.points.end()) {
    order.erase(std::ranges::unique(order, {}, [&](Index i) { return leg.points[i]; }).begin(), order.end());
    gather();
    sorted.points.resize(order.size());
    sorted.ids.resize(order.size());
  }
  return sorted;
}

/// Replaces a leg's points by their own chain, and returns its size. Stretches that already turn left go in whole.
std::size_t chain_leg(IndexedPoints leg, bool runs_backwards, bool keep_collinear) {
  PointBuffer sorted = in_order(leg, runs_backwards);
  Array<std::int32_t> turns(sorted.ids.size(), 0);
  exact::filter_turns(sorted.points, turns.data());
  Chain chain(leg, keep_collinear);
  for (std::size_t first = 0, last = 0; first < turns.size(); first = last + 1) {
    last = std::min(first + 1, turns.size() - 1);
    while (turns[last] > 0) ++last;
    chain.add(sorted.view().slice(first, last + 1));
  }
  return chain.size();
}

/// Replaces a leg's points by the first that equals `end`, if there is one, and returns how many that leaves.
std::size_t keep_only(IndexedPoints leg, Point end) {
  const auto first = static_cast<std::size_t>(std::ranges::find(leg.points, end) - leg.points.begin());
  if (first == leg.size()) return 0;
  leg.points[0] = leg.points[first];
  leg.ids[0] = leg.ids[first];
  return 1;
}

ConvexHull assemble(PointBuffer tour, std::size_t size, bool is_flat, const Context& context) {
  tour.points.resize(size);
  tour.ids.resize(size);
  if (size < tour.ids.capacity() / 2) {
    tour.points.shrink_to_fit();
    tour.ids.shrink_to_fit();
  }
  Array<std::array<Index, 2>> facets(is_flat ? size - 1 : size);
  parallel_chunks(context, "collecting", {size - 1}, [&](std::size_t begin, std::size_t end) {
    for (std::size_t i = begin; i < end; ++i) facets[i] = {tour.ids[i], tour.ids[i + 1]};
  });
  if (!is_flat) facets.back() = {tour.ids.back(), tour.ids.front()};
  return {std::move(tour.ids), std::move(tour.points), std::move(facets), is_flat ? static_cast<int>(size > 1) : 2};
}

}  // namespace

ConvexHull hull_by_chains(PointSource source, bool keep_collinear, const Context& context) {
  if (source.size() == 0) return {};
  const Chord chord = find_chord(source, context);
  const Legs legs(chord, source.points);
  Array<Bucket> leg_of(source.size());
  parallel_chunks(context, "partitioning", {source.size()}, [&](std::size_t begin, std::size_t end) {
    legs.assign(source.points.subspan(begin, end - begin), &leg_of[begin]);
  });
  PointBuffer tour(source.size());
  const std::vector<Index> offsets = distribute(source, leg_of, legs.count(), tour.view(), context);
  const bool has_below = offsets[1] < offsets[legs.on_chord()];
  const bool has_above = offsets[legs.on_chord() + 1] < offsets.back();

  std::vector<std::size_t> sizes(legs.count());
  const Context& threads = source.size() < slab_size ? serial_context() : context;
  parallel_for(threads, "chaining", legs.count(), [&](std::size_t i) {
    const IndexedPoints leg = tour.view().slice(offsets[i], offsets[i + 1]);
    if (i == 0) {
      sizes[i] = 1;
    } else if (i != legs.on_chord()) {
      sizes[i] = chain_leg(leg, i > legs.on_chord(), keep_collinear);
    } else if (keep_collinear && !(has_below && has_above)) {
      sizes[i] = chain_leg(leg, has_below, keep_collinear);  // The chord is a side of the hull.
    } else {
      sizes[i] = keep_only(leg, chord.greatest);
    }
  });

  Chain hull(tour.view(), keep_collinear);
  for (std::size_t i = 0; i < legs.count(); ++i) hull.add(tour.view().slice(offsets[i], offsets[i] + sizes[i]));
  if (has_above) hull.make_way_for(chord.least);
  return assemble(std::move(tour), hull.size(), !has_below && !has_above, context);
}

}  // namespace gnomon::convex
