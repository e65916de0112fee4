#pragma once

#include <optional>
#include <span>
#include <vector>

#include "triangulation/mesh.hpp"

namespace gnomon::triangulation {

/// Triangulates each block of vertices on its own; block i runs from `offsets[i]` up to `offsets[i + 1]`.
///
/// A block's vertices should be in Hilbert order. It is either empty,
/// and gets no patch, or has two distinct points. Vertices that equal another are added to `duplicates`, and the
/// lowest id ends up with the one that is kept.
std::vector<std::optional<Patch>> triangulate_blocks(Mesh& mesh, std::span<const Index> offsets,
                                                     std::vector<Duplicate>& duplicates);

}  // namespace gnomon::triangulation
