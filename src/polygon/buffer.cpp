#include "gnomon/polygon/buffer.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <limits>
#include <numbers>
#include <vector>

#include "core/box_math.hpp"
#include "core/parallel.hpp"
#include "exact/signs.hpp"
#include "gnomon/core/error.hpp"
#include "gnomon/polygon/boolean.hpp"
#include "polygon/convex_ring.hpp"
#include "polygon/dents.hpp"
#include "polygon/offset_tracer.hpp"
#include "polygon/swept_area.hpp"

namespace gnomon {
namespace {

using arrangement::Paths;
using polygon::OffsetStyle;
using polygon::OffsetTracer;

constexpr double most_vertices = 1 << 26;

/// A longer run has fewer caps to draw; a shorter one has fewer crossings that end up inside the result.
constexpr std::size_t edges_per_run = 256;
constexpr std::size_t loops_per_run = 160;
constexpr std::size_t loops_of_a_tangle = 8;

/// Rings are filled at once unless their vertices have more neighbours than this, on average, within about a radius.
constexpr std::size_t most_neighbours = 64;

/// A point or a stretch of a line, without repeated vertices, whose buffer is made on its own.
struct Run {
  std::span<const Point> points;
  CapStyle first_cap;
  CapStyle last_cap;
};

bool is_all_round(const OffsetStyle& style) { return style.join == JoinStyle::round && style.cap == CapStyle::round; }

double ulp_of(std::span<const Point> points) {
  const double magnitude = magnitude_of(box_of(points));
  return magnitude - std::nextafter(magnitude, 0.0);
}

void require_modest_arcs(const Geometry& geometry, const OffsetStyle& style) {
  constexpr double full_turn = 2 * std::numbers::pi;
  if (static_cast<double>(geometry.points().size()) * full_turn <= most_vertices * style.step) return;
  double angle = 0;
  Array<Point> line;
  for (const Part& part : geometry.parts()) {
    for (const Path& path : part.paths) {
      if (style.cap == CapStyle::round) angle += full_turn;
      line.clear();
      if (style.join == JoinStyle::round) std::ranges::unique_copy(path.points, std::back_inserter(line));
      for (std::size_t i = 2; i < line.size(); ++i) {
        const polygon::Heading in(line[i - 2], line[i - 1]);
        angle += std::acos(std::clamp(in.cosine_to({line[i - 1], line[i]}), -1.0, 1.0));
      }
    }
  }
  if (angle > most_vertices * style.step) {
    throw LimitExceeded(
        fmt::format("the buffer's arcs take more than {} vertices; choose a larger tolerance", most_vertices));
  }
}

/// Cuts a run into `count` or fewer. Round ones share a vertex; others share an edge, so that each join is in one.
void cut(const Run& run, std::size_t count, const OffsetStyle& style, std::vector<Run>& runs) {
  const std::size_t overlap = is_all_round(style) ? 0 : 1;
  const CapStyle inner_cap = is_all_round(style) ? CapStyle::round : CapStyle::flat;
  const std::size_t edges = run.points.size() - 1 - overlap;
  const Chunks chunks{edges, (edges + count - 1) / count};
  for (std::size_t i = 0; i < chunks.count(); ++i) {
    runs.push_back({run.points.subspan(chunks.begin(i), chunks.end(i) - chunks.begin(i) + 1 + overlap),
                    i == 0 ? run.first_cap : inner_cap, i + 1 == chunks.count() ? run.last_cap : inner_cap});
  }
}

/// The rings of valid polygons, to be offset on one side only.
class Rings {
 public:
  Rings(const OffsetStyle& style, bool shrinks) : style_(style), shrinks_(shrinks) {}

  /// Shrinking a polygon is growing what lies outside it, for which its shell is a hole.
  void add(const Part& polygon) {
    for (std::size_t i = 0; i < polygon.paths.size(); ++i) {
      const std::span<const Point> corners = polygon::corners_of(polygon.paths[i].points);
      ring_.assign(corners.begin(), corners.end());
      if (shrinks_) std::ranges::reverse(ring_);
      if (style_.join == JoinStyle::round) {
        polygon::bridge_dents(ring_, style_.radius, style_.radius * style_.slack);
        if ((i == 0) == shrinks_ && !has_room_for_disc(box_of(ring_))) {
          if (shrinks_) return;
          continue;
        }
      }
      rings_.add(ring_);
    }
  }

  /// Whether the curves could cross each other far more often than they have vertices.
  [[nodiscard]] bool is_crowded() const {
    if (rings_.points.size() <= most_neighbours) return false;
    // Cells that share a slot add about one neighbour.
    std::vector<Index> counts(std::bit_ceil(rings_.points.size()));
    const int shift = std::countl_zero(std::uint64_t{counts.size() - 1});
    const auto mix = [&](std::uint64_t hash, double coordinate) {
      const auto cell = std::bit_cast<std::uint64_t>(std::floor(coordinate / style_.radius));
      return (hash ^ cell ^ (cell >> 32U)) * 0x9E3779B97F4A7C15U;
    };
    std::size_t pairs = 0;
    for (const Point p : rings_.points) pairs += counts[mix(mix(0, p.x), p.y) >> shift]++;
    return 2 * pairs > most_neighbours * rings_.points.size();
  }

