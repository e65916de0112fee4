#include <fmt/core.h>

#include "gnomon/arrangement/segment_intersections.hpp"
#include "rows.hpp"
#include "topics.hpp"
#include "wording.hpp"

namespace gnomon::cli {
namespace {

/// Such as "2 crossings, 1 touch and 0 overlaps".
std::string kinds_in(const Layer& meetings) {
  const Column& kinds = *meetings.find_attribute("kind");
  const auto count = [&](SegmentMeeting kind, std::string_view plural) {
    std::size_t rows = 0;
    for (std::size_t row = 0; row < kinds.size(); ++row) rows += kinds[row].text == name_of(kind);
    return counted(rows, name_of(kind), plural);
  };
  return fmt::format("{}, {} and {}", count(SegmentMeeting::crossing, "crossings"),
                     count(SegmentMeeting::touch, "touches"), count(SegmentMeeting::overlap, "overlaps"));
}

Command segment_intersections_command() {
  using Method = SegmentIntersectionsMethod;
  const auto method =
      choice<Method>("method", "How to find them; all give the same result",
                     {{"boxes", Method::boxes}, {"sweep", Method::sweep}, {"trapezoidal", Method::trapezoidal}})
          .by_default("boxes");
  const auto seed = seed_option();
  const auto run = [=](const Call& call) -> Result {
    Layer meetings = segment_intersections(call.input(), {.method = call[method], .seed = call[seed]}, call.context);
    std::string summary =
        fmt::format("{} in the lines and rings of {}", kinds_in(meetings), counted_rows(call.input()));
    return {std::move(meetings), std::move(summary)};
  };
  return {.name = "segment-intersections",
          .help = "Where lines and rings cross, touch or overlap, with their rows",
          .example = "echo 'LINESTRING (0 0, 4 4, 4 0, 0 4)' | gnomon segment-intersections -",
          .options = {method, seed},
          .run = run};
}

}  // namespace

Topic segments_topic() { return {"segments", "Segments", {segment_intersections_command()}}; }

}  // namespace gnomon::cli
