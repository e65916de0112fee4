#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "gnomon/core/array.hpp"
#include "gnomon/core/point.hpp"

namespace gnomon {

/// The OGC types, numbered as in WKB. `none` is a row without a geometry.
enum class GeometryType : std::uint8_t {
  none,
  point,
  line_string,
  polygon,
  multi_point,
  multi_line_string,
  multi_polygon,
  collection,
};

/// The type's name as GeoJSON spells it, such as "MultiPolygon".
std::string_view name_of(GeometryType type);

/// What a geometry's vertices carry beside x and y.
struct Dimensions {
  bool z = false;
  bool m = false;

  friend bool operator==(Dimensions, Dimensions) = default;
};

/// The flat storage behind `Geometry` and `Layer`, laid out like GeoArrow: rows own parts, parts own paths and paths
/// own points. Element i of a level owns the range from `offsets[i]` up to `offsets[i + 1]` of the next.
///
/// A part is one point, line or polygon, and has no path if it is empty. A polygon's paths are its shell and then its
/// holes, each ending on its first point.
struct GeometryArray {
  /// A geometry inside a collection. Members are listed by row, each before its own members.
  struct Member {
    Index row;
    Index first_part;
    Index end_part;
    Index descendants;  ///< How many of the following members lie inside this one.
    GeometryType type;
  };

  Array<Point> points;
  Array<double> z;  ///< One for each point, NaN where it has none; or empty if no row has Z.
  Array<double> m;  ///< Like `z`.
  Array<Index> path_offsets{0};
  Array<Index> part_offsets{0};
  Array<GeometryType> part_types;
  Array<Index> row_offsets{0};
  Array<GeometryType> row_types;
  Array<Dimensions> row_dimensions;
  std::vector<Member> members;
  std::string crs;  ///< Such as "EPSG:4326"; empty if unknown.
};

}  // namespace gnomon
