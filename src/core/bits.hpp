#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>

namespace gnomon {

/// Calls `function(i)` for each bit i that is set, from the lowest.
template <class Function>
void for_each_bit(std::uint64_t bits, Function function) {
  for (; bits != 0; bits &= bits - 1) function(static_cast<std::size_t>(std::countr_zero(bits)));
}

}  // namespace gnomon
