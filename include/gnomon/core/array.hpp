#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <memory>
#include <vector>

namespace gnomon {

/// A position in an input or in a result.
using Index = std::uint32_t;

/// Stands where there is no such element. Python sees it as -1.
inline constexpr Index no_index = std::numeric_limits<Index>::max();

/// The most elements that one array may hold, so that an index also fits a signed 32-bit integer.
inline constexpr std::size_t max_elements = std::numeric_limits<std::int32_t>::max();

namespace detail {

void* allocate(std::size_t bytes);
void deallocate(void* memory, std::size_t bytes) noexcept;

template <class T>
struct ArrayAllocator {
  using value_type = T;

  ArrayAllocator() = default;
  template <class U>
  constexpr explicit ArrayAllocator(const ArrayAllocator<U>& /*other*/) noexcept {}

  T* allocate(std::size_t count) { return static_cast<T*>(detail::allocate(count * sizeof(T))); }
  void deallocate(T* memory, std::size_t count) noexcept { detail::deallocate(memory, count * sizeof(T)); }
  template <class U>
  void construct(U* place) {
    std::uninitialized_default_construct_n(place, 1);
  }

  friend bool operator==(ArrayAllocator, ArrayAllocator) = default;
};

}  // namespace detail

/// The `std::vector` that results come in. It converts to `std::span` like any other.
///
/// A large one lies on huge pages, and `Array<T>(n)` and `resize(n)` leave plain values unset, so that the thread
/// that computes an element is the first to touch it.
template <class T>
using Array = std::vector<T, detail::ArrayAllocator<T>>;

}  // namespace gnomon
