#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>

#include "arrangement/carry_over.hpp"
#include "arrangement/pair_list.hpp"
#include "core/parallel.hpp"
#include "gnomon/arrangement/segment_intersections.hpp"
#include "gnomon/core/error.hpp"
#include "gnomon/core/geometry_builder.hpp"

// Segments from a layer, and their meetings as one.

namespace gnomon {
namespace {

using arrangement::Pair;

/// One row of a result.
struct Meeting {
  Pair pair;
  SegmentIntersection shared;
  Index vertex;  ///< The one of the input where the first segment starts.
};

Array<Meeting> meetings_of(const SegmentIntersections& found) {
  if (found.points.size() != found.pairs.size() || found.kinds.size() != found.pairs.size() ||
      std::cmp_not_equal(std::ranges::count(found.kinds, SegmentMeeting::overlap), found.overlaps.size())) {
    throw InvalidInput("the intersections need a point and a kind for each pair, and a stretch for each overlap");
  }
  Array<Meeting> meetings;
  meetings.reserve(found.pairs.size());
  auto overlap = found.overlaps.begin();
  for (std::size_t i = 0; i < found.pairs.size(); ++i) {
    const Point end = found.kinds[i] == SegmentMeeting::overlap ? (overlap++)->to : found.points[i];
    meetings.push_back({found.pairs[i], {found.kinds[i], found.points[i], end}, no_index});
  }
  return meetings;
}

/// The Z or M at a point of the segment that starts at a vertex.
double value_at(std::span<const double> values, std::span<const Point> points, Index vertex, Point p) {
  if (values.empty()) return GeometryBuilder::no_value;
  if (p == points[vertex]) return values[vertex];
  if (p == points[vertex + 1]) return values[vertex + 1];
  return std::lerp(values[vertex], values[vertex + 1],
                   arrangement::fraction_along({points[vertex], points[vertex + 1]}, p));
}

Layer layer_of(std::span<const Meeting> meetings, const Vertices& source, const Context& context) {
  GeometryBuilder builder;
  builder.reserve(meetings.size(), meetings.size());
  std::array columns{Column("a"), Column("b"), Column("kind")};
  for (const Meeting& meeting : meetings) {
    serial_checkpoint(context, "collecting", builder.size(), meetings.size());
    const auto add = [&](Point p) {
      builder.add_vertex(p, value_at(source.z, source.points, meeting.vertex, p),
                         value_at(source.m, source.points, meeting.vertex, p));
    };
    const bool is_line = meeting.shared.kind == SegmentMeeting::overlap;
    builder.begin(is_line ? GeometryType::line_string : GeometryType::point);
    add(meeting.shared.point);
    if (is_line) add(meeting.shared.end);
    builder.end();
    columns[0].add_integer(meeting.pair[0]);
    columns[1].add_integer(meeting.pair[1]);
    columns[2].add_text(name_of(meeting.shared.kind));
  }
  Layer layer = builder.finish();
  for (Column& column : columns) layer.set_attribute(std::move(column));
  return layer;
}

/// The segments of a layer's lines and rings. A repeated vertex makes none, unless its path has no other.
struct Linework {
  explicit Linework(const GeometryArray& array) {
    for (Index part = 0; part < array.part_types.size(); ++part) {
      for (Index path = array.part_offsets[part]; path < array.part_offsets[part + 1]; ++path)
        add_path(array.points, array.path_offsets[path], array.path_offsets[path + 1]);
    }
  }

  void add_path(std::span<const Point> points, Index begin, Index end) {
    const auto first = static_cast<Index>(segments.size());
    for (Index v = begin; v + 1 < end; ++v) {
      if (points[v] == points[v + 1] && (v + 2 < end || segments.size() > first)) continue;
      segments.push_back({points[v], points[v + 1]});
      vertices.push_back(v);
      successors.push_back(static_cast<Index>(segments.size()));
    }
    if (segments.size() > first) successors.back() = points[begin] == points[end - 1] ? first : no_index;
  }

  [[nodiscard]] bool is_mere_corner(const Meeting& meeting) const {
    const auto [s, t] = meeting.pair;
    return meeting.shared.kind == SegmentMeeting::touch && (successors[s] == t || successors[t] == s);
  }

  Array<Segment> segments;
  Array<Index> vertices;
  Array<Index> successors;
};

/// Sorts the meetings of rows, and drops those that say nothing new.
void keep_distinct(Array<Meeting>& meetings) {
  Array<std::pair<Pair, Point>> overlap_ends;
  for (const auto& [pair, shared, vertex] : meetings) {
    if (shared.kind == SegmentMeeting::overlap)
      overlap_ends.insert(overlap_ends.end(), {{pair, shared.point}, {pair, shared.end}});
  }
  std::ranges::sort(overlap_ends);
  std::erase_if(meetings, [&](const Meeting& meeting) {
    return meeting.shared.kind != SegmentMeeting::overlap &&
           std::ranges::binary_search(overlap_ends, std::pair(meeting.pair, meeting.shared.point));
  });
  const auto place = [](const Meeting& m) { return std::tie(m.pair, m.shared.point, m.shared.end); };
  std::ranges::stable_sort(meetings, {}, place);
  meetings.erase(std::ranges::unique(meetings, {}, place).begin(), meetings.end());
}

}  // namespace

Layer segment_intersections(const Layer& layer, const SegmentIntersectionsOptions& options, const Context& context) {
  const Linework linework(layer.array());
  Array<Meeting> meetings = meetings_of(segment_intersections(linework.segments, options, context));
  std::erase_if(meetings, [&](const Meeting& meeting) { return linework.is_mere_corner(meeting); });
  const Array<Index> rows = layer.point_rows();
  for (Meeting& meeting : meetings) {
    meeting.vertex = linework.vertices[meeting.pair[0]];
    for (Index& segment : meeting.pair) segment = rows[linework.vertices[segment]];
  }
  keep_distinct(meetings);
  Layer result = layer_of(meetings, layer.vertices(), context);
  result.set_crs(layer.crs());
  return result;
}

Layer to_layer(const SegmentIntersections& intersections, const Context& context) {
  return layer_of(meetings_of(intersections), {}, context);
}

}  // namespace gnomon
