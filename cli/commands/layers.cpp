#include <fmt/core.h>

#include "gnomon/polygon/dissolve.hpp"
#include "gnomon/polygon/overlay.hpp"
#include "gnomon/polygon/simplify.hpp"
#include "gnomon/polygon/snap_to_grid.hpp"
#include "rows.hpp"
#include "slivers.hpp"
#include "topics.hpp"
#include "wording.hpp"

namespace gnomon::cli {
namespace {

Option<bool> keep_touches_option() {
  return flag("keep-touches", "Keep lines and points where areas are only touched");
}

/// A whole attribute's name may have a comma in it.
std::vector<std::string> names_in(const std::optional<std::string>& list, const Layer& layer) {
  if (!list) return {};
  if (layer.find_attribute(*list) != nullptr) return {*list};
  std::vector<std::string> names;
  for (std::size_t begin = 0; begin <= list->size(); begin += names.back().size() + 1)
    names.push_back(list->substr(begin, list->find(',', begin) - begin));
  return names;
}

std::string change_in_vertices(const Layer& before, const Layer& after) {
  return fmt::format("{} from {} to {}", counted_rows(before), counted(before.points().size(), "vertex", "vertices"),
                     grouped(after.points().size()));
}

Command overlay_command() {
  const auto how = choice<OverlayKind>("how", "Which pieces to keep",
                                       {{"intersection", OverlayKind::intersection},
                                        {"union", OverlayKind::union_of},
                                        {"difference", OverlayKind::difference},
                                        {"symmetric-difference", OverlayKind::symmetric_difference},
                                        {"identity", OverlayKind::identity}})
                       .by_default("intersection");
  const SliverOptions slivers;
  const auto keep_touches = keep_touches_option();
  const auto run = [=](const Call& call) -> Result {
    const Layer& a = call.inputs.at(0);
    const Layer& b = call.inputs.at(1);
    const Layer pieces =
        overlay(a, b, {call[how], call[slivers.grid_size], call[slivers.min_area], call[keep_touches]}, call.context);
    return {pieces,
            fmt::format("overlay of {} and {}: {}", counted_rows(a), counted_rows(b), counted(pieces.size(), "piece"))};
  };
  return {.name = "overlay",
          .help = "Cut two layers by each other, with the attributes of both",
          .example = "gnomon delaunay examples/cities.csv | gnomon overlay examples/cities.csv -",
          .inputs = Inputs::two,
          .everyday = true,
          .options = {how, slivers.grid_size, slivers.min_area, keep_touches},
          .run = run};
}

Command clip_command() {
  const SliverOptions slivers;
  const auto keep_touches = keep_touches_option();
  const auto row_attribute = text("row-attribute", "NAME", "Add an attribute for each piece's row in a").optional();
  const auto run = [=](const Call& call) -> Result {
    const ClipOptions options{call[slivers.grid_size], call[slivers.min_area], call[keep_touches],
                              call[row_attribute].value_or("")};
    const Layer kept = clip(call.input(), call.inputs.at(1), options, call.context);
    return {kept, fmt::format("clipped {}: {} left", counted_rows(call.input()), grouped(kept.size()))};
  };
  return {.name = "clip",
          .help = "Keep what each row of a has inside b, with its attributes",
          .example = "echo 'POLYGON ((0 0, 40 0, 0 60))' | gnomon clip examples/cities.csv -",
          .inputs = Inputs::two,
          .options = {slivers.grid_size, slivers.min_area, keep_touches, row_attribute},
          .run = run};
}

Command dissolve_command() {
  const auto by = text("by", "NAMES", "Group by these attributes, with commas between them").optional();
  const auto sum = text("sum", "NAMES", "Add these up; others are null where a group's rows differ").optional();
  const auto first = text("first", "NAMES", "Take these from each group's first row").optional();
  const SliverOptions slivers;
  const auto row_attribute = text("row-attribute", "NAME", "Add an attribute that lists each group's rows").optional();
  const auto run = [=](const Call& call) -> Result {
    const Layer& input = call.input();
    const DissolveOptions options{names_in(call[by], input),    names_in(call[sum], input),
                                  names_in(call[first], input), call[slivers.grid_size],
                                  call[slivers.min_area],       call[row_attribute].value_or("")};
    const Layer groups = dissolve(input, options, call.context);
    return {groups, fmt::format("dissolved {} into {}", counted_rows(input), counted(groups.size(), "group"))};
  };
  return {.name = "dissolve",
          .help = "Unite the rows that agree in some attributes",
          .example = "gnomon delaunay examples/cities.csv | gnomon dissolve - --by a -o fans.svg",
          .everyday = true,
          .options = {by, sum, first, slivers.grid_size, slivers.min_area, row_attribute},
          .run = run};
}

Command simplify_command() {
  const auto tolerance = number("tolerance", "How far a dropped vertex may be from the result", {.least = 0});
  const auto run = [=](const Call& call) -> Result {
    const Layer result = simplify(call.input(), call[tolerance], call.context);
    return {result, "simplified " + change_in_vertices(call.input(), result)};
  };
  return {.name = "simplify",
          .help = "Drop vertices, and keep validity and shared borders",
          .example = "gnomon generate 1000 | gnomon hull - | gnomon simplify - --tolerance 0.01",
          .measures = true,
          .options = {tolerance},
          .run = run};
}

Command snap_to_grid_command() {
  const auto grid_size = grid_size_option();
  const auto run = [=](const Call& call) -> Result {
    const Layer result = snap_to_grid(call.input(), call[grid_size], call.context);
    return {result, "snapped " + change_in_vertices(call.input(), result)};
  };
  return {.name = "snap-to-grid",
          .help = "Round coordinates, and keep validity and shared borders",
          .example = "gnomon delaunay examples/cities.csv | gnomon snap-to-grid - --grid-size 5",
          .options = {grid_size},
          .run = run};
}

}  // namespace

Topic layers_topic() {
  return {"layers",
          "Whole layers",
          {overlay_command(), clip_command(), dissolve_command(), simplify_command(), snap_to_grid_command()}};
}

}  // namespace gnomon::cli
