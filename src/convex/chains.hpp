#pragma once

#include "core/indexed_points.hpp"
#include "gnomon/convex/convex_hull.hpp"

namespace gnomon::convex {

/// The exact hull by the monotone chain: of each upright slab on its own thread, then of the slabs' chains.
/// Equal points must come in the order of their ids.
/// @throws InvalidInput if a coordinate is not finite.
ConvexHull hull_by_chains(PointSource source, bool keep_collinear, const Context& context);

}  // namespace gnomon::convex
