#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "arrangement/paths.hpp"
#include "gnomon/core/context.hpp"
#include "search/box_tree.hpp"

namespace gnomon::arrangement {

/// Where paths meet each other or themselves, other than where one segment merely follows another.
struct Contacts {
  /// A vertex strictly inside a segment.
  struct Touch {
    Index segment;
    Index vertex;
  };

  /// Two segments that share one point, strictly inside both.
  struct Crossing {
    Index first;
    Index second;
    Point rounded;
  };

  void clear() {
    vertices.clear();
    touches.clear();
    crossings.clear();
    close.clear();
    knows_close = true;
  }

  Array<Index> vertices;  ///< Those that lie on another segment, or where a path turns back on itself. They may repeat.
  Array<Touch> touches;   ///< For each segment, at least one of the equal vertices at each place.
  Array<Crossing> crossings;  ///< Enough pairs to name each segment at each of its crossings, unless a touch does.

  /// If `knows_close`, both segments of each pair whose boxes meet, unless the two are clear of each other: more than
  /// 4 `ulp` apart, or sharing only a crossing or an end, at an angle above 2^-12. They may repeat.
  Array<Index> close;
  bool knows_close = true;

  /// The gap between doubles at the largest coordinate.
  double ulp = 0;
};

/// Finds `Contacts` exactly, and keeps its memory from one call to the next.
///
/// It joins the boxes of short runs of segments, on all threads, and gives way to a sweep where too many boxes meet. So
/// it takes O((n + k) log n) for k crossings and touches.
class ContactFinder {
 public:
  /// With `is_new`, one for each vertex, it may skip the pairs of segments that both have a zero there.
  const Contacts& find(const Paths& paths, std::span<const std::uint8_t> is_new, const Context& context);

  /// All contacts if no point is strictly inside two segments. Otherwise it may give up early, with a crossing or with
  /// two touches by one vertex. O(n log n).
  const Contacts& find_until_crossing(const Paths& paths, const Context& context);

 private:
  /// Up to eight consecutive segments of one path.
  struct Run {
    Index first;
    std::uint8_t size;
    std::uint8_t new_bits;
    std::uint8_t ways;  ///< A bit for each of left, right, down and up that all its segments go.
  };
  class RunJoin;

  void cut_into_runs(const Paths& paths, std::span<const std::uint8_t> is_new);
  void drop_runs_far_from_new(const Context& context);
  const Contacts& find_in_runs(const Paths& paths, bool stops_at_crossing, const Context& context);
  bool find_by_boxes(const Paths& paths, bool stops_at_crossing, const Context& context);

  Array<Run> runs_;
  Array<Box> boxes_;
  Array<Box> new_boxes_;
  search::BoxTree tree_;
  Contacts contacts_;
};

}  // namespace gnomon::arrangement
