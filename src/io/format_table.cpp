#include "io/format_table.hpp"

#include <algorithm>

#include "gnomon/core/error.hpp"
#include "io/characters.hpp"
#include "io/csv.hpp"
#include "io/geojson.hpp"
#include "io/svg.hpp"
#include "io/wkb.hpp"
#include "io/wkt.hpp"

namespace gnomon {
namespace io {
namespace {

constexpr Losses all_but_geometry{.attributes = true, .ids = true, .crs = true, .rows_without_geometry = true};

// CSV has no mark of its own: it is what no other format recognises.
constexpr std::array table{
    FormatEntry{Format::csv, "CSV", {"csv"}, nullptr, read_csv, write_csv, {.crs = true}},
    FormatEntry{Format::wkt, "WKT", {"wkt"}, looks_like_wkt, read_wkt, write_wkt, all_but_geometry},
    FormatEntry{Format::wkb, "WKB", {"wkb"}, looks_like_wkb, read_wkb, write_wkb, all_but_geometry},
    FormatEntry{
        Format::geojson, "GeoJSON", {"geojson", "json"}, looks_like_json, read_geojson, write_geojson, {.m = true}},
    FormatEntry{Format::svg, "SVG", {"svg"}, looks_like_svg, nullptr, write_svg, {}},
};

}  // namespace

const FormatEntry& entry_of(Format format) {
  const auto* entry = std::ranges::find(table, format, &FormatEntry::format);
  if (entry == table.end()) throw InvalidInput("there is no such format");
  return *entry;
}

std::optional<Format> format_by_extension(const std::filesystem::path& path) {
  return find_format(path.extension().string());
}

Format format_by_content(std::string_view bytes) {
  for (const FormatEntry& entry : table) {
    if (entry.recognises != nullptr && entry.recognises(bytes)) return entry.format;
  }
  return Format::csv;
}

}  // namespace io

std::span<const Format> formats() {
  static constexpr auto all = [] {
    std::array<Format, io::table.size()> result{};
    std::ranges::transform(io::table, result.begin(), &io::FormatEntry::format);
    return result;
  }();
  return all;
}

std::string_view name_of(Format format) { return io::entry_of(format).extensions[0]; }

std::optional<Format> find_format(std::string_view name) {
  if (name.starts_with('.')) name.remove_prefix(1);
  if (name.empty()) return std::nullopt;
  for (const io::FormatEntry& entry : io::table) {
    for (const std::string_view extension : entry.extensions) {
      if (io::equal_in_any_case(name, extension)) return entry.format;
    }
  }
  return std::nullopt;
}

}  // namespace gnomon
