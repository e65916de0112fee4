#pragma once

#include <memory>

namespace gnomon::exact {

/// The last tier: an integer of any size times a power of two. It holds every sum and product of doubles exactly.
class Dyadic {
 public:
  /// The value must be finite.
  explicit Dyadic(double value);
  Dyadic() : Dyadic(0.0) {}

  [[nodiscard]] int sign() const;

  friend Dyadic operator+(const Dyadic& a, const Dyadic& b);
  friend Dyadic operator-(const Dyadic& a, const Dyadic& b);
  friend Dyadic operator*(const Dyadic& a, const Dyadic& b);

  /// The double nearest to the quotient, ties to even; infinite past the largest. The denominator must not be zero.
  friend double nearest_quotient(const Dyadic& numerator, const Dyadic& denominator);

 private:
  // Hidden, because the header of the big integers takes seconds to compile.
  struct Value;
  explicit Dyadic(Value&& value);

  std::shared_ptr<const Value> value_;
};

/// `value`, `-value` or zero, by the sign of `other`.
inline Dyadic times_sign_of(const Dyadic& value, const Dyadic& other) { return value * Dyadic(other.sign()); }

}  // namespace gnomon::exact
