#include "polygon/own_values.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "arrangement/carry_over.hpp"
#include "core/geometry_types.hpp"

namespace gnomon::polygon {
namespace {

Array<double> interpolated(const LabelledArrangement& labelled, std::span<const double> given) {
  if (given.empty()) return {};
  const arrangement::NodedPaths& paths = labelled.arrangement().paths();
  Array<double> values(paths.points.size());
  for (Index v = 0; v < values.size(); ++v) {
    const Index source = paths.sources[v];
    values[v] = given[source];
    if (v == 0 || source != paths.sources[v - 1] || paths.points[v] == paths.points[v - 1]) continue;
    const double fraction = arrangement::fraction_along(labelled.operands().paths().segment(source), paths.points[v]);
    values[v] = std::lerp(given[source], given[source + 1], fraction);
  }
  return values;
}

/// Gives a ring's vertices without a value one between those of their neighbours, by the length along it.
void fill_gaps(std::span<const Point> ring, std::span<double> values) {
  const std::size_t size = ring.size() - 1;
  const auto is_known = [](double value) { return !std::isnan(value); };
  const auto first = static_cast<std::size_t>(std::ranges::find_if(values, is_known) - values.begin());
  if (first >= size) return;
  const auto step = [&](std::size_t i) {
    const Point from = ring[i % size];
    const Point to = ring[i % size + 1];
    return std::hypot(to.x - from.x, to.y - from.y);
  };
  for (std::size_t begin = first, end = first; begin < first + size; begin = end) {
    double length = step(end++);
    while (!is_known(values[end % size])) length += step(end++);
    double done = 0;
    for (std::size_t i = begin + 1; i < end; ++i) {
      done += step(i - 1);
      values[i % size] =
          std::lerp(values[begin % size], values[end % size], std::isfinite(length) ? done / length : 0.5);
    }
  }
  values.back() = values.front();
}

}  // namespace

OwnValues::OwnValues(const LabelledArrangement& labelled)
    : paths_(&labelled.arrangement().paths()),
      z_(interpolated(labelled, labelled.operands().vertices().z)),
      m_(interpolated(labelled, labelled.operands().vertices().m)) {
  if (empty()) return;
  for (std::size_t path = 0; path < paths_->size(); ++path) {
    const Index owner = labelled.operands().roles()[path].owner;
    for (Index v = paths_->first(path); v <= paths_->last(path); ++v) places_.push_back({owner, paths_->points[v], v});
  }
  std::ranges::stable_sort(places_, {}, [](const Place& place) { return std::pair(place.owner, place.point); });
}

Vertices OwnValues::path(std::size_t path) const {
  const std::span<const Point> points = (*paths_)[path];
  const auto along = [&](std::span<const double> values) {
    return values.empty() ? values : values.subspan(paths_->first(path), points.size());
  };
  return {points, along(z_), along(m_)};
}

double OwnValues::value_at(Point point, std::array<Index, 2> owners, std::span<const double> values) const {
  if (values.empty()) return GeometryBuilder::no_value;
  for (const Index owner : owners) {
    const auto found = std::ranges::equal_range(places_, std::pair(owner, point), {},
                                                [](const Place& place) { return std::pair(place.owner, place.point); });
    if (!found.empty() && !std::isnan(values[found.front().vertex])) return values[found.front().vertex];
  }
  return GeometryBuilder::no_value;
}

void OwnValues::add_restored(const Geometry& geometry, std::array<Index, 2> owners, GeometryBuilder& builder) const {
  if (!is_single(geometry.type())) builder.begin(geometry.type());
  for (const Part& part : geometry.parts()) {
    builder.begin(part.type);
    for (const Path& path : part.paths) {
      const auto restored = [&](std::span<const double> own) {
        Array<double> values(path.points.size());
        std::ranges::transform(path.points, values.begin(), [&](Point p) { return value_at(p, owners, own); });
        if (part.type == GeometryType::polygon) fill_gaps(path.points, values);
        return values;
      };
      builder.add_vertices({path.points, restored(z_), restored(m_)});
      if (part.type == GeometryType::polygon) builder.end_path();
    }
    builder.end();
  }
  if (!is_single(geometry.type())) builder.end();
}

}  // namespace gnomon::polygon
