#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

namespace gnomon::exact {

/// An integer of magnitude below 2^Bits, in two's complement. Each operation returns a type wide enough for its
/// result, so nothing can overflow, and a formula compiles to straight code without loops or allocation.
template <std::size_t Bits>
struct WideInteger {
  static constexpr std::size_t size = Bits / 64 + 1;

  std::array<std::uint64_t, size> limbs;  ///< The least significant comes first.

  /// All ones if it is negative, else zero.
  [[nodiscard]] std::uint64_t sign_mask() const { return 0 - (limbs.back() >> 63U); }
  [[nodiscard]] std::uint64_t limb(std::size_t i) const { return i < size ? limbs[i] : sign_mask(); }

  [[nodiscard]] int sign() const {
    std::uint64_t any = 0;
    for (const std::uint64_t bits : limbs) any |= bits;
    return static_cast<int>(any != 0) - 2 * static_cast<int>(limbs.back() >> 63U);
  }
};

using DoubleLimb = __uint128_t;

/// `a + b`, or `a - b` as `a + ~b + 1`.
template <bool Subtract, std::size_t A, std::size_t B>
WideInteger<std::max(A, B) + 1> add_or_subtract(const WideInteger<A>& a, const WideInteger<B>& b) {
  WideInteger<std::max(A, B) + 1> result{};
  DoubleLimb carry = Subtract ? 1 : 0;
  for (std::size_t i = 0; i < result.size; ++i) {
    carry += DoubleLimb{a.limb(i)} + (Subtract ? ~b.limb(i) : b.limb(i));
    result.limbs[i] = static_cast<std::uint64_t>(carry);
    carry >>= 64U;
  }
  return result;
}

template <std::size_t A, std::size_t B>
auto operator+(const WideInteger<A>& a, const WideInteger<B>& b) {
  return add_or_subtract<false>(a, b);
}

template <std::size_t A, std::size_t B>
auto operator-(const WideInteger<A>& a, const WideInteger<B>& b) {
  return add_or_subtract<true>(a, b);
}

template <std::size_t A, std::size_t B>
WideInteger<A + B> operator*(const WideInteger<A>& a, const WideInteger<B>& b) {
  WideInteger<A + B> result{};
  if constexpr (A < 64 && B < 64 && A + B >= 64) {
    // One instruction, where the general loop takes three.
    const auto product = static_cast<DoubleLimb>(__int128_t{static_cast<std::int64_t>(a.limbs[0])} *
                                                 static_cast<std::int64_t>(b.limbs[0]));
    result.limbs = {static_cast<std::uint64_t>(product), static_cast<std::uint64_t>(product >> 64U)};
  } else {
    for (std::size_t i = 0; i < result.size; ++i) {
      DoubleLimb carry = 0;
      for (std::size_t j = 0; i + j < result.size; ++j) {
        carry += DoubleLimb{a.limb(i)} * b.limb(j) + result.limbs[i + j];
        result.limbs[i + j] = static_cast<std::uint64_t>(carry);
        carry >>= 64U;
      }
    }
  }
  return result;
}

}  // namespace gnomon::exact
