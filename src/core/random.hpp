#pragma once

#include <cstddef>
#include <cstdint>

namespace gnomon {

/// Scrambles all 64 bits, one to one (the finaliser of SplitMix64; Steele, Lea and Flood 2014).
constexpr std::uint64_t scramble(std::uint64_t bits) {
  bits = (bits ^ (bits >> 30U)) * 0xbf58476d1ce4e5b9U;
  bits = (bits ^ (bits >> 27U)) * 0x94d049bb133111ebU;
  return bits ^ (bits >> 31U);
}

/// Random numbers that are the same on every platform, which the standard distributions are not.
class Random {
 public:
  /// Different streams of one seed are independent, so each element of parallel work can have its own.
  explicit constexpr Random(std::uint64_t seed, std::uint64_t stream = 0) : state_(scramble(scramble(seed) + stream)) {}

  constexpr std::uint64_t bits() { return scramble(state_ += 0x9e3779b97f4a7c15U); }

  /// From 0 up to `end`, which is at most 2^32.
  constexpr std::size_t below(std::size_t end) { return ((bits() >> 32U) * end) >> 32U; }

  /// From 0 up to 1.
  constexpr double fraction() { return static_cast<double>(bits() >> 11U) * 0x1p-53; }

 private:
  std::uint64_t state_;
};

}  // namespace gnomon
