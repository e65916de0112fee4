#include "gnomon/io/read.hpp"

#include <fmt/core.h>

#include "gnomon/core/error.hpp"
#include "io/characters.hpp"
#include "io/format_table.hpp"
#include "io/input_file.hpp"

namespace gnomon {
namespace {

Layer parse(const io::PaddedBytes& bytes, const std::string& name, const ReadOptions& options, const Context& context) {
  io::Source source(name, bytes.view(), context);
  const std::optional<Format> named = options.format ? options.format : io::format_by_extension(name);
  const io::FormatEntry& entry = io::entry_of(named ? *named : io::format_by_content(source.bytes()));
  if (entry.read == nullptr) throw InvalidInput(fmt::format("{}: {} can be written, but not read", name, entry.title));
  return io::trim_front(source.bytes()).empty() ? Layer() : entry.read(source, options);
}

}  // namespace

Layer read(const std::filesystem::path& path, const ReadOptions& options, const Context& context) {
  return parse(io::load(path, context), path.string(), options, context);
}

Layer read(std::istream& stream, std::string_view name, const ReadOptions& options, const Context& context) {
  return parse(io::load(stream, name, context), std::string(name), options, context);
}

}  // namespace gnomon
