#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "gnomon/core/context.hpp"
#include "gnomon/core/geometry.hpp"

namespace gnomon {

/// Which winding numbers are inside. A counter-clockwise ring adds 1 to what it encloses.
enum class FillRule : std::uint8_t { even_odd, nonzero, positive, negative };

struct PolygonFromRingsOptions {
  FillRule fill_rule = FillRule::even_odd;
  std::optional<double> grid_size{};  ///< Snap-round the result to multiples of this.
};

/// The area that rings fill together, however they nest, touch or cross. An open ring is closed.
///
/// The result is a valid polygon or multi-polygon, with the guarantees and the bound of the Booleans.
/// @throws InvalidInput if a coordinate is not finite.
Geometry polygon_from_rings(std::span<const std::vector<Point>> rings, const PolygonFromRingsOptions& options = {},
                            const Context& context = {});

/// The same for all rings and lines of a geometry, with their Z and M and the CRS.
Geometry polygon_from_rings(const Geometry& rings, const PolygonFromRingsOptions& options = {},
                            const Context& context = {});

}  // namespace gnomon
