#include <fmt/core.h>

#include "gnomon/triangulation/delaunay.hpp"
#include "topics.hpp"
#include "wording.hpp"

namespace gnomon::cli {
namespace {

/// Such as "6 triangles on 9 points (2 repeated)".
std::string summary_of(const Triangulation& triangulation, const std::string& cells) {
  std::size_t repeated = 0;
  for (Index i = 0; i < triangulation.points.size(); ++i) repeated += triangulation.representative[i] != i;
  std::string summary = fmt::format("{} on {}", cells, counted(triangulation.points.size(), "point"));
  if (repeated > 0) summary += fmt::format(" ({} repeated)", grouped(repeated));
  if (triangulation.dimension < 2) summary += fmt::format(", as {}", why_flat(triangulation.dimension));
  return summary;
}

Command delaunay_command() {
  const auto as_edges = flag("edges", "A line for each edge, not a polygon for each triangle");
  const auto run = [=](const Call& call) -> Result {
    const Triangulation triangulation = delaunay(call.input().points(), call.context);
    Layer layer = call[as_edges] ? edges_to_layer(triangulation, call.input(), call.context)
                                 : to_layer(triangulation, call.input(), call.context);
    const std::string cells = counted(layer.size(), call[as_edges] ? "edge" : "triangle");
    return {std::move(layer), summary_of(triangulation, cells)};
  };
  return {.name = "delaunay",
          .help = "The Delaunay triangles of all vertices, with their corners' rows",
          .example = "gnomon delaunay examples/cities.csv -o triangles.svg",
          .everyday = true,
          .options = {as_edges},
          .run = run};
}

}  // namespace

Topic triangulations_topic() { return {"triangulations", "Triangulations", {delaunay_command()}}; }

}  // namespace gnomon::cli
