#pragma once

#include <cstdint>
#include <optional>

#include "gnomon/core/context.hpp"
#include "gnomon/core/geometry.hpp"

namespace gnomon {

/// What fills the gap on the outer side of a corner.
enum class JoinStyle : std::uint8_t {
  round,  ///< An arc about the corner.
  mitre,  ///< Both sides, extended until they meet or reach the `mitre_limit`.
  bevel,  ///< A straight edge from one side to the other.
};

/// How a line ends, and what a point becomes. A closed line has no ends.
enum class CapStyle : std::uint8_t {
  round,   ///< A half disc; a point becomes a disc.
  flat,    ///< Nothing beyond the end; a point becomes nothing.
  square,  ///< A half square; a point becomes a square along the axes.
};

struct BufferOptions {
  /// How far the outline may lie from the true one. Default: a thousandth of the distance, or 72 sides to a circle.
  std::optional<double> tolerance{};

  JoinStyle join = JoinStyle::round;
  CapStyle cap = CapStyle::round;
  double mitre_limit = 5;  ///< A mitre is cut off square at this many times the distance from its corner. At least 1.
};

/// The points within `distance` of a geometry; for a negative distance, the points that deep inside its polygons.
///
/// 1. With round joins and caps, the outline is never nearer to the geometry than `|distance|`, nor farther than
///    `|distance| + tolerance`. So a buffer holds the true one, and a shrunken polygon lies in the true one.
/// 2. With other styles, what is added or taken away is a rectangle along each edge, with the joins and the caps.
/// 3. The result is a polygon or a multi-polygon that is valid as doubles, and an empty polygon if nothing is left.
///    Rounding moves the outline by a few ulps of the largest coordinate.
/// 4. The geometry need not be valid: it means what it does to the Booleans. Distance 0 gives its valid polygons.
/// 5. The CRS is kept, and Z and M are not. The result is the same bytes for any number of threads.
///
/// O((n + k) log n) for n vertices, those of arcs included, and k crossings of the offset curves. Long lines and
/// crowded rings are done in short runs that are united in a tree, so most crossings deep inside are never made.
/// @throws InvalidInput if the distance is not finite or an option is out of range.
/// @throws LimitExceeded if the tolerance asks for over 2^20 sides to a circle or 2^26 vertices in all, or if the
///         outline lies beyond the largest double.
Geometry buffer(const Geometry& geometry, double distance, const BufferOptions& options = {},
                const Context& context = {});

}  // namespace gnomon
