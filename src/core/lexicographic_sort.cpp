#include "core/lexicographic_sort.hpp"

#include <hwy/contrib/sort/vqsort.h>

#include <bit>
#include <cstdint>
#include <numeric>
#include <tuple>

#include "core/box_math.hpp"

namespace gnomon {
namespace {

constexpr std::size_t comparison_sort_limit = 24;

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

  [[nodiscard]] std::size_t position(std::uint64_t word) const {
    return word & ((std::uint64_t{1} << position_bits_) - 1);
  }

  void sort(std::span<std::uint64_t> words) const {
    if (words.size() <= comparison_sort_limit) {
      std::ranges::sort(words, {},
                        [&](std::uint64_t word) { return std::tuple(points_[position(word)], position(word)); });
      return;
    }
    if (!set_keys(words)) return;
    thread_local const hwy::Sorter sorter;
    sorter(words.data(), words.size(), hwy::SortAscending());
    for (std::size_t begin = 0, end = 1; begin < words.size(); begin = end++) {
      while (end < words.size() && (words[end] ^ words[begin]) >> position_bits_ == 0) ++end;
      if (end - begin > 1) sort(words.subspan(begin, end - begin));
    }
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

}  // namespace

void lexicographic_sort(PointSource from, IndexedPoints to) {
  Array<std::uint64_t> words(from.size());
  std::iota(words.begin(), words.end(), std::uint64_t{0});
  const WordSort sorter(from.points);
  sorter.sort(words);
  for (std::size_t i = 0; i < words.size(); ++i) {
    const std::size_t position = sorter.position(words[i]);
    to.points[i] = from.points[position];
    to.ids[i] = from.id(position);
  }
}

}  // namespace gnomon
