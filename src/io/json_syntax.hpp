#pragma once

#include <string>
#include <string_view>

#include "io/source.hpp"

// simdjson says neither where its first stage failed nor whether a value that it skips is well formed. These do.

namespace gnomon::io {

/// The JSON value that begins at `place`, without the spaces between its tokens. Fails at its first fault.
std::string compact_json(const Source& source, const char* place);

/// Fails at the first fault, unless the source is one JSON value.
void require_json(const Source& source);

}  // namespace gnomon::io
