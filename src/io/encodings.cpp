#include "gnomon/io/encodings.hpp"

#include <fmt/core.h>

#include "core/parallel.hpp"
#include "io/characters.hpp"
#include "io/geojson.hpp"
#include "io/input_file.hpp"
#include "io/wkb.hpp"
#include "io/wkt.hpp"

namespace gnomon {
namespace {

Geometry read_one(std::string_view bytes, Layer (*read)(io::Source&, const ReadOptions&)) {
  io::Source source("", bytes, serial_context());
  const Layer layer = read(source, {});
  if (layer.size() != 1) {
    source.fail(io::begin_of(source.bytes()), fmt::format("expected one geometry, found {}", layer.size()));
  }
  return layer[0];
}

std::string write_one(const Geometry& geometry, void (*append)(std::string&, const io::Shape&)) {
  std::string bytes;
  append(bytes, io::Shape(geometry));
  return bytes;
}

}  // namespace

Geometry from_wkt(std::string_view text) { return read_one(text, io::read_wkt); }
Geometry from_wkb(std::string_view bytes) { return read_one(bytes, io::read_wkb); }
Geometry from_geojson(std::string_view text) { return read_one(io::PaddedBytes(text).view(), io::read_geojson); }

std::string to_wkt(const Geometry& geometry) { return write_one(geometry, io::append_wkt); }
std::string to_wkb(const Geometry& geometry) { return write_one(geometry, io::append_wkb); }
std::string to_geojson(const Geometry& geometry) { return write_one(geometry, io::append_geojson); }

}  // namespace gnomon