  [[nodiscard]] Geometry fill(const Context& context) const {
    Paths curves;
    OffsetTracer tracer(style_, curves);
    for (std::size_t i = 0; i < rings_.size(); ++i) {
      tracer.trace_ring(rings_[i]);
      if (shrinks_) std::reverse(curves.points.begin() + curves.first(i), curves.points.end());
    }
    return polygon::fill_curves(curves, context);
  }

 private:
  [[nodiscard]] bool has_room_for_disc(const Box& box) const {
    return std::min(box.max.x - box.min.x, box.max.y - box.min.y) > 2 * style_.radius;
  }

  OffsetStyle style_;
  bool shrinks_;
  Array<Point> ring_;
  Paths rings_;
};

/// Points and lines, to be buffered on both sides.
class Lines {
 public:
  explicit Lines(const OffsetStyle& style) : style_(style) {}

  void add(std::span<const Point> line) {
    if (line.empty()) return;
    const std::size_t first = paths_.points.size();
    for (const Point p : line) paths_.add_vertex(p);
    const bool is_closed = paths_.points.size() > first + 2 && line.front() == line.back() && !is_all_round(style_);
    if (is_closed) paths_.add_vertex(paths_.points[first + 1]);
    caps_.push_back(is_closed ? CapStyle::flat : style_.cap);
    paths_.end_path();
  }

  /// Adds valid areas whose union is the buffer.
  void buffer_into(std::vector<Geometry>& pieces, const Context& context) const {
    std::vector<Run> runs;
    for (std::size_t i = 0; i < paths_.size(); ++i) add_runs({paths_[i], caps_[i], caps_[i]}, runs);
    const std::size_t first = pieces.size();
    pieces.resize(first + runs.size());
    parallel_chunks(context, "buffering", {runs.size(), 4}, [&](std::size_t begin, std::size_t end) {
      for (std::size_t i = begin; i < end; ++i) pieces[first + i] = buffer_of(runs[i]);
    });
  }

 private:
  /// `bridge_dents` needs a strip without folds, so a round line is also cut where it goes straight back.
  void add_runs(const Run& line, std::vector<Run>& runs) const {
    const std::span<const Point> p = line.points;
    for (std::size_t first = 0, last = 1; last < p.size(); ++last) {
      const bool ends =
          last + 1 == p.size() || (is_all_round(style_) && polygon::reverses(p[last - 1], p[last], p[last + 1]) &&
                                   exact::orientation(p[last - 1], p[last], p[last + 1]) == 0);
      if (!ends) continue;
      const Run run{p.subspan(first, last - first + 1), line.first_cap, line.last_cap};
      if (last - first > edges_per_run) {
        cut(run, Chunks{last - first, edges_per_run}.count(), style_, runs);
      } else {
        runs.push_back(run);
      }
      first = last;
    }
  }

  /// Returns the number of loops.
  static std::size_t trace(const Run& run, OffsetStyle style, Paths& curves) {
    // A thinner line could round to nothing.
    style.radius = std::max(style.radius, 4 * ulp_of(run.points));
    OffsetTracer tracer(style, curves);
    if (run.points[0] == run.points[1]) {
      tracer.trace_point(run.points[0]);
    } else if (is_all_round(style)) {
      Array<Point> ring(run.points.begin(), run.points.end());
      ring.insert(ring.end(), run.points.rbegin() + 1, run.points.rend() - 1);
      polygon::bridge_dents(ring, style.radius, style.radius * style.slack);
      tracer.trace_ring(ring);
    } else {
      tracer.trace_line(run.points, run.first_cap, run.last_cap);
    }
    return tracer.loops();
  }

  [[nodiscard]] bool is_dense(const Run& run) const {
    double length = 0;
    for (std::size_t i = 1; i < run.points.size(); ++i)
      length += polygon::Heading(run.points[i - 1], run.points[i]).length;
    return length / static_cast<double>(run.points.size()) < style_.radius / 4;
  }

  /// Each time a line winds round, its curve gets a whole circle. A hairline buffer has no such windings, and growing
  /// that by the rest of the radius gives the same. The hairline takes a sixteenth of the tolerance.
  [[nodiscard]] Geometry buffer_of_tangle(const Run& run) const {
    const double hair = style_.radius * style_.slack / 8;
    Paths curves;
    trace(run, style_.resized(hair, 0.5), curves);
    const Geometry hairline = polygon::fill_curves(curves, serial_context());
    Rings rings(style_.resized(style_.radius - hair, style_.slack / 16 * 15), false);
    for (const Part& part : hairline.parts()) rings.add(part);
    return rings.fill(serial_context());
  }

