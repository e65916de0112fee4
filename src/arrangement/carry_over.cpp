#include "arrangement/carry_over.hpp"

#include <algorithm>
#include <cmath>

#include "gnomon/core/geometry_builder.hpp"

namespace gnomon::arrangement {

double fraction_along(const Segment& segment, Point p) {
  const auto& [from, to] = segment;
  const auto axis = std::abs(to.y - from.y) > std::abs(to.x - from.x) ? &Point::y : &Point::x;
  const double scale = std::isinf(to.*axis - from.*axis) ? 0.5 : 1;
  return std::clamp((scale * p.*axis - scale * from.*axis) / (scale * to.*axis - scale * from.*axis), 0.0, 1.0);
}

void carry_over(const Arrangement& graph, const Paths& input, std::span<const double> given, Array<double>& values) {
  values.clear();
  if (given.empty()) return;
  const NodedPaths& paths = graph.paths();
  values.assign(paths.points.size(), GeometryBuilder::no_value);
  Array<double> at_nodes(graph.node_count(), GeometryBuilder::no_value);
  const auto is_from_input = [&](Index v) { return v == 0 || paths.sources[v] != paths.sources[v - 1]; };
  const auto offer = [&](Index v, double value) {
    if (paths.is_node[v] != 0 && std::isnan(at_nodes[graph.node_at(v)])) at_nodes[graph.node_at(v)] = value;
  };
  for (Index v = 0; v < values.size(); ++v) {
    if (is_from_input(v)) offer(v, values[v] = given[paths.sources[v]]);
  }
  for (Index v = 0; v < values.size(); ++v) {
    const Index source = paths.sources[v];
    if (is_from_input(v) || paths.points[v] == paths.points[v - 1]) continue;
    const double fraction = fraction_along(input.segment(source), paths.points[v]);
    offer(v, values[v] = std::lerp(given[source], given[source + 1], fraction));
  }
  for (Index v = 0; v < values.size(); ++v) {
    if (paths.is_node[v] != 0 && (!is_from_input(v) || std::isnan(values[v]))) values[v] = at_nodes[graph.node_at(v)];
  }
}

}  // namespace gnomon::arrangement
