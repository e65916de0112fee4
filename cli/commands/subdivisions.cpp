#include <fmt/core.h>

#include <array>

#include "gnomon/arrangement/polygonize.hpp"
#include "rows.hpp"
#include "slivers.hpp"
#include "topics.hpp"
#include "wording.hpp"

namespace gnomon::cli {
namespace {

Layer leftovers_of(const Polygonization& result, const Context& context) {
  Layer lines = concatenate(std::array{result.dangles, result.cut_edges});
  Column kinds("kind");
  while (kinds.size() < lines.size()) kinds.add_text(kinds.size() < result.dangles.size() ? "dangle" : "cut edge");
  add_attribute(lines, std::move(kinds), context);
  return lines;
}

Command polygonize_command() {
  const auto grid_size = grid_size_option().optional();
  const auto leftovers = flag("leftovers", "The lines that bound no polygon, with their attributes and their kind");
  const auto run = [=](const Call& call) -> Result {
    const Polygonization result = polygonize(call.input(), {call[grid_size]}, call.context);
    return {call[leftovers] ? leftovers_of(result, call.context) : result.polygons,
            fmt::format("{} from {}, leaving {} and {}", counted(result.polygons.size(), "polygon"),
                        counted_rows(call.input()), counted(result.dangles.size(), "dangle"),
                        counted(result.cut_edges.size(), "cut edge"))};
  };
  return {.name = "polygonize",
          .help = "The polygons that lines and rings enclose, wherever they cross",
          .example = "gnomon delaunay examples/cities.csv --edges | gnomon polygonize - -o faces.svg",
          .options = {grid_size, leftovers},
          .run = run};
}

}  // namespace

Topic subdivisions_topic() { return {"subdivisions", "Faces from lines", {polygonize_command()}}; }

}  // namespace gnomon::cli
