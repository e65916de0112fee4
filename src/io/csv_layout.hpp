#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "gnomon/io/read.hpp"
#include "io/csv_records.hpp"

namespace gnomon::io {

/// What each column of a table holds.
struct CsvLayout {
  using Position = std::optional<std::size_t>;

  std::vector<std::string> names;  ///< One for each column, all different.
  std::vector<bool> unnamed;       ///< Whether the name is made up.
  Position geometry;               ///< Either this is set, or x and y are.
  Position x;
  Position y;
  Position z;
  Position m;

  [[nodiscard]] bool is_attribute(std::size_t i) const { return i != geometry && i != x && i != y && i != z && i != m; }
};

/// Finds the layout from the first records, and passes over the header if there is one. Nothing for an empty table.
std::optional<CsvLayout> read_layout(const Source& source, CsvRecords& records, const ReadOptions& options);

}  // namespace gnomon::io
