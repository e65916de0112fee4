#pragma once

#include "gnomon/core/context.hpp"
#include "gnomon/core/layer.hpp"

namespace gnomon {

/// Drops vertices, and keeps how all rows lie to each other (Douglas and Peucker 1973, with a test like Saalfeld's
/// 1999).
///
/// 1. Each dropped vertex is within `tolerance` of the segment that replaces it, exactly. No vertex moves.
/// 2. Borders that rows or parts share stay shared, with identical vertices.
/// 3. No crossing or contact appears or goes, no ring vanishes, and no part jumps over another. Points, the ends of
///    lines and the places where paths meet all stay; a crossing becomes a vertex, at the nearest doubles.
/// 4. The result is valid as doubles. An invalid polygon is repaired as in the Booleans, and shells run
///    counter-clockwise. Lines keep their direction and stay in one piece.
/// 5. Rows keep their order, attributes, Z and M. The result is the same bytes for any number of threads.
///
/// O((n + k) log n) for n vertices and k crossings, besides the search for vertices in the way of each new segment,
/// which takes O(log n) for each on usual data.
/// @throws InvalidInput unless the tolerance is finite and not negative.
Layer simplify(const Layer& layer, double tolerance, const Context& context = {});
Geometry simplify(const Geometry& geometry, double tolerance, const Context& context = {});

}  // namespace gnomon
