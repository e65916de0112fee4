#pragma once

#include <functional>
#include <span>

#include "exact/crossing.hpp"
#include "gnomon/core/array.hpp"
#include "gnomon/core/context.hpp"

namespace gnomon::arrangement {

/// Hears a point and every segment that holds it, and says whether to go on. A crossing borrows two of the input's
/// segments; a point that is an end of some segment is never given as a crossing. Those whose lesser end is
/// the point come first, and then the others as they arrive, from below.
using MeetingVisitor = std::function<bool(const exact::ExactPoint& point, std::span<const Index> segments)>;

/// Visits, by x and then y, each end or crossing that lies on two or more of the segments (Bentley and Ottmann 1979).
///
/// Segments may be vertical, overlap, repeat or have no length, and every decision is exact. O((n + k) log n) time for
/// k reported incidences, and O(n + k) space.
void sweep_meetings(std::span<const Segment> segments, const MeetingVisitor& visit, const Context& context);

}  // namespace gnomon::arrangement
