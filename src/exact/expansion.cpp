#include "exact/expansion.hpp"

#include <cmath>

#include "exact/error_free.hpp"

namespace gnomon::exact {

Expansion::Expansion(Difference difference) : Expansion() {
  const auto [rounded, error] = two_sum(difference.a, -difference.b);
  append(error);
  append(rounded);
}

std::optional<int> Expansion::sign() const {
  if (!is_known_) return std::nullopt;
  if (size_ == 0) return 0;
  return terms().back() > 0 ? 1 : -1;
}

void Expansion::append(double term) {
  if (term == 0) return;
  if (size_ == capacity) {
    is_known_ = false;
  } else {
    terms_[size_++] = term;
  }
}

// Shewchuk's linear expansion sum: merge by magnitude, and carry a running total of two terms upwards.
Expansion Expansion::sum(const Expansion& a, const Expansion& b, double b_sign) {
  Expansion result;
  result.is_known_ = a.is_known_ && b.is_known_;
  Rounded total{0, 0};
  for (std::size_t i = 0, j = 0; i < a.size_ || j < b.size_;) {
    const bool a_is_next = j == b.size_ || (i < a.size_ && std::abs(a.terms_[i]) < std::abs(b.terms_[j]));
    const Rounded low = two_sum(a_is_next ? a.terms_[i++] : b_sign * b.terms_[j++], total.error);
    result.append(low.error);
    total = two_sum(total.rounded, low.rounded);
  }
  result.append(total.error);
  result.append(total.rounded);
  if (result.size_ > 4) result.compress();
  return result;
}

Expansion Expansion::scaled(double factor) const {
  Expansion result;
  result.is_known_ = is_known_;
  double total = 0;
  for (const double term : terms()) {
    const Rounded product = two_product(term, factor);
    const Rounded low = two_sum(total, product.error);
    const Rounded high = two_sum(product.rounded, low.rounded);
    result.append(low.error);
    result.append(high.error);
    total = high.rounded;
  }
  result.append(total);
  return result;
}

// Sums leave many terms of a few bits each. One pass down and one up gathers them into nearly full ones.
void Expansion::compress() {
  const std::size_t end = size_;
  std::size_t bottom = end;
  double total = terms_[end - 1];
  for (std::size_t i = end - 1; i-- > 0;) {
    const auto [rounded, error] = two_sum(total, terms_[i]);
    if (error != 0) terms_[--bottom] = rounded;
    total = error != 0 ? error : rounded;
  }
  size_ = 0;
  for (std::size_t i = bottom; i < end; ++i) {
    const auto [rounded, error] = two_sum(terms_[i], total);
    append(error);
    total = rounded;
  }
  append(total);
}

Expansion operator*(const Expansion& a, const Expansion& b) {
  if (a.size_ < b.size_) return b * a;
  Expansion result = a.scaled(b.size_ == 0 ? 0.0 : b.terms_[0]);
  for (std::size_t i = 1; i < b.size_; ++i) result = result + a.scaled(b.terms_[i]);
  result.is_known_ = result.is_known_ && b.is_known_;
  return result;
}

}  // namespace gnomon::exact
