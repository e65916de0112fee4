#pragma once

#include "gnomon/core/layer.hpp"

namespace gnomon::io {

/// Throws `InvalidInput` unless the layer's names, ids and attribute values are all UTF-8. Readers give no other, but
/// a program may.
void require_utf8(const Layer& layer);

}  // namespace gnomon::io
