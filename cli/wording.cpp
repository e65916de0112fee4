#include "wording.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <numeric>
#include <vector>

namespace gnomon::cli {
namespace {

/// The fewest insertions, deletions, replacements and swaps of neighbours that turn one word into the other.
std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), std::size_t{0});
  std::vector<std::size_t> above = row;
  for (std::size_t i = 1; i <= a.size(); ++i) {
    const std::vector<std::size_t> two_above = above;
    above = row;
    row[0] = i;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      row[j] = std::min({above[j] + 1, row[j - 1] + 1, above[j - 1] + (a[i - 1] != b[j - 1])});
      const bool is_swap = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
      if (is_swap) row[j] = std::min(row[j], two_above[j - 2] + 1);
    }
  }
  return row.back();
}

/// Lower case and without leading dashes, neither of which says what was meant.
std::string essence(std::string_view word) {
  std::string result(word.substr(std::min(word.find_first_not_of('-'), word.size())));
  for (char& letter : result) letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
  return result;
}

}  // namespace

std::string grouped(std::size_t count) {
  std::string digits = std::to_string(count);
  for (std::size_t end = digits.size(); end > 3; end -= 3) digits.insert(end - 3, 1, ',');
  return digits;
}

std::string counted(std::size_t count, std::string_view noun, std::string_view plural) {
  if (count != 1 && !plural.empty()) return fmt::format("{} {}", grouped(count), plural);
  return fmt::format("{} {}{}", grouped(count), noun, count == 1 ? "" : "s");
}

std::string listed(std::span<const std::string> words, std::string_view last) {
  std::string result;
  for (std::size_t i = 0; i < words.size(); ++i) {
    if (i > 0) result += i + 1 == words.size() ? last : ", ";
    result += words[i];
  }
  return result;
}

std::string extent_of(const Box& box) {
  if (box.empty()) return "none";
  return fmt::format("x {} to {}, y {} to {}", box.min.x, box.max.x, box.min.y, box.max.y);
}

std::string_view why_flat(int dimension) {
  if (dimension < 0) return "there are no points";
  return dimension == 0 ? "there is only one distinct point" : "all points lie on one line";
}

std::string suggestion(std::string_view typed, std::span<const std::string> known) {
  constexpr std::size_t most_suggestions = 4;
  const std::string word = essence(typed);
  std::size_t least = (word.size() + 1) / 3;
  std::vector<std::string> nearest;
  for (const std::string& candidate : known) {
    std::size_t distance = edit_distance(word, essence(candidate));
    // A part of a longer name is as good a clue as one slip.
    if (word.size() >= 3 && candidate.find(word) != std::string::npos) distance = std::min<std::size_t>(distance, 1);
    if (distance > least) continue;
    if (distance < least) nearest.clear();
    least = distance;
    if (nearest.size() < most_suggestions) nearest.push_back(fmt::format("'{}'", candidate));
  }
  return nearest.empty() ? "" : fmt::format("; did you mean {}?", listed(nearest, " or "));
}

std::string printable(std::string_view text) {
  std::string result;
  for (const char letter : text) {
    const auto byte = static_cast<unsigned char>(letter);
    result += std::iscntrl(byte) ? fmt::format("\\x{:02x}", byte) : std::string(1, letter);
  }
  return result;
}

}  // namespace gnomon::cli
