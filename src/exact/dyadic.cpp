#include "exact/dyadic.hpp"

#include <algorithm>
#include <boost/multiprecision/cpp_int.hpp>
#include <cmath>
#include <cstdint>
#include <limits>
#include <utility>

namespace gnomon::exact {

using Integer = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>, boost::multiprecision::et_off>;

struct Dyadic::Value {
  Integer mantissa;
  int exponent = 0;

  /// The mantissa that gives the same value with a lower exponent.
  [[nodiscard]] Integer mantissa_at(int lower) const {
    const Integer shifted = abs(mantissa) << (exponent - lower);
    return mantissa.sign() < 0 ? -shifted : shifted;
  }
};

namespace {

constexpr int digits = std::numeric_limits<double>::digits;
constexpr int least_exponent = std::numeric_limits<double>::min_exponent - digits;

int top_bit(const Integer& positive) { return static_cast<int>(msb(positive)); }

/// Rounds `(bits + a fraction) * 2^exponent`, where the fraction is below 1 and `bits` has more than 53 of them.
double round_to_double(const Integer& bits, bool has_fraction, int exponent) {
  const int dropped = std::max(top_bit(bits) + 1 - digits, least_exponent - exponent);
  auto kept = static_cast<std::uint64_t>(bits >> dropped);
  const bool reaches_half = bit_test(bits, static_cast<unsigned>(dropped - 1));
  const bool passes_half = has_fraction || static_cast<int>(lsb(bits)) < dropped - 1;
  if (reaches_half && (passes_half || kept % 2 == 1)) ++kept;
  return std::ldexp(static_cast<double>(kept), exponent + dropped);
}

}  // namespace

Dyadic::Dyadic(Value&& value) : value_(std::make_shared<const Value>(std::move(value))) {}

Dyadic::Dyadic(double value) {
  int exponent = 0;
  const auto mantissa = static_cast<std::int64_t>(std::ldexp(std::frexp(value, &exponent), digits));
  value_ = std::make_shared<const Value>(Value{mantissa, exponent - digits});
}

int Dyadic::sign() const { return value_->mantissa.sign(); }

Dyadic operator+(const Dyadic& a, const Dyadic& b) {
  if (a.sign() == 0 || b.sign() == 0) return a.sign() == 0 ? b : a;
  const int exponent = std::min(a.value_->exponent, b.value_->exponent);
  return Dyadic({a.value_->mantissa_at(exponent) + b.value_->mantissa_at(exponent), exponent});
}

Dyadic operator-(const Dyadic& a, const Dyadic& b) { return a + Dyadic({-b.value_->mantissa, b.value_->exponent}); }

Dyadic operator*(const Dyadic& a, const Dyadic& b) {
  return Dyadic({a.value_->mantissa * b.value_->mantissa, a.value_->exponent + b.value_->exponent});
}

double nearest_quotient(const Dyadic& numerator, const Dyadic& denominator) {
  if (numerator.sign() == 0) return 0;
  const Integer top = abs(numerator.value_->mantissa);
  const Integer bottom = abs(denominator.value_->mantissa);
  const int shift = std::max(0, digits + 2 + top_bit(bottom) - top_bit(top));
  Integer quotient;
  Integer remainder;
  divide_qr(top << shift, bottom, quotient, remainder);
  const int exponent = numerator.value_->exponent - denominator.value_->exponent - shift;
  const double magnitude = round_to_double(quotient, remainder != 0, exponent);
  // Adding zero turns the -0.0 of an underflow into 0.0, so that equal results have equal bits.
  return (numerator.sign() == denominator.sign() ? magnitude : -magnitude) + 0.0;
}

}  // namespace gnomon::exact
