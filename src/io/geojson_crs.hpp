#pragma once

#include <string>
#include <string_view>

// The names in the "crs" member of GeoJSON 2008, which RFC 7946 dropped but GDAL still reads and writes.

namespace gnomon::io {

/// "EPSG:n" for a URN of that code or of CRS84; any other name as it is.
std::string crs_from_geojson_name(std::string_view name);

/// The reverse.
std::string geojson_name_of_crs(std::string_view crs);

}  // namespace gnomon::io
