#include "degrees.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <string_view>

namespace gnomon::cli {
namespace {

/// The geographic systems in wide use, and any that is spelled out as one in WKT.
bool is_geographic(std::string_view crs) {
  constexpr std::array codes{"EPSG:4326", "EPSG:4979", "EPSG:4269", "EPSG:4267", "EPSG:4258", "EPSG:4230",
                             "EPSG:4277", "EPSG:4283", "EPSG:7844", "EPSG:4167", "EPSG:4171", "EPSG:4490",
                             "EPSG:4612", "EPSG:6668", "EPSG:4617", "EPSG:4674", "EPSG:6318"};
  return std::ranges::count(codes, crs) > 0 || crs.ends_with("CRS84") || crs.starts_with("GEOG");
}

/// Most GeoJSON names no CRS, so the numbers have to tell. Figures on squared paper and samples of the unit square or
/// disc are in range too, but are not places.
bool looks_like_degrees(std::span<const Point> points) {
  const auto in_range = [](Point p) { return std::abs(p.x) <= 180 && std::abs(p.y) <= 90; };
  const auto near_origin = [](Point p) { return std::abs(p.x) < 1.5 && std::abs(p.y) < 1.5; };
  const auto on_paper = [](Point p) { return std::fmod(p.x, 0.25) == 0 && std::fmod(p.y, 0.25) == 0; };
  return std::ranges::all_of(points, in_range) && !std::ranges::all_of(points, near_origin) &&
         !std::ranges::all_of(points, on_paper);
}

}  // namespace

bool warn_of_degrees(const Layer& layer, const Context& context) {
  const bool is_known = !layer.crs().empty();
  if (!(is_known ? is_geographic(layer.crs()) : looks_like_degrees(layer.points()))) return false;
  context.warning(
      fmt::format("the coordinates {} longitudes and latitudes, so measures are in degrees; "
                  "project the data first to get metres",
                  is_known ? "are" : "look like"));
  return true;
}

}  // namespace gnomon::cli
