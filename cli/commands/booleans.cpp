#include <fmt/core.h>

#include <algorithm>

#include "gnomon/core/geometry_builder.hpp"
#include "gnomon/polygon/boolean.hpp"
#include "gnomon/polygon/polygon_from_rings.hpp"
#include "rows.hpp"
#include "slivers.hpp"
#include "topics.hpp"
#include "wording.hpp"

namespace gnomon::cli {
namespace {

using Boolean = Geometry (*)(const Geometry&, const Geometry&, const BooleanOptions&, const Context&);

struct SharedOptions : SliverOptions {
  Option<bool> areas_only = flag("areas-only", "Leave out lines and points");

  [[nodiscard]] std::vector<Parameter> all() const { return {grid_size, min_area, areas_only}; }
  [[nodiscard]] BooleanOptions of(const Call& call) const {
    return {call[grid_size], call[min_area], call[areas_only]};
  }
};

/// Such as "2 polygons and 1 line".
std::string contents_of(const Geometry& geometry) {
  std::vector<std::string> counts;
  for (const auto& [type, noun] :
       {std::pair(GeometryType::polygon, "polygon"), std::pair(GeometryType::line_string, "line"),
        std::pair(GeometryType::point, "point")}) {
    std::size_t count = 0;
    for (const Part& part : geometry.parts())
      count += static_cast<std::size_t>(part.type == type && !part.paths.empty());
    if (count > 0) counts.push_back(counted(count, noun));
  }
  return counts.empty() ? "empty" : listed(counts, " and ");
}

/// The parts of all rows, as one collection.
Geometry all_parts_of(const Layer& layer) {
  GeometryBuilder builder;
  builder.begin(GeometryType::collection);
  for (std::size_t row = 0; row < layer.size(); ++row) {
    for (const Part& part : layer[row].parts()) builder.add(part);
  }
  builder.end();
  return builder.finish(layer.crs())[0];
}

/// All rows as one geometry. A few keep their edges, so that crossings are rounded only once.
Geometry operand_of(const Layer& layer, const Context& context) {
  constexpr std::size_t few = 16;
  if (layer.size() == 1 && layer[0].type() != GeometryType::none) return layer[0];
  return layer.size() <= few ? all_parts_of(layer) : union_all(layer, {}, context);
}

/// The result of a command that makes one geometry of all rows.
Result one_row(const Call& call, const Geometry& geometry, std::string_view name, std::string_view instead) {
  if (std::ranges::any_of(call.inputs,
                          [](const Layer& input) { return !input.attributes().empty() || !input.ids().empty(); }))
    call.context.warning(fmt::format("the result is one row without attributes; {} keeps them", instead));
  std::vector<std::string> counts(call.inputs.size());
  std::ranges::transform(call.inputs, counts.begin(), counted_rows);
  return {to_layer(geometry), fmt::format("{} of {}: {}", name, listed(counts, " and "), contents_of(geometry))};
}

Command boolean_command(const std::string& name, Boolean boolean, std::string help) {
  const SharedOptions options;
  const auto run = [=](const Call& call) {
    const Geometry a = operand_of(call.inputs.at(0), call.context);
    const Geometry b = operand_of(call.inputs.at(1), call.context);
    return one_row(call, boolean(a, b, options.of(call), call.context), name, "overlay --how " + name);
  };
  return {.name = name,
          .help = std::move(help),
          .example = fmt::format("gnomon generate 20 | gnomon {} - examples/cities.csv", name),
          .inputs = Inputs::two,
          .options = options.all(),
          .run = run};
}

Command union_all_command() {
  const SharedOptions options;
  const auto run = [=](const Call& call) {
    return one_row(call, union_all(call.input(), options.of(call), call.context), "union", "dissolve");
  };
  return {.name = "union-all",
          .help = "The points in any row, as one geometry",
          .example = "gnomon delaunay examples/cities.csv | gnomon union-all - --to wkt",
          .options = options.all(),
          .run = run};
}

Command polygon_from_rings_command() {
  const auto fill_rule = choice<FillRule>("fill-rule", "Which winding numbers are inside",
                                          {{"even-odd", FillRule::even_odd},
                                           {"nonzero", FillRule::nonzero},
                                           {"positive", FillRule::positive},
                                           {"negative", FillRule::negative}})
                             .by_default("even-odd");
  const auto grid_size = grid_size_option().optional();
  const auto each = flag("each", "One for each row, with its attributes, not one for all");
  const auto run = [=](const Call& call) -> Result {
    const auto fill = [&](const Geometry& rings) {
      return polygon_from_rings(rings, {call[fill_rule], call[grid_size]}, call.context);
    };
    if (call[each]) return {map_rows(call, "filling rings", fill), "filled " + counted_rows(call.input())};
    return one_row(call, fill(all_parts_of(call.input())), "fill", "--each");
  };
  return {.name = "polygon-from-rings",
          .help = "The area that all rings and lines fill together",
          .example = "echo 'LINESTRING (0 0, 2 2, 2 0, 0 2)' | gnomon polygon-from-rings - --to wkt",
          .options = {fill_rule, grid_size, each},
          .run = run};
}

}  // namespace

Topic booleans_topic() {
  return {"booleans",
          "Booleans",
          {boolean_command("union", union_of, "The points in a or b, as one geometry"),
           boolean_command("intersection", intersection, "The points in both a and b, as one geometry"),
           boolean_command("difference", difference, "The points in a and not in b, as one geometry"),
           boolean_command("symmetric-difference", symmetric_difference,
                           "The points in only one of a and b, as one geometry"),
           union_all_command(), polygon_from_rings_command()}};
}

}  // namespace gnomon::cli
