#pragma once

#include <algorithm>
#include <cmath>

#include "exact/formulas.hpp"

namespace gnomon::exact {

/// Half the gap above 1: the largest relative error of one rounding.
inline constexpr double unit_roundoff = 0x1p-53;

/// The first tier: plain doubles, with an error bound that the compiler derives from the formula.
///
/// `magnitude` is the same formula with every term made positive. Each term has been through at most `Roundings`
/// roundings, so the value is within about `Roundings * unit_roundoff * magnitude` of the truth (Higham 2002, 3.1).
template <int Roundings>
struct Filtered {
  double value;
  double magnitude;

  /// One more rounding covers the terms of second order and the errors in `magnitude` itself. After an overflow
  /// `magnitude` is infinite or NaN, and the comparison fails.
  [[nodiscard]] bool is_certain() const { return std::abs(value) > (Roundings + 1) * unit_roundoff * magnitude; }
};

/// Added to each product's magnitude. It covers the absolute error of a product that underflows, and is large enough
/// that a product of two magnitudes is still a normal number, which processors handle much faster.
inline constexpr double underflow_guard = 0x1p-480;

template <int A, int B>
Filtered<std::max(A, B) + 1> operator+(Filtered<A> a, Filtered<B> b) {
  return {a.value + b.value, a.magnitude + b.magnitude};
}

template <int A, int B>
Filtered<std::max(A, B) + 1> operator-(Filtered<A> a, Filtered<B> b) {
  return {a.value - b.value, a.magnitude + b.magnitude};
}

template <int A, int B>
Filtered<A + B + 1> operator*(Filtered<A> a, Filtered<B> b) {
  return {a.value * b.value, a.magnitude * b.magnitude + underflow_guard};
}

template <class Formula, std::size_t Count>
auto filtered(const std::array<Difference, Count>& differences) {
  return evaluate<Formula>(differences, [](Difference d) { return Filtered<1>{d.a - d.b, std::abs(d.a - d.b)}; });
}

}  // namespace gnomon::exact
