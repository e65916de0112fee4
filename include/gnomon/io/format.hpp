#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

namespace gnomon {

/// The file formats. `svg` is a picture, and can only be written.
enum class Format : std::uint8_t { csv, wkt, wkb, geojson, svg };

/// Every format.
std::span<const Format> formats();

/// The format's name and usual extension, such as "geojson".
std::string_view name_of(Format format);

/// The format that a name or an extension stands for, in any letter case and with or without the dot.
std::optional<Format> find_format(std::string_view name);

}  // namespace gnomon
