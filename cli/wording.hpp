#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>

#include "gnomon/core/point.hpp"

// The pieces that summaries and messages are made of.

namespace gnomon::cli {

/// Such as "1,024".
std::string grouped(std::size_t count);

/// Such as "1 point" or "1,024 points". The plural is the noun and an s, unless it is given.
std::string counted(std::size_t count, std::string_view noun, std::string_view plural = {});

/// The words with commas between them, and `last` before the last.
std::string listed(std::span<const std::string> words, std::string_view last = ", ");

/// Such as "x 0 to 4, y -1 to 2.5".
std::string extent_of(const Box& box);

/// Why points of a dimension below 2 enclose nothing.
std::string_view why_flat(int dimension);

/// "; did you mean 'x'?" for the known words nearest to a mistyped one, or nothing if none is near.
std::string suggestion(std::string_view typed, std::span<const std::string> known);

/// The text with control characters spelled out, so that what a file holds cannot garble a terminal.
std::string printable(std::string_view text);

}  // namespace gnomon::cli
