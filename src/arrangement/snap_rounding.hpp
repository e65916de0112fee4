#pragma once

#include "arrangement/contacts.hpp"
#include "arrangement/noded_paths.hpp"

namespace gnomon::arrangement {

/// Snap rounding (Greene 1986, Hobby 1999): a cell of the grid is hot if it holds a vertex or a crossing, and each
/// segment is led through the middle of every hot cell that it meets. A cell has its lower and left sides.
///
/// Sets the points, offsets and sources of `result`. If `grid_size` is a power of two no two of its segments cross;
/// otherwise they can only where the grid is nearly as fine as the doubles.
/// @throws InvalidInput if the grid is finer than the doubles at the largest coordinate, or a vertex rounds to
/// infinity.
void snap_round(const Paths& input, double grid_size, ContactFinder& finder, NodedPaths& result,
                const Context& context);

}  // namespace gnomon::arrangement
