#pragma once

#include <optional>
#include <span>

#include "gnomon/core/context.hpp"
#include "gnomon/core/layer.hpp"

// Booleans on points, lines, polygons and collections, valid or not. All of them guarantee:
//
// 1. An operand is a closed set of points. Each ring is filled by the non-zero rule, holes are taken from their own
//    shell, and parts are united. A line without length is a point, and a ring without area is nothing.
// 2. The result is the closure of the set's Boolean, with the lines and points where operands only touch. It is valid
// as
//    doubles: shells run counter-clockwise, holes clockwise, and pieces that share an edge are merged.
// 3. Input vertices keep their bits, and a crossing is the double nearest to the exact one. Where rounding makes edges
//    cross anew, a boundary moves by at most 16 ulps of the largest coordinate; only then may a vertex move too.
// 4. Z and M are kept, and interpolated along the edge that a new vertex lies on. The CRS is kept.
// 5. The result is the same bytes for any number of threads.
//
// An empty result has the type that the operands' dimensions suggest. If an operand is no geometry, so is the result.
// Each takes O((n + k) log n) for n vertices and k crossings. They throw `InvalidInput` if the operands name different
// CRSs or an option is out of range, and never for the shape of an operand.

namespace gnomon {

struct BooleanOptions {
  /// Snap-round the result to multiples of this, which closes gaps and slivers that are narrower.
  std::optional<double> grid_size{};

  double min_area = 0;      ///< Leave out each polygon of the result that is smaller.
  bool areas_only = false;  ///< Leave out lines and points.
};

/// The points in both.
Geometry intersection(const Geometry& a, const Geometry& b, const BooleanOptions& options = {},
                      const Context& context = {});

/// The points in either. Python and the command call it `union`.
Geometry union_of(const Geometry& a, const Geometry& b, const BooleanOptions& options = {},
                  const Context& context = {});

/// The points in `a` and not in `b`.
Geometry difference(const Geometry& a, const Geometry& b, const BooleanOptions& options = {},
                    const Context& context = {});

/// The points in exactly one.
Geometry symmetric_difference(const Geometry& a, const Geometry& b, const BooleanOptions& options = {},
                              const Context& context = {});

/// The points in any. Rows without a geometry are skipped, and nothing at all gives an empty collection.
///
/// Many polygons are united with their neighbours first, on all threads, so edges deep inside the result are dropped
/// before they cross most others. A later crossing may therefore be that of an edge whose ends were already rounded.
Geometry union_all(std::span<const Geometry> geometries, const BooleanOptions& options = {},
                   const Context& context = {});
Geometry union_all(const Layer& layer, const BooleanOptions& options = {}, const Context& context = {});
Geometry union_all(const Geometry& geometry, const BooleanOptions& options = {}, const Context& context = {});

}  // namespace gnomon
