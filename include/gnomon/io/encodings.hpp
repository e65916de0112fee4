#pragma once

#include <string>
#include <string_view>

#include "gnomon/core/geometry.hpp"

// One geometry as text or bytes. Every coordinate survives the round trip bit for bit. All take O(n), and the readers
// throw `ParseError` with the place and the cause.

namespace gnomon {

/// Reads WKT or EWKT, with Z, M and `EMPTY` members. `LINEARRING` is a line, and an SRID becomes the CRS "EPSG:n".
Geometry from_wkt(std::string_view text);

/// ISO WKT, with the shortest digits that read back to the same bits. It does not carry the CRS. No geometry is
/// written as an empty collection, here and in WKB.
std::string to_wkt(const Geometry& geometry);

/// Reads WKB or EWKB in either byte order, as bytes or as hexadecimal digits.
Geometry from_wkb(std::string_view bytes);

/// Little-endian ISO WKB. It does not carry the CRS.
std::string to_wkb(const Geometry& geometry);

/// Reads a GeoJSON geometry, or the geometry of one feature.
Geometry from_geojson(std::string_view text);

/// A GeoJSON geometry object, which has no place for M; "null" for no geometry.
std::string to_geojson(const Geometry& geometry);

}  // namespace gnomon
