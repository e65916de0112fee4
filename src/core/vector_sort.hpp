#pragma once

#include <cstdint>
#include <span>

namespace gnomon {

/// Sorts integers in vector code (Wassenberg and others 2022). To sort records, put their positions in the low bits.
void vector_sort(std::span<std::uint32_t> words);
void vector_sort(std::span<std::uint64_t> words);

}  // namespace gnomon
