#pragma once

#include <array>
#include <string>
#include <string_view>
#include <unordered_set>

// What the names of columns mean. The reader finds geometry by them, and the writer keeps attributes clear of them.

namespace gnomon::io {

/// The name as it is compared: in lower case, without spaces, any of "_-.#" or a unit in brackets.
std::string column_key(std::string_view name);

/// The keys of x and of y in one convention. Unused places are empty.
struct AxisKeys {
  std::array<std::string_view, 5> x;
  std::array<std::string_view, 5> y;
};

/// The first convention of which a table has both columns gives its points.
inline constexpr std::array axis_keys{
    AxisKeys{{"x"}, {"y"}},
    AxisKeys{{"lon", "longitude", "lng", "long", "decimallongitude"}, {"lat", "latitude", "decimallatitude"}},
    AxisKeys{{"easting", "east"}, {"northing", "north"}},
    AxisKeys{{"xcoord", "xcoordinate", "coordx", "pointx", "posx"},
             {"ycoord", "ycoordinate", "coordy", "pointy", "posy"}},
};

/// The keys of a column of WKT or hexadecimal WKB, best first.
inline constexpr std::array<std::string_view, 7> geometry_keys{"wkt",     "geometry", "geom",       "thegeom",
                                                               "wktgeom", "wkb",      "wkbgeometry"};

/// Adds to `taken`, and returns, the first of name_2, name_3 and so on that it lacks.
std::string take_numbered_name(const std::string& name, std::unordered_set<std::string>& taken);

}  // namespace gnomon::io
