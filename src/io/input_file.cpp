#include "io/input_file.hpp"

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <istream>
#include <memory>
#include <utility>

#include "core/parallel.hpp"
#include "gnomon/core/error.hpp"
#include "io/unicode.hpp"

namespace gnomon::io {
namespace {

/// Calls `fill(memory, size)` until it gives fewer bytes than that. `expected` is the likely total, or 0.
template <class Fill>
PaddedBytes load_blocks(std::size_t expected, const Context& context, const Fill& fill) {
  constexpr std::size_t least_block = std::size_t{1} << 16U;
  constexpr std::size_t largest_block = std::size_t{1} << 24U;
  Array<char> bytes;
  bytes.reserve(expected + least_block + PaddedBytes::padding);
  if (context.stop.stop_requested()) throw Cancelled();
  for (;;) {
    const std::size_t size = bytes.size();
    const std::size_t block = std::clamp(expected > size ? expected - size + 1 : 0, least_block, largest_block);
    bytes.resize(size + block);
    bytes.resize(size + fill(&bytes[size], block));
    if (bytes.size() < size + block) break;
    const bool knows_total = bytes.size() <= expected;
    checkpoint(context, "loading", knows_total ? static_cast<double>(size) / static_cast<double>(expected) : 0);
  }
  const std::string_view view(bytes.data(), bytes.size());
  return is_utf16(view) ? PaddedBytes(utf16_to_utf8(view)) : PaddedBytes(std::move(bytes));
}

}  // namespace

PaddedBytes::PaddedBytes(std::string_view bytes) : bytes_(bytes.size() + padding) {
  std::fill_n(std::ranges::copy(bytes, bytes_.begin()).out, padding, '\0');
}

PaddedBytes::PaddedBytes(Array<char> bytes) : bytes_(std::move(bytes)) { bytes_.resize(bytes_.size() + padding, '\0'); }

PaddedBytes load(const std::filesystem::path& path, const Context& context) {
  const auto failure = [&] {
    const std::error_code code(errno, std::generic_category());
    return FileError(path.string(), "read", code);
  };
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(path.c_str(), "rb"), std::fclose);
  if (!file) throw failure();
  std::error_code no_size;
  const std::size_t size = std::filesystem::file_size(path, no_size);
  return load_blocks(no_size ? 0 : size, context, [&](char* memory, std::size_t wanted) {
    std::size_t count = std::fread(memory, 1, wanted, file.get());
    while (std::ferror(file.get()) != 0) {
      if (errno != EINTR) throw failure();
      checkpoint(context, "loading", 0);
      std::clearerr(file.get());
      count += std::fread(memory + count, 1, wanted - count, file.get());
    }
    return count;
  });
}

PaddedBytes load(std::istream& stream, std::string_view name, const Context& context) {
  return load_blocks(0, context, [&](char* memory, std::size_t wanted) {
    stream.read(memory, static_cast<std::streamsize>(wanted));
    if (stream.bad() || (stream.fail() && !stream.eof())) {
      throw FileError(std::string(name), "read", std::make_error_code(std::errc::io_error));
    }
    return static_cast<std::size_t>(stream.gcount());
  });
}

}  // namespace gnomon::io
