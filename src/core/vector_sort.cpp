#include "core/vector_sort.hpp"

#include <hwy/contrib/sort/vqsort.h>

#include <algorithm>

namespace gnomon {
namespace {

template <class Word>
void sort_words(std::span<Word> words) {
  constexpr std::size_t least_worth_a_call = 16;
  if (words.size() < least_worth_a_call) {
    std::ranges::sort(words);
    return;
  }
  thread_local const hwy::Sorter sorter;
  sorter(words.data(), words.size(), hwy::SortAscending());
}

}  // namespace

void vector_sort(std::span<std::uint32_t> words) { sort_words(words); }
void vector_sort(std::span<std::uint64_t> words) { sort_words(words); }

}  // namespace gnomon
