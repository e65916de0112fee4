#include "gnomon/io/write.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cerrno>
#include <ostream>
#include <vector>

#include "core/parallel.hpp"
#include "gnomon/core/error.hpp"
#include "io/format_table.hpp"
#include "io/output_file.hpp"
#include "io/unicode.hpp"

namespace gnomon {
namespace {

Format format_for(const std::filesystem::path& path, const WriteOptions& options) {
  if (const auto format = options.format ? options.format : io::format_by_extension(path)) return *format;
  std::string known;
  for (const Format format : formats()) known += fmt::format("{}.{}", known.empty() ? "" : ", ", name_of(format));
  throw InvalidInput(fmt::format("{}: the extension names no format; use one of {}", path.string(), known));
}

void warn_of_losses(const io::FormatEntry& entry, const Layer& layer, const Context& context) {
  const auto left_out = [&](const std::string& what) {
    warn(context, fmt::format("{} has no place for {}", entry.title, what));
  };
  if (entry.losses.attributes && !layer.attributes().empty()) {
    std::vector<std::string> names;
    for (const Column& column : layer.attributes()) names.push_back(column.name());
    left_out("attributes; left out: " + io::quote_all(names));
  }
  if (entry.losses.ids && !layer.ids().empty()) left_out("ids; they are left out");
  if (entry.losses.crs && !layer.crs().empty()) left_out("the CRS; left out: " + io::quote(layer.crs()));
  if (entry.losses.m && !layer.vertices().m.empty()) left_out("M values; they are left out");
  if (entry.losses.rows_without_geometry) {
    const auto count = std::ranges::count(layer.array().row_types, GeometryType::none);
    if (count > 0) left_out(fmt::format("rows without a geometry; {} written as GEOMETRYCOLLECTION EMPTY", count));
  }
}

void write_to(const io::Output::Sink& sink, Format format, const Layer& layer, const WriteOptions& options,
              const Context& context) {
  if (context.stop.stop_requested()) throw Cancelled();
  const io::FormatEntry& entry = io::entry_of(format);
  warn_of_losses(entry, layer, context);
  entry.write(io::Output(sink, context), layer, options);
  if (context.stop.stop_requested()) throw Cancelled();
}

}  // namespace

void write(const std::filesystem::path& path, const Layer& layer, const WriteOptions& options, const Context& context) {
  const Format format = format_for(path, options);
  io::OutputFile file(path);
  write_to([&](std::string_view bytes) { file.write(bytes); }, format, layer, options, context);
  file.commit();
}

void write(std::ostream& stream, const Layer& layer, const WriteOptions& options, const Context& context) {
  const auto sink = [&](std::string_view bytes) {
    // A stream keeps no cause, but one that lies on a file leaves it in errno.
    errno = 0;
    if (stream.write(bytes.data(), static_cast<std::streamsize>(bytes.size())).flush()) return;
    const std::error_code code(errno != 0 ? errno : EIO, std::generic_category());
    throw FileError("output", "write", code);
  };
  write_to(sink, options.format.value_or(Format::geojson), layer, options, context);
}

}  // namespace gnomon
