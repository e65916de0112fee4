#pragma once

#include <bit>
#include <cmath>
#include <cstdint>
#include <limits>
#include <optional>

#include "exact/error_free.hpp"
#include "exact/filter.hpp"

namespace gnomon::exact {

/// The quick tier of constructions: about 106 bits as `high + low`, and a bound on the distance from the truth.
/// `|low|` is at most one rounding of `high`. An overflow makes something infinite or NaN, and nothing is certain then.
struct Estimate {
  Estimate() = default;
  explicit Estimate(double value) : high(value) {}
  Estimate(Rounded value, double bound) : high(value.rounded), low(value.error), error(bound) {}

  /// Bounds on the magnitude of the truth. The factors cover `low`, and the roundings made here and in `error`.
  [[nodiscard]] double most() const { return (std::abs(high) + std::abs(low) + error) * (1 + 0x1p-20); }
  [[nodiscard]] double least() const { return std::abs(high) * (1 - 0x1p-20) - error * (1 + 0x1p-20); }

  double high = 0;
  double low = 0;
  double error = 0;
};

inline Estimate operator-(const Estimate& a) { return {{-a.high, -a.low}, a.error}; }

// The three low terms are added with two roundings.
inline Estimate operator+(const Estimate& a, const Estimate& b) {
  const Rounded highs = two_sum(a.high, b.high);
  const double lows = a.low + b.low;
  const double rest = lows + highs.error;
  return {two_sum(highs.rounded, rest), a.error + b.error + unit_roundoff * (std::abs(lows) + std::abs(rest))};
}

inline Estimate operator-(const Estimate& a, const Estimate& b) { return a + -b; }

// With u the unit roundoff and p the product of the highs: dropping low * low costs u^2 p, the two mixed products u^2 p
// each, and the two sums 2 u^2 p and 3 u^2 p. The guard covers underflow, here and inside `two_product`.
inline Estimate operator*(const Estimate& a, const Estimate& b) {
  constexpr double guard = 0x1p-900;
  const Rounded highs = two_product(a.high, b.high);
  const double rest = (a.high * b.low + a.low * b.high) + highs.error;
  const double inherited = (std::abs(a.high) + a.error) * b.error + std::abs(b.high) * a.error;
  return {two_sum(highs.rounded, rest),
          inherited + 9 * unit_roundoff * unit_roundoff * std::abs(highs.rounded) + guard};
}

/// `value` or `-value`, by the sign of `other`; without any certainty if that sign has none.
inline Estimate times_sign_of(const Estimate& value, const Estimate& other) {
  if (other.least() > 0) return other.high > 0 ? value : -value;
  return {{0, 0}, std::numeric_limits<double>::infinity()};
}

/// The double nearest to the quotient, if the bounds leave only one candidate.
inline std::optional<double> nearest_quotient(const Estimate& numerator, const Estimate& denominator) {
  const auto remainder = [&](double quotient) { return numerator - Estimate(quotient) * denominator; };
  const double guess = numerator.high / denominator.high;
  const double quotient = guess + remainder(guess).high / denominator.high;
  // The gap towards zero is never the wider one. For a quotient of zero this is NaN, and the test fails.
  const double size = std::abs(quotient);
  const double gap = size - std::bit_cast<double>(std::bit_cast<std::uint64_t>(size) - 1);
  if (2 * remainder(quotient).most() < gap * denominator.least()) return quotient;
  return std::nullopt;
}

}  // namespace gnomon::exact
