#pragma once

#include <array>
#include <cmath>
#include <cstddef>
#include <optional>
#include <string>

#include "exact/dyadic.hpp"
#include "exact/estimate.hpp"
#include "gnomon/core/error.hpp"

namespace gnomon::exact {

/// Coordinates as fractions with one denominator.
template <class Number, std::size_t Count>
struct Fractions {
  std::array<Number, Count> numerators{};
  Number denominator{};
};

template <std::size_t Count>
std::optional<std::array<double, Count>> round_if_certain(const Fractions<Estimate, Count>& fractions) {
  std::array<double, Count> result{};
  for (std::size_t i = 0; i < Count; ++i) {
    const std::optional<double> quotient = nearest_quotient(fractions.numerators[i], fractions.denominator);
    if (!quotient) return std::nullopt;
    result[i] = *quotient;
  }
  return result;
}

/// The doubles nearest to the fractions that `formula(Number{})` returns, or none if their denominator is zero.
/// The formula runs on estimates, and again on big numbers only if those leave a doubt.
template <class Formula>
auto construct(const Formula& formula) {
  auto result = round_if_certain(formula(Estimate{}));
  if (result) return result;
  const auto fractions = formula(Dyadic{});
  if (fractions.denominator.sign() == 0) return result;
  auto& values = result.emplace();
  for (std::size_t i = 0; i < values.size(); ++i)
    values[i] = nearest_quotient(fractions.numerators[i], fractions.denominator);
  return result;
}

/// The exact sign of `formula(Number{})`, by the same two tiers.
template <class Formula>
int sign_of(const Formula& formula) {
  const Estimate estimate = formula(Estimate{});
  if (estimate.least() > 0 && std::isfinite(estimate.high)) return estimate.high > 0 ? 1 : -1;
  return formula(Dyadic{}).sign();
}

/// Refuses a constructed point that no doubles can hold.
template <std::size_t Count>
void require_representable(const std::array<double, Count>& coordinates, const char* what) {
  for (const double value : coordinates) {
    if (std::isinf(value)) throw LimitExceeded(std::string(what) + " lies beyond the largest double");
  }
}

}  // namespace gnomon::exact
