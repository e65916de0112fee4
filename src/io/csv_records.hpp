#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "io/source.hpp"

namespace gnomon::io {

struct CsvField {
  std::string_view raw;  ///< In the source, without the quotes or spaces around it.
  bool quoted = false;

  /// With each doubled quote made single. It may lie in `scratch`.
  [[nodiscard]] std::string_view text(std::string& scratch) const;
};

/// Splits a table into records and fields, by RFC 4180. A copy is a bookmark.
class CsvRecords {
 public:
  /// Takes the delimiter from the first record, or from a spreadsheet's "sep=" line before it.
  explicit CsvRecords(const Source& source);

  /// A space stands for any run of blanks, and a line end for a table of one column.
  [[nodiscard]] char delimiter() const { return delimiter_; }

  /// Reads the next record that holds anything. False at the end of the table.
  bool next(std::vector<CsvField>& fields);

 private:
  void read_record(std::vector<CsvField>& fields);
  CsvField quoted_field();
  CsvField plain_field();
  void skip_padding();
  [[nodiscard]] bool at_record_end() const;

  const Source* source_;
  std::string_view rest_;
  char delimiter_;
};

}  // namespace gnomon::io
