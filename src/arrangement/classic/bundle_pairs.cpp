#include <fmt/core.h>

#include <iterator>
#include <map>
#include <optional>
#include <ranges>
#include <set>
#include <utility>
#include <vector>

#include "arrangement/classic/segment_methods.hpp"
#include "arrangement/segment_pair.hpp"
#include "arrangement/sweep.hpp"
#include "core/lexicographic_sort.hpp"
#include "exact/signs.hpp"
#include "gnomon/core/error.hpp"

// Segments of one colour never trade places along the sweep line, so each colour has an ordinary search tree. How the
// two interleave is kept lazily, as bundles of red segments that have the same blue one next above them. An end of a
// segment shows which red and blue ones are in the wrong order about it: those have crossed, and are put right.
//
// An event makes O(1) bundles beside those of its own segments, and each further bundle that it visits is merged away.

namespace gnomon::arrangement {
namespace {

/// Orders segments of one colour that the sweep line meets together, and points among them.
struct Lower {
  using is_transparent = void;

  bool operator()(Index s, const Point& p) const { return side(s, p) > 0; }
  bool operator()(const Point& p, Index s) const { return side(s, p) < 0; }
  bool operator()(Index s, Index t) const {
    if (s == t) return false;
    const int order = segments[s].from < segments[t].from ? side(s, segments[t].from) : -side(t, segments[s].from);
    return (order != 0 ? order : exact::turn(segments[s], segments[t])) > 0;
  }

  [[nodiscard]] int side(Index s, const Point& p) const {
    return exact::orientation(segments[s].from, segments[s].to, p);
  }

  const Segment* segments;
};

using Status = std::set<Index, Lower>;
using Place = Status::const_iterator;
using Places = std::ranges::subrange<Place>;

/// The segments of one colour.
struct Colour {
  explicit Colour(std::span<const Segment> given) : segments(given.size()) {
    std::ranges::transform(given, segments.begin(), rightwards);
  }

  void move_to(const Point& event) {
    const auto [first, last] = status.equal_range(event);
    arriving = {first, last};
    met.insert(met.end(), first, last);
  }

  /// Leaves in the status those that go on from the event, and returns them.
  Places pass(const Point& event) {
    const auto above = status.erase(arriving.begin(), arriving.end());
    std::erase_if(met, [&](Index s) { return segments[s].to == event; });
    status.insert(met.begin(), met.end());
    const auto first = std::prev(above, std::ssize(met));
    met.clear();
    return {first, above};
  }

  Array<Segment> segments;
  Lower lower{segments.data()};
  Status status{lower};
  Places arriving;         ///< Those in the status that hold the event.
  std::vector<Index> met;  ///< Those that start at the event, and then the arriving ones.
};

class BundleSweep {
 public:
  BundleSweep(std::span<const Segment> red, std::span<const Segment> blue, const Context& context)
      : red_(red), blue_(blue), pairs_("sweeping", context) {}

  Pairs run() {
    Array<Point> ends;
    for (const Colour* colour : {&red_, &blue_}) {
      for (const Segment& segment : colour->segments) ends.insert(ends.end(), {segment.from, segment.to});
    }
    const Array<Index> order = lexicographic_order(ends);
    const auto reds = static_cast<Index>(red_.segments.size());
    for (std::size_t i = 0; i < order.size(); ++i) {
      pairs_.reach(i, order.size());
      const Index s = order[i] / 2;
      if (order[i] % 2 == 0) (s < reds ? red_ : blue_).met.push_back(s < reds ? s : s - reds);
      event_ = ends[order[i]];
      if (i + 1 == order.size() || ends[order[i + 1]] != event_) handle_event();
    }
    return pairs_.take();
  }

 private:
  /// From the highest red segment of each bundle to the next blue one, or the end of their status.
  using Bundles = std::map<Index, Place, Lower>;
  using Bundle = Bundles::iterator;

  void handle_event() {
    red_.move_to(event_);
    blue_.move_to(event_);
    report_at_event();
    split_below(red_.arriving.begin());
    split_below(red_.arriving.end());
    const auto [first, last] = bundles_.equal_range(event_);
    for (auto bundle = first; bundle != last; ++bundle) {
      const int side = side_of(bundle->second);
      if (side < 0) report(reds_of(bundle), {bundle->second, blue_.arriving.begin()});
      if (side > 0) report(reds_of(bundle), {blue_.arriving.end(), bundle->second});
    }
    const std::optional<Bundle> lowered = lower_bundles_before(first);
    raise_bundles_from(bundles_.erase(first, last));

    const Places blues = blue_.pass(event_);
    if (lowered) (*lowered)->second = blues.begin();
    auto blue = blues.begin();
    for (const Index red : red_.pass(event_)) {
      while (blue != blues.end() && exact::turn(red_.segments[red], blue_.segments[*blue]) <= 0) ++blue;
      bundles_.emplace(red, blue);
    }
  }

