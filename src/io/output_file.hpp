#pragma once

#include <filesystem>
#include <string_view>

namespace gnomon::io {

/// A file that is written aside and takes its name only on `commit`. Without that, nothing is left of it.
///
/// It replaces the file that a symbolic link leads to, and takes over that file's permissions. What cannot be
/// replaced, such as a pipe or /dev/stdout, is written directly. Every failure is a `FileError`.
class OutputFile {
 public:
  explicit OutputFile(std::filesystem::path path);
  OutputFile(const OutputFile&) = delete;
  OutputFile(OutputFile&&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  OutputFile& operator=(OutputFile&&) = delete;
  ~OutputFile();

  void write(std::string_view bytes);
  void commit();

 private:
  void create_aside(unsigned permissions);
  [[noreturn]] void fail() const;

  std::filesystem::path path_;
  std::filesystem::path target_;  ///< Where `path_` leads.
  std::filesystem::path aside_;   ///< Empty if there is no temporary file.
  int descriptor_ = -1;
};

}  // namespace gnomon::io
