#include "core/lexicographic_sort.hpp"

#include <bit>
#include <cmath>
#include <cstdint>
#include <numeric>
#include <tuple>

#include "core/box_math.hpp"
#include "core/vector_sort.hpp"

namespace gnomon {
namespace {

constexpr std::size_t comparison_sort_limit = 24;

/// Up to this many positions leave enough of a 32-bit word for x to tell nearly all points apart.
constexpr std::size_t short_word_limit = 16384;

/// Calls `function` for each run of two or more sorted words that differ only in their low bits.
template <class Word, class Function>
void for_each_tie(std::span<Word> words, unsigned low_bits, Function function) {
  for (std::size_t begin = 0, end = 1; begin < words.size(); begin = end++) {
    while (end < words.size() && (words[end] ^ words[begin]) >> low_bits == 0) ++end;
    if (end - begin > 1) function(words.subspan(begin, end - begin));
  }
}

/// An integer that orders as the double does, with both zeros equal.
std::uint64_t ordered_bits(double value) {
  constexpr std::uint64_t sign = std::uint64_t{1} << 63U;
  const auto bits = std::bit_cast<std::uint64_t>(value + 0.0);
  return bits ^ ((0 - (bits >> 63U)) | sign);
}

/// Sorts 64-bit words with vector code: each has a point's position in its low bits, and as much of one coordinate as
/// fits above that. Runs that tie in those bits are sorted again, on what is left of x and then on y; a word holds at
/// least 33 bits of a coordinate, so that nests at most five deep.
class WordSort {
 public:
  explicit WordSort(std::span<const Point> points)
      : points_(points), position_bits_(static_cast<unsigned>(std::bit_width(points.size()))) {}

  [[nodiscard]] Index position(std::uint64_t word) const {
    return static_cast<Index>(word & ((std::uint64_t{1} << position_bits_) - 1));
  }

  void sort(std::span<std::uint64_t> words) const {
    if (words.size() <= comparison_sort_limit) {
      std::ranges::sort(words, {},
                        [&](std::uint64_t word) { return std::tuple(points_[position(word)], position(word)); });
      return;
    }
    if (!set_keys(words)) return;
    vector_sort(words);
    for_each_tie(words, position_bits_, [&](std::span<std::uint64_t> tie) { sort(tie); });
  }

  /// Sorts positions.
  void sort(std::span<Index> positions) const {
    if (positions.size() <= comparison_sort_limit) {
      std::ranges::sort(positions, {}, [&](Index i) { return std::tuple(points_[i], i); });
      return;
    }
    Array<std::uint64_t> words(positions.begin(), positions.end());
    sort(std::span(words));
    std::ranges::transform(words, positions.begin(), [&](std::uint64_t word) { return position(word); });
  }

 private:
  /// False if all the points are equal.
  [[nodiscard]] bool set_keys(std::span<std::uint64_t> words) const {
    Box box;
    for (const std::uint64_t word : words) extend(box, points_[position(word)]);
    if (box.min == box.max) return false;
    const double Point::* const axis = box.min.x < box.max.x ? &Point::x : &Point::y;
    const std::uint64_t least = ordered_bits(box.min.*axis);
    const auto key_bits = static_cast<unsigned>(std::bit_width(ordered_bits(box.max.*axis) - least));
    const unsigned dropped = std::max(key_bits + position_bits_, 64U) - 64;
    for (std::uint64_t& word : words) {
      const std::uint64_t key = (ordered_bits(points_[position(word)].*axis) - least) >> dropped;
      word = key << position_bits_ | position(word);
    }
    return true;
  }

  std::span<const Point> points_;
  unsigned position_bits_;
};

/// A first pass on words of half the width, which sort twice as fast, keyed on where x lies between its extremes.
void sort_by_short_words(std::span<const Point> points, std::span<Index> order) {
  const auto position_bits = static_cast<unsigned>(std::bit_width(points.size() - 1));
  const Index position_mask = (Index{1} << position_bits) - 1;
  const Box box = box_of(points);
  const double scale = static_cast<double>(no_index >> position_bits) / (box.max.x - box.min.x);
  const WordSort ties(points);
  if (!std::isnormal(scale)) {
    ties.sort(order);
    return;
  }
  for (std::size_t i = 0; i < order.size(); ++i) {
    order[i] |= static_cast<Index>(static_cast<std::int32_t>((points[i].x - box.min.x) * scale)) << position_bits;
  }
  vector_sort(order);
  for_each_tie(order, position_bits, [&](std::span<Index> tie) {
    for (Index& word : tie) word &= position_mask;
    ties.sort(tie);
  });
  for (Index& word : order) word &= position_mask;
}

}  // namespace

Array<Index> lexicographic_order(std::span<const Point> points) {
  Array<Index> order(points.size());
  std::iota(order.begin(), order.end(), Index{0});
  if (points.size() > comparison_sort_limit && points.size() <= short_word_limit) {
    sort_by_short_words(points, order);
  } else {
    WordSort(points).sort(std::span(order));
  }
  return order;
}

void lexicographic_sort(PointSource from, IndexedPoints to) {
  const Array<Index> order = lexicographic_order(from.points);
  for (std::size_t i = 0; i < order.size(); ++i) {
    to.points[i] = from.points[order[i]];
    to.ids[i] = from.id(order[i]);
  }
}

}  // namespace gnomon
