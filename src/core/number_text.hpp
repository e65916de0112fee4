#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace gnomon {

/// Appends the shortest text that reads back to the same bits. For a finite value it is a JSON number.
void append_number(std::string& text, double value);

/// The double nearest to a decimal number that fills all of `text`; infinite if it is too large. A leading plus,
/// "nan" and "inf" are accepted, and the locale plays no part.
std::optional<double> parse_number(std::string_view text);

/// Whether `text` is a number by JSON's grammar, which excludes 007, +1, .5 and nan.
bool is_json_number(std::string_view text);

}  // namespace gnomon
