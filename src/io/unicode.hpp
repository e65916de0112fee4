#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>

namespace gnomon::io {

constexpr bool continues_character(char c) { return (static_cast<unsigned char>(c) & 0xC0U) == 0x80U; }
constexpr bool is_high_surrogate(unsigned unit) { return unit >= 0xD800 && unit < 0xDC00; }
constexpr bool is_low_surrogate(unsigned unit) { return unit >= 0xDC00 && unit < 0xE000; }

/// Where the first sequence that is not UTF-8 begins, or `npos`.
std::size_t find_invalid_utf8(std::string_view text);

/// Whether the bytes begin with the byte-order mark of UTF-16, in either order.
bool is_utf16(std::string_view bytes);

/// Marked UTF-16 as UTF-8. What is broken stays broken, so that `find_invalid_utf8` finds its place.
std::string utf16_to_utf8(std::string_view bytes);

/// A piece of input for a message: in quotes, short, on one line and valid UTF-8.
std::string quote(std::string_view text);

/// The first few names, quoted, with commas between them.
std::string quote_all(std::span<const std::string> names);

}  // namespace gnomon::io
