#pragma once

#include <span>

#include "arrangement/noded_paths.hpp"
#include "gnomon/core/context.hpp"

namespace gnomon::arrangement {

/// Finds the segment just below each of a batch of points, in O((n + q) log (n + q)).
///
/// Points are ordered by x and then y, as if the plane were sheared a little, so no segment is vertical. One that
/// passes over few queries is tried against each, and only the others go through a sweep; most pass over none.
class SegmentsBelow {
 public:
  struct Hit {
    Index edge = no_index;  ///< `no_index` if nothing lies below.
    Index segment = no_index;
    bool runs_rightwards = false;
  };

  /// Borrows both. The queries are sorted, and none lies on a segment except as its lesser end.
  void start(const NodedPaths& paths, std::span<const Point> queries);

  /// Adds the segments from vertex `first` to vertex `last`. No segment may be added twice.
  void add(Index edge, Index first, Index last);

  /// One for each query.
  std::span<const Hit> finish(const Context& context);

 private:
  /// A segment that passes over the queries from `begin` up to `end`.
  struct Span {
    Hit hit;
    Index begin;
    Index end;
  };
  struct Order;

  [[nodiscard]] Index queries_up_to(Index vertex, Index guess) const;
  void offer(Index query, const Hit& hit);
  void sweep(const Context& context);

  const NodedPaths* paths_ = nullptr;
  std::span<const Point> queries_;
  Array<Hit> hits_;
  Array<Span> long_spans_;
};

}  // namespace gnomon::arrangement