  /// All that hold the event meet there. Two that arrive along one line were reported where the later one started.
  void report_at_event() {
    for (const Index red : red_.met) {
      for (const Index blue : blue_.met) {
        const Segment& r = red_.segments[red];
        const Segment& b = blue_.segments[blue];
        if (r.from == event_ || b.from == event_ || exact::turn(r, b) != 0) pairs_.add({red, blue});
      }
    }
  }

  void split_below(Place red) {
    if (red == red_.status.begin()) return;
    const auto whole = bundles_.lower_bound(*std::prev(red));
    bundles_.emplace_hint(whole, *std::prev(red), whole->second);
  }

  /// Red segments above the event move past the blue ones that are not.
  void raise_bundles_from(Bundle first) {
    auto red = red_.arriving.end();
    for (auto bundle = first; bundle != bundles_.end() && side_of(bundle->second) <= 0; ++bundle) {
      const auto next = red_.status.upper_bound(bundle->first);
      report({std::exchange(red, next), next}, {bundle->second, blue_.arriving.end()});
      bundle->second = blue_.arriving.end();
      first = bundles_.erase(first, bundle);
    }
  }

  /// Red segments below the event move past the blue ones that are not. Returns the merged bundle, if there is one.
  std::optional<Bundle> lower_bundles_before(Bundle last) {
    auto first = last;
    while (first != bundles_.begin() && side_of(std::prev(first)->second) >= 0) {
      --first;
      report(reds_of(first), {blue_.arriving.begin(), first->second});
    }
    if (first == last) return std::nullopt;
    return bundles_.erase(first, std::prev(last));
  }

  [[nodiscard]] Places reds_of(Bundle bundle) const {
    const Status& reds = red_.status;
    return {bundle == bundles_.begin() ? reds.begin() : reds.upper_bound(std::prev(bundle)->first),
            reds.upper_bound(bundle->first)};
  }

  void report(Places reds, Places blues) {
    if (blues.empty()) return;
    for (const Index red : reds) {
      for (const Index blue : blues) pairs_.add({red, blue});
    }
  }

  /// 1 if a blue segment is above the event, -1 if it is below, and 0 if it holds it.
  [[nodiscard]] int side_of(Place blue) const {
    return blue == blue_.status.end() ? 1 : -blue_.lower.side(*blue, event_);
  }

  Colour red_;
  Colour blue_;
  Bundles bundles_{red_.lower};
  Point event_{};
  PairList pairs_;
};

/// Until it finds a fault, this sweep stops only at ends, where at most one segment passes through.
void require_touching_only(std::span<const Segment> segments, std::string_view colour, const Context& context) {
  std::vector<Index> leaving;
  const auto check = [&](const exact::ExactPoint& point, std::span<const Index> met) {
    const auto refuse = [&](Index a, Index b, std::string_view verb) {
      throw InvalidInput(fmt::format("{} segments {} and {} {} at ({}, {}), but those of one colour may only touch",
                                     colour, std::min(a, b), std::max(a, b), verb, point.rounded.x, point.rounded.y),
                         std::max(a, b));
    };
    const auto is_here = [&](Point end) { return !point.is_crossing() && end == point.rounded; };
    const auto turn = [&](Index a, Index b) { return exact::turn(rightwards(segments[a]), rightwards(segments[b])); };
    leaving.clear();
    Index passing = no_index;
    for (const Index s : met) {
      if (is_here(rightwards(segments[s]).to)) continue;
      leaving.push_back(s);
      if (is_here(rightwards(segments[s]).from)) continue;
      if (passing != no_index) refuse(passing, s, "cross");
      passing = s;
    }
    std::ranges::sort(leaving, [&](Index a, Index b) { return turn(a, b) > 0; });
    const auto same = std::ranges::adjacent_find(leaving, [&](Index a, Index b) { return turn(a, b) == 0; });
    if (same != leaving.end()) refuse(same[0], same[1], "overlap");
    return true;
  };
  sweep_meetings(segments, check, context);
}

}  // namespace

Pairs pairs_by_bundles(std::span<const Segment> red, std::span<const Segment> blue, const Context& context) {
  require_touching_only(red, "red", context);
  require_touching_only(blue, "blue", context);
  return BundleSweep(red, blue, context).run();
}

}  // namespace gnomon::arrangement
