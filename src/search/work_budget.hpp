#pragma once

#include <atomic>
#include <cstddef>
#include <cstdint>

namespace gnomon::search {

/// Tells a search by boxes when to give way to a method with a proved bound: once its tests exceed a fixed multiple of
/// its input and output. Long parallel diagonals do that, since all their boxes meet.
///
/// Each task adds only the peak of its own debt, so whether the budget runs out does not depend on the threads.
class WorkBudget {
 public:
  /// About what a sweep spends on one segment or crossing, in tests of a box or a pair.
  static constexpr std::int64_t tests_per_element = 128;

  explicit WorkBudget(std::size_t elements) : limit_(tests_per_element * static_cast<std::int64_t>(elements + 256)) {}

  [[nodiscard]] bool is_spent() const { return spent_.load(std::memory_order_relaxed) > limit_; }

  /// One task's share.
  class Account {
   public:
    explicit Account(WorkBudget& budget) : budget_(&budget) {}

    void charge(std::size_t tests, std::size_t results) {
      debt_ += static_cast<std::int64_t>(tests) - tests_per_element * static_cast<std::int64_t>(results);
      if (debt_ < batch) return;
      budget_->spent_.fetch_add(debt_, std::memory_order_relaxed);
      debt_ = 0;
    }

   private:
    static constexpr std::int64_t batch = 4096;

    WorkBudget* budget_;
    std::int64_t debt_ = 0;
  };

 private:
  std::int64_t limit_;
  std::atomic<std::int64_t> spent_ = 0;
};

}  // namespace gnomon::search
