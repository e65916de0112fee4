#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <span>

#include "exact/formulas.hpp"

namespace gnomon::exact {

/// An exact sum of doubles whose bits do not overlap, the smallest first (Priest 1991, Shewchuk 1997).
///
/// The caller sees to it that no product over- or underflows. A value that needs more terms than fit becomes unknown,
/// and so does all that is computed from it; that keeps the type small enough for the stack in any formula.
class Expansion {
 public:
  explicit Expansion(Difference difference);

  /// None if the value is unknown.
  [[nodiscard]] std::optional<int> sign() const;

  friend Expansion operator+(const Expansion& a, const Expansion& b) { return sum(a, b, 1); }
  friend Expansion operator-(const Expansion& a, const Expansion& b) { return sum(a, b, -1); }
  friend Expansion operator*(const Expansion& a, const Expansion& b);

 private:
  static constexpr std::size_t capacity = 48;

  Expansion() {}  // NOLINT(*-use-equals-default): clearing the terms would cost more than most sums
  static Expansion sum(const Expansion& a, const Expansion& b, double b_sign);
  [[nodiscard]] Expansion scaled(double factor) const;
  [[nodiscard]] std::span<const double> terms() const { return std::span(terms_).first(size_); }
  void append(double term);
  void compress();

  std::array<double, capacity> terms_;
  std::size_t size_ = 0;
  bool is_known_ = true;
};

}  // namespace gnomon::exact
