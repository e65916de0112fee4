#include <fmt/core.h>

#include <utility>

#include "gnomon/polygon/boolean.hpp"
#include "gnomon/polygon/buffer.hpp"
#include "gnomon/polygon/minkowski.hpp"
#include "rows.hpp"
#include "topics.hpp"

namespace gnomon::cli {
namespace {

/// Says how many rows had a geometry and have nothing left of it.
std::string emptied_rows(const Layer& before, const Layer& after) {
  std::size_t count = 0;
  for (std::size_t row = 0; row < before.size(); ++row) count += !before[row].empty() && after[row].empty();
  return count == 0 ? "" : fmt::format("; nothing is left of {}", count);
}

Command buffer_command() {
  const auto distance = number("distance", "How far to grow; negative to shrink");
  const auto tolerance = number("tolerance", "Largest error (default: distance / 1000)", {.least = 0}).optional();
  const auto join =
      choice<JoinStyle>("join", "Corners",
                        {{"round", JoinStyle::round}, {"mitre", JoinStyle::mitre}, {"bevel", JoinStyle::bevel}})
          .by_default("round");
  const auto cap =
      choice<CapStyle>("cap", "Ends of lines",
                       {{"round", CapStyle::round}, {"flat", CapStyle::flat}, {"square", CapStyle::square}})
          .by_default("round");
  const auto mitre_limit = number("mitre-limit", "Longest mitre, in distances", {.least = 1}).by_default("5");
  const auto dissolve = flag("dissolve", "Unite all into one row, without attributes");
  const auto run = [=](const Call& call) -> Result {
    const BufferOptions options{call[tolerance], call[join], call[cap], call[mitre_limit]};
    if (options.tolerance == 0.0) throw UsageError("--tolerance must be more than 0");
    const auto buffer_of = [&](const Geometry& row) { return buffer(row, call[distance], options, call.context); };
    Layer buffers = map_rows(call, "buffering", buffer_of);
    std::string summary = fmt::format("{}buffers of {} at distance {}{}", call[dissolve] ? "united the " : "",
                                      counted_rows(call.input()), call[distance], emptied_rows(call.input(), buffers));
    if (call[dissolve]) buffers = to_layer(union_all(buffers, {.areas_only = true}, call.context));
    return {std::move(buffers), std::move(summary)};
  };
  return {.name = "buffer",
          .help = "Grow or shrink each geometry by a distance",
          .example = "gnomon generate 50 | gnomon buffer - --distance 0.1 --dissolve -o zones.svg",
          .everyday = true,
          .measures = true,
          .options = {distance, tolerance, join, cap, mitre_limit, dissolve},
          .run = run};
}

using Sum = Geometry (*)(const Geometry&, const Geometry&, const Context&);

Command sum_command(const std::string& name, Sum sum, const std::string& results, std::string help) {
  const auto run = [=](const Call& call) -> Result {
    const Geometry shape = union_all(call.inputs.at(1), {}, call.context);
    Layer layer = map_rows(call, "summing", [&](const Geometry& row) { return sum(row, shape, call.context); });
    if (layer.crs().empty()) layer.set_crs(shape.crs());
    std::string summary =
        fmt::format("{} of {}{}", results, counted_rows(call.input()), emptied_rows(call.input(), layer));
    return {std::move(layer), std::move(summary)};
  };
  return {.name = name,
          .help = std::move(help),
          .example = fmt::format("gnomon generate 9 | gnomon hull - -o tool.wkt &&\n"
                                 "  gnomon hull examples/cities.csv | gnomon {} - tool.wkt",
                                 name),
          .inputs = Inputs::two,
          .run = run};
}

}  // namespace

Topic buffers_topic() {
  return {"buffers",
          "Buffers and Minkowski sums",
          {buffer_command(),
           sum_command("minkowski-sum", minkowski_sum, "Minkowski sums", "Sweep all of B over each row of A"),
           sum_command("minkowski-difference", minkowski_difference, "Minkowski differences",
                       "The places where all of B fits into each row of A"),
           sum_command("convolution", convolution, "convolutions",
                       "The curves whose inside is the Minkowski sum of B and each row of A")}};
}

}  // namespace gnomon::cli
