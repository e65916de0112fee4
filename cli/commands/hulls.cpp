#include <fmt/core.h>

#include "gnomon/convex/convex_hull.hpp"
#include "gnomon/core/bounds.hpp"
#include "rows.hpp"
#include "topics.hpp"
#include "wording.hpp"

namespace gnomon::cli {
namespace {

Option<bool> each_option() { return flag("each", "One for each row, with its attributes, not one for all"); }

std::string shape_of(const ConvexHull& hull) {
  if (hull.dimension == 2) return "a polygon with " + counted(hull.vertices.size(), "vertex", "vertices");
  const std::string_view shape = hull.dimension == 1 ? "a line" : hull.dimension == 0 ? "a point" : "empty";
  return fmt::format("{}, as {}", shape, why_flat(hull.dimension));
}

Command convex_hull_command() {
  const auto each = each_option();
  const auto keep_collinear = flag("keep-collinear", "Keep every point on the boundary, not only the corners");
  const auto run = [=](const Call& call) -> Result {
    const Layer& input = call.input();
    const ConvexHullOptions options{.keep_collinear = call[keep_collinear]};
    if (call[each]) {
      const auto hull_of = [&](const Geometry& geometry) { return convex_hull(geometry, options, call.context); };
      return {map_rows(call, "finding hulls", hull_of), "hulls of " + counted_rows(input)};
    }
    const ConvexHull hull = convex_hull(input.points(), options, call.context);
    return {to_layer(hull, input),
            fmt::format("hull of {}: {}", counted(input.points().size(), "point"), shape_of(hull))};
  };
  return {.name = "convex-hull",
          .aliases = {"hull"},
          .help = "The smallest convex shape around all vertices",
          .example = "gnomon convex-hull examples/cities.csv -o hull.svg",
          .everyday = true,
          .options = {each, keep_collinear},
          .run = run};
}

Command bounds_command() {
  const auto each = each_option();
  const auto run = [=](const Call& call) -> Result {
    const Layer& input = call.input();
    if (call[each]) {
      const auto box_of = [](const Geometry& geometry) { return to_geometry(bounds(geometry)); };
      return {map_rows(call, "finding bounds", box_of), "bounds of " + counted_rows(input)};
    }
    const Box box = bounds(input.points());
    Layer layer = to_layer(to_geometry(box));
    layer.set_crs(input.crs());
    return {std::move(layer), fmt::format("bounds of {}: {}", counted(input.points().size(), "point"), extent_of(box))};
  };
  return {.name = "bounds",
          .help = "The smallest box along the axes around all vertices",
          .example = "gnomon bounds examples/cities.csv --to wkt",
          .options = {each},
          .run = run};
}

}  // namespace

Topic hulls_topic() { return {"hulls", "Hulls and enclosing shapes", {convex_hull_command(), bounds_command()}}; }

}  // namespace gnomon::cli
