#pragma once

#include <span>

#include "arrangement/arrangement.hpp"

namespace gnomon::arrangement {

/// How far along the segment a point on or beside it lies, from 0 to 1.
double fraction_along(const Segment& segment, Point p);

/// Sets `values` to the Z or M of each vertex of the arrangement's paths, from that `given` for each of the noder's
/// `input`; to nothing if none is given.
///
/// An input vertex keeps its value. Any other takes that of the first input vertex at its node, or else the first that
/// can be interpolated there, so that all pieces agree.
void carry_over(const Arrangement& graph, const Paths& input, std::span<const double> given, Array<double>& values);

}  // namespace gnomon::arrangement
