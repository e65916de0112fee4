#pragma once

#include <array>
#include <filesystem>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "gnomon/io/read.hpp"
#include "gnomon/io/write.hpp"
#include "io/output.hpp"
#include "io/source.hpp"

namespace gnomon::io {

/// What a format has no place for, and so warns of.
struct Losses {
  bool attributes = false;
  bool ids = false;
  bool crs = false;
  bool m = false;
  bool rows_without_geometry = false;
};

/// All that the library knows of one format.
struct FormatEntry {
  Format format;
  std::string_view title;                      ///< For messages.
  std::array<std::string_view, 2> extensions;  ///< The first is also the format's name.
  bool (*recognises)(std::string_view bytes);

  /// Null if the format can only be written. The source's bytes are those of a `PaddedBytes`.
  Layer (*read)(Source& source, const ReadOptions& options);
  void (*write)(const Output& output, const Layer& layer, const WriteOptions& options);
  Losses losses;
};

const FormatEntry& entry_of(Format format);

std::optional<Format> format_by_extension(const std::filesystem::path& path);
Format format_by_content(std::string_view bytes);

}  // namespace gnomon::io
