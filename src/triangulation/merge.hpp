#pragma once

#include "core/partition.hpp"
#include "triangulation/mesh.hpp"

namespace gnomon::triangulation {

/// Joins two Delaunay patches into one (Guibas and Stolfi 1985). Every vertex of `first` must be strictly below every
/// vertex of `second` along the axis. Linear in the two hulls and in the edges that change.
Patch merge(Mesh& mesh, Patch first, Patch second, Axis axis);

}  // namespace gnomon::triangulation
