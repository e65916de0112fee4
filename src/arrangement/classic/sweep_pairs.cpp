#include "arrangement/classic/segment_methods.hpp"
#include "arrangement/segment_pair.hpp"
#include "arrangement/sweep.hpp"
#include "exact/signs.hpp"

namespace gnomon::arrangement {

// Each pair is reported at its least shared point. Two segments that arrive along one line have met before, and are
// skipped as a block: looking at each such pair again at every event would take cubic time.
Pairs pairs_by_sweep(std::span<const Segment> segments, const Context& context) {
  // The sweep tells how far it is. The list only listens for a stop, as it cannot know.
  const Context quiet{.stop = context.stop};
  PairList pairs("sweeping", quiet);
  const auto report = [&](const exact::ExactPoint& point, std::span<const Index> met) {
    const auto starts_here = [&](Index s) {
      return !point.is_crossing() && rightwards(segments[s]).from == point.rounded;
    };
    std::size_t first_on_line = 0;
    for (std::size_t i = 1; i < met.size(); ++i) {
      if (starts_here(met[i - 1]) || exact::turn(segments[met[i - 1]], segments[met[i]]) != 0) first_on_line = i;
      for (const Index other : met.first(first_on_line)) pairs.add(ascending(other, met[i]));
    }
    return true;
  };
  sweep_meetings(segments, report, context);
  return pairs.take();
}

}  // namespace gnomon::arrangement
