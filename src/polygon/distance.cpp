#include "gnomon/polygon/distance.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <limits>

#include "core/box_math.hpp"
#include "core/parallel.hpp"
#include "exact/point_distance.hpp"
#include "exact/signs.hpp"
#include "gnomon/polygon/relate.hpp"
#include "gnomon/polygon/validity.hpp"
#include "polygon/lease.hpp"
#include "polygon/probe.hpp"
#include "search/box_tree.hpp"

namespace gnomon {
namespace {

using search::BoxBlock;

constexpr double infinity = std::numeric_limits<double>::infinity();

bool separates(const Segment& line, const Segment& s) {
  return exact::orientation(line.from, line.to, s.from) * exact::orientation(line.from, line.to, s.to) < 0;
}

double segment_distance(const Segment& s, const Segment& t) {
  if (s.from == s.to) return exact::point_distance(s.from, t);
  if (meet(box_of(s), box_of(t)) && separates(s, t) && separates(t, s)) return 0;
  return std::min({exact::point_distance(s.from, t), exact::point_distance(s.to, t), exact::point_distance(t.from, s),
                   exact::point_distance(t.to, s)});
}

/// Where a segment starts in its geometry.
struct Address {
  Index part;
  Index path;
  Index vertex;
};

/// A few consecutive segments, or a lone point.
struct Run {
  [[nodiscard]] std::size_t size() const { return std::max<std::size_t>(points.size() - 1, 1); }
  Segment operator[](std::size_t i) const { return {points[i], points[std::min(i + 1, points.size() - 1)]}; }
  [[nodiscard]] Address address(Index i) const { return {start.part, start.path, start.vertex + i}; }

  std::span<const Point> points;
  Address start;
};

void cut_into_runs(const Geometry& geometry, Array<Run>& runs) {
  runs.clear();
  const Views<Part> parts = geometry.parts();
  for (Index part = 0; part < parts.size(); ++part) {
    for (Index path = 0; path < parts[part].paths.size(); ++path) {
      const std::span<const Point> points = parts[part].paths[path].points;
      for (Index first = 0; first + (first == 0 ? 0 : 1) < points.size(); first += BoxBlock::width)
        runs.push_back(
            {points.subspan(first, std::min(BoxBlock::width + 1, points.size() - first)), {part, path, first}});
    }
  }
}

/// The nearest two segments of two geometries, whatever their rings enclose.
struct Nearest {
  double distance = infinity;
  std::array<Address, 2> segments{};
};

class NearestSearch {
 public:
  /// Neither may be empty. The second is the one that is indexed.
  Nearest find(const Geometry& few, const Geometry& many, const Context& context) {
    cut_into_runs(few, queries_);
    cut_into_runs(many, indexed_);
    boxes_.clear();
    for (const Run& run : indexed_) boxes_.push_back(box_of(run.points));
    tree_.build(boxes_, context);

    // Coarse samples first: in their own order, runs might come nearer step by step, and the bound would prune little.
    nearest_ = {infinity, {queries_.front().start, indexed_.front().start}};
    search_round(queries_.front());
    std::size_t done = 0;
    for (std::size_t step = std::bit_floor(queries_.size()); step > 0; step /= 2) {
      for (std::size_t i = step; i < queries_.size(); i += 2 * step) {
        serial_checkpoint(context, "measuring", done++, queries_.size());
        search_round(queries_[i]);
      }
    }
    return nearest_;
  }

 private:
  /// Dividing first keeps the squares in range. The roundings can hide only a pair that is nearer by a few ulps.
  [[nodiscard]] bool may_be_nearer(const Box& a, const Box& b) const {
    const double x = std::max({a.min.x - b.max.x, b.min.x - a.max.x, 0.0});
    const double y = std::max({a.min.y - b.max.y, b.min.y - a.max.y, 0.0});
    const double bound = nearest_.distance;
    return x < bound && y < bound && (x / bound) * (x / bound) + (y / bound) * (y / bound) < 1;
  }

  void search_round(const Run& query) {
    const Box box = box_of(query.points);
    const auto choose = [&](const BoxBlock& block) {
      unsigned bits = 0;
      for (std::size_t k = 0; k < BoxBlock::width; ++k) bits |= unsigned{may_be_nearer(block[k], box)} << k;
      return bits & block.meeting({{-infinity, -infinity}, {infinity, infinity}});
    };
    tree_.search(choose, [&](Index item) { compare(query, indexed_[item], boxes_[item]); });
  }

  void compare(const Run& first, const Run& second, const Box& second_box) {
    for (Index i = 0; i < first.size(); ++i) {
      const Box box = box_of(first[i]);
      if (!may_be_nearer(box, second_box)) continue;
      for (Index j = 0; j < second.size(); ++j) {
        if (!may_be_nearer(box, box_of(second[j]))) continue;
        const double gap = segment_distance(first[i], second[j]);
        if (gap < nearest_.distance) nearest_ = {gap, {first.address(i), second.address(j)}};
      }
    }
  }

  Array<Run> queries_;
  Array<Run> indexed_;
  Array<Box> boxes_;
  search::BoxTree tree_;
  Nearest nearest_;
};

/// Whether the segment surely belongs to the geometry's set of points.
bool is_real(const Geometry& geometry, Address address, const Context& context) {
  return polygon::is_sure_segment(geometry.parts()[address.part], address.path, address.vertex) ||
         is_valid(geometry, context);
}

Nearest nearest_segments(const Geometry& few, const Geometry& many, const Context& context) {
  if (few.empty() || many.empty()) return {.distance = std::numeric_limits<double>::quiet_NaN()};
  return polygon::Lease<NearestSearch>(few.points().size() + many.points().size())->find(few, many, context);
}

/// For geometries that share no point. Their boundaries lie on their paths, so if the nearest segments are real they
/// give the answer.
double gap_between(const Geometry& few, const Geometry& many, const Context& context) {
  const Nearest nearest = nearest_segments(few, many, context);
  if (std::isnan(nearest.distance)) return nearest.distance;
  if (is_real(few, nearest.segments[0], context) && is_real(many, nearest.segments[1], context))
    return nearest.distance;
  return nearest_segments(make_valid(few, context), make_valid(many, context), context).distance;
}

}  // namespace

double distance(const Geometry& a, const Geometry& b, const Context& context) {
  if (intersects(a, b, context)) return 0;
  const bool a_is_smaller = a.points().size() <= b.points().size();
  const double gap = gap_between(a_is_smaller ? a : b, a_is_smaller ? b : a, context);
  return gap == 0 ? std::numeric_limits<double>::denorm_min() : gap;
}

}  // namespace gnomon
