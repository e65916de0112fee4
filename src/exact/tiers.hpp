#pragma once

#include <bit>
#include <cstdint>
#include <optional>

#include "exact/dyadic.hpp"
#include "exact/expansion.hpp"
#include "exact/filter.hpp"
#include "exact/wide_integer.hpp"

// The ways to find a formula's sign, the cheapest first. Each gives the exact sign or declines.

namespace gnomon::exact {

template <class Formula, std::size_t Count>
std::optional<int> sign_by_filter(const std::array<Difference, Count>& differences) {
  const auto estimate = filtered<Formula>(differences);
  if (!estimate.is_certain()) return std::nullopt;
  return estimate.value > 0 ? 1 : -1;
}

/// The exponent must be that of a normal number.
constexpr double power_of_two(int exponent) {
  return std::bit_cast<double>(static_cast<std::uint64_t>(exponent + 1023) << 52U);
}

/// Applies where one power of two turns all coordinates into 61-bit integers, which does not change the sign of a
/// homogeneous formula. That holds for grids and map coordinates, the usual sources of exact ties.
template <class Formula, std::size_t Count>
std::optional<int> sign_by_integers(const std::array<Difference, Count>& differences) {
  constexpr int bits = 61;
  double largest = power_of_two(-960);  // Keeps both factors below normal.
  for (const Difference d : differences) largest = std::max(largest, std::max(std::abs(d.a), std::abs(d.b)));
  const int exponent = static_cast<int>(std::bit_cast<std::uint64_t>(largest) >> 52U) - 1022;
  const double to_integer = power_of_two(bits - exponent);
  const double from_integer = power_of_two(exponent - bits);

  bool fits = true;
  const auto integer = [&](double value) {
    const auto result = static_cast<std::int64_t>(value * to_integer);
    fits = fits && static_cast<double>(result) * from_integer == value;
    return result;
  };
  const auto value = evaluate<Formula>(differences, [&](Difference d) {
    return WideInteger<bits + 1>{{static_cast<std::uint64_t>(integer(d.a) - integer(d.b))}};
  });
  if (!fits) return std::nullopt;
  return value.sign();
}

/// Applies where no term can over- or underflow: a coordinate of at least 2^-limit is a multiple of 2^(-limit - 52),
/// so every term is a multiple of 2^-1000, and none is much above 2^(limit * degree).
template <class Formula, std::size_t Count>
std::optional<int> sign_by_expansions(const std::array<Difference, Count>& differences) {
  constexpr int limit = 1000 / Formula::degree - 52;
  const auto in_range = [](double value) {
    return value == 0 || (std::abs(value) >= power_of_two(-limit) && std::abs(value) <= power_of_two(limit));
  };
  if (!std::ranges::all_of(differences, [&](Difference d) { return in_range(d.a) && in_range(d.b); }))
    return std::nullopt;
  return evaluate<Formula>(differences, [](Difference d) { return Expansion(d); }).sign();
}

template <class Formula, std::size_t Count>
int sign_by_big_numbers(const std::array<Difference, Count>& differences) {
  return evaluate<Formula>(differences, [](Difference d) { return Dyadic(d.a) - Dyadic(d.b); }).sign();
}

/// The tiers after the filter.
template <class Formula, class... Points>
int exact_sign(Points... points) {
  const auto differences = Formula::differences(points...);
  if (const std::optional<int> sign = sign_by_integers<Formula>(differences)) return *sign;
  if (const std::optional<int> sign = sign_by_expansions<Formula>(differences)) return *sign;
  return sign_by_big_numbers<Formula>(differences);
}

}  // namespace gnomon::exact
