#include "io/geojson_crs.hpp"

namespace gnomon::io {
namespace {

constexpr std::string_view epsg = "EPSG:";
constexpr std::string_view epsg_urn = "urn:ogc:def:crs:EPSG:";

// Here x is always the longitude, so CRS84 and EPSG:4326, which differ in the order of their axes only, are the same.
constexpr std::string_view wgs84 = "EPSG:4326";
constexpr std::string_view wgs84_urn = "urn:ogc:def:crs:OGC:1.3:CRS84";

}  // namespace

std::string crs_from_geojson_name(std::string_view name) {
  if (name == wgs84_urn || name == "urn:ogc:def:crs:OGC::CRS84") return std::string(wgs84);
  if (name.starts_with(epsg_urn)) return std::string(epsg).append(name.substr(name.rfind(':') + 1));
  return std::string(name);
}

std::string geojson_name_of_crs(std::string_view crs) {
  if (crs == wgs84) return std::string(wgs84_urn);
  if (crs.starts_with(epsg)) return std::string(epsg_urn).append(":").append(crs.substr(epsg.size()));
  return std::string(crs);
}

}  // namespace gnomon::io
