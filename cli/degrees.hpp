#pragma once

#include "gnomon/core/context.hpp"
#include "gnomon/core/layer.hpp"

namespace gnomon::cli {

/// Warns if the layer's CRS is a geographic one, or if it has none and its coordinates look like degrees.
/// @returns whether it warned.
bool warn_of_degrees(const Layer& layer, const Context& context);

}  // namespace gnomon::cli
