#include "gnomon/core/array.hpp"

#include <new>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace gnomon::detail {
namespace {

constexpr std::size_t huge_page = std::size_t{2} << 20U;

// Below two pages the rounding to whole pages wastes more than the faults cost.
bool wants_huge_pages(std::size_t bytes) { return bytes >= 2 * huge_page; }

}  // namespace

void* allocate(std::size_t bytes) {
  if (!wants_huge_pages(bytes)) return ::operator new(bytes);
  void* memory = ::operator new(bytes, std::align_val_t{huge_page});
#ifdef __linux__
  // One fault for each 2 MB instead of each 4 KB. It is only advice, so failure does not matter.
  madvise(memory, bytes - bytes % huge_page, MADV_HUGEPAGE);
#endif
  return memory;
}

void deallocate(void* memory, std::size_t bytes) noexcept {
  if (wants_huge_pages(bytes)) {
    ::operator delete(memory, std::align_val_t{huge_page});
  } else {
    ::operator delete(memory);
  }
}

}  // namespace gnomon::detail