  [[nodiscard]] Geometry buffer_of(const Run& run) const {
    Paths curves;
    const std::size_t loops = trace(run, style_, curves);
    if (loops > loops_of_a_tangle && is_all_round(style_) && is_dense(run)) return buffer_of_tangle(run);
    if (loops <= loops_per_run) return polygon::fill_curves(curves, serial_context());
    std::vector<Run> shorter;
    cut(run, Chunks{loops, loops_per_run}.count(), style_, shorter);
    std::vector<Geometry> pieces;
    pieces.reserve(shorter.size());
    for (const Run& part : shorter) pieces.push_back(buffer_of(part));
    return polygon::unite_pieces(pieces, serial_context());
  }

  OffsetStyle style_;
  Paths paths_;
  std::vector<CapStyle> caps_;
};

/// What growing a polygon adds or shrinking it takes away, and some more that changes nothing.
Geometry band_of(const Part& part, OffsetStyle style, bool shrinks, const Context& context) {
  // A mitre or a bevel on the other side could reach through a thin part, so that side is only wide enough to overlap.
  style.cap = style.join == JoinStyle::round ? CapStyle::round : CapStyle::flat;
  style.left_share = style.join == JoinStyle::round ? 1 : style.slack / std::min(style.mitre_limit, 1e3);
  Lines border(style);
  for (const Path& path : part.paths) {
    Array<Point> ring(path.points.begin(), path.points.end());
    if (shrinks) std::ranges::reverse(ring);
    border.add(ring);
  }
  std::vector<Geometry> pieces;
  border.buffer_into(pieces, context);
  return polygon::unite_pieces(pieces, context);
}

Geometry offset_polygon(const Part& part, const OffsetStyle& style, bool shrinks, const Context& context) {
  Rings rings(style, shrinks);
  rings.add(part);
  if (!rings.is_crowded()) return rings.fill(context);
  const Geometry given = polygon::geometry_of(part);
  const Geometry band = band_of(part, style, shrinks, context);
  return shrinks ? difference(given, band, {}, context) : union_of(given, band, {}, context);
}

/// Adds valid areas whose union is the offset of a valid area.
void offset_area(const Geometry& area, const OffsetStyle& style, bool shrinks, std::vector<Geometry>& pieces,
                 const Context& context) {
  const Views<Part> parts = area.parts();
  if (parts.size() == 1) {
    pieces.push_back(offset_polygon(parts[0], style, shrinks, context));
    return;
  }
  // Shrunken polygons are filled one by one: the band inside one may wind backwards around another.
  if (!shrinks) {
    Rings rings(style, shrinks);
    for (const Part& part : parts) rings.add(part);
    if (!rings.is_crowded()) {
      pieces.push_back(rings.fill(context));
      return;
    }
  }
  const std::size_t first = pieces.size();
  pieces.resize(first + parts.size());
  parallel_for(context, "buffering", parts.size(),
               [&](std::size_t i) { pieces[first + i] = offset_polygon(parts[i], style, shrinks, serial_context()); });
}

Geometry offset(const Geometry& geometry, const OffsetStyle& style, bool shrinks, const Context& context) {
  std::vector<Geometry> pieces;
  Lines lines(style);
  bool has_polygons = false;
  for (const Part& part : geometry.parts()) {
    has_polygons = has_polygons || part.type == GeometryType::polygon;
    if (part.type != GeometryType::polygon && !shrinks && !part.paths.empty()) lines.add(part.paths[0].points);
  }
  if (has_polygons) offset_area(polygon::valid_area(geometry, context), style, shrinks, pieces, context);
  lines.buffer_into(pieces, context);
  if (shrinks && style.join != JoinStyle::bevel && style.radius > 64 * ulp_of(geometry.points())) {
    return polygon::gather_pieces(pieces);
  }
  return polygon::unite_pieces(pieces, context);
}

/// The curves of a shrinking polygon reach outside it, so near the largest doubles they are traced at a smaller scale.
Geometry shrink(const Geometry& geometry, OffsetStyle style, const Context& context) {
  constexpr double scale = 1024;
  const double magnitude = std::max(magnitude_of(box_of(geometry.points())), style.radius);
  if (magnitude < std::numeric_limits<double>::max() / scale) return offset(geometry, style, true, context);
  style.radius /= scale;
  return polygon::transformed(offset(polygon::transformed(geometry, 1 / scale), style, true, context), scale);
}

}  // namespace

Geometry buffer(const Geometry& geometry, double distance, const BufferOptions& options, const Context& context) {
  const OffsetStyle style(distance, options);
  if (geometry.type() == GeometryType::none) return {};
  require_modest_arcs(geometry, style);
  const Geometry result = distance > 0   ? offset(geometry, style, false, context)
                          : distance < 0 ? shrink(geometry, style, context)
                                         : polygon::transformed(polygon::valid_area(geometry, context), 1);
  return polygon::with_crs(result, geometry.crs());
}

}  // namespace gnomon
