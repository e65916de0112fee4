#pragma once

#include <cmath>

// Sums and products with their rounding errors. They need rounding to nearest, and no fused or reordered operations.

namespace gnomon::exact {

/// `rounded + error` is the exact result.
struct Rounded {
  double rounded;
  double error;
};

/// Knuth 1969. Exact unless it overflows.
inline Rounded two_sum(double a, double b) {
  const double sum = a + b;
  const double b_part = sum - a;
  return {sum, (a - (sum - b_part)) + (b - b_part)};
}

/// Dekker 1971. Exact unless it overflows or underflows; an overflow gives an infinity or NaN.
inline Rounded two_product(double a, double b) {
  const double product = a * b;
#ifdef FP_FAST_FMA
  return {product, std::fma(a, b, -product)};
#else
  const auto upper_half = [](double value) {
    const double scaled = (0x1p27 + 1) * value;
    return scaled - (scaled - value);
  };
  const double a_high = upper_half(a);
  const double b_high = upper_half(b);
  const double a_low = a - a_high;
  const double b_low = b - b_high;
  return {product, a_low * b_low - (((product - a_high * b_high) - a_low * b_high) - a_high * b_low)};
#endif
}

}  // namespace gnomon::exact
