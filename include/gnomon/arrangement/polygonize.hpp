#pragma once

#include <optional>

#include "gnomon/core/context.hpp"
#include "gnomon/core/layer.hpp"

namespace gnomon {

struct PolygonizeOptions {
  std::optional<double> grid_size{};  ///< Snap-round the lines to multiples of this, which closes narrower gaps.
};

struct Polygonization {
  Layer polygons;   ///< One for each face.
  Layer dangles;    ///< Lines with a loose end, and those that have one once these are gone.
  Layer cut_edges;  ///< The other lines that have the same face on both sides, such as a bridge to an island.
};

/// The faces that lines and rings enclose. They may cross, overlap and end anywhere; points are ignored.
///
/// 1. There is one polygon for each bounded face, even for one that is a hole in another. Each is valid as doubles,
///    with its shell counter-clockwise, and neighbours have the same vertices.
/// 2. Every stretch of the input either bounds a polygon, or is one dangle or one cut edge. These end wherever lines
///    meet, and have the direction, attributes and id of the first row that runs along them.
/// 3. Input vertices keep their bits, and a crossing is the double nearest to the exact one. Where rounding makes edges
///    cross anew, they move by at most 16 ulps of the largest coordinate; only then may a vertex move too.
/// 4. Z and M are kept, and interpolated at new vertices. The CRS is kept.
///
/// O((n + k) log n) for n vertices and k crossings.
/// @throws InvalidInput if the grid size is not positive.
Polygonization polygonize(const Layer& lines, const PolygonizeOptions& options = {}, const Context& context = {});
Polygonization polygonize(const Geometry& lines, const PolygonizeOptions& options = {}, const Context& context = {});

}  // namespace gnomon
