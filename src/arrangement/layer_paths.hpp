#pragma once

#include "arrangement/paths.hpp"
#include "gnomon/core/layer.hpp"

namespace gnomon::arrangement {

/// The lines and rings of a layer as the noder takes them.
struct LayerPaths : Paths {
  /// With `keeps_points`, points and lines without length are paths too.
  LayerPaths(const Layer& layer, bool keeps_points);

  Array<Index> rows;  ///< For each path.
  Array<double> z;    ///< For each vertex, or empty.
  Array<double> m;
};

}  // namespace gnomon::arrangement
