#pragma once

#include "gnomon/core/layer.hpp"
#include "polygon/boolean_engine.hpp"

namespace gnomon::polygon {

/// An engine whose arrangement has each row as an owner.
Lease<BooleanEngine> arrange_rows(const Layer& layer, const arrangement::NodingOptions& noding, const Context& context);

/// `original` with each geometry replaced by what that row owns in the arrangement: its valid area, then its lines,
/// each in one piece, and its points. A multi-geometry or a collection stays one.
Layer redraw(const Layer& original, LabelledArrangement& labelled, const Context& context);

}  // namespace gnomon::polygon
