#pragma once

#include <array>
#include <cstddef>
#include <limits>

#include "gnomon/core/point.hpp"

#ifdef __SSE2__
#include <emmintrin.h>
#endif

namespace gnomon::search {

/// Eight boxes side by side, tested at once and without a branch.
struct alignas(16) BoxBlock {
  static constexpr std::size_t width = 8;
  using Lanes = std::array<double, width>;

  /// Boxes that meet nothing, not even the whole plane.
  static constexpr BoxBlock unused() {
    Lanes nothing{};
    nothing.fill(std::numeric_limits<double>::quiet_NaN());
    return {nothing, nothing, nothing, nothing};
  }

  Box operator[](std::size_t i) const { return {{min_x[i], min_y[i]}, {max_x[i], max_y[i]}}; }

  void set(std::size_t i, const Box& box) {
    min_x[i] = box.min.x;
    min_y[i] = box.min.y;
    max_x[i] = box.max.x;
    max_y[i] = box.max.y;
  }

  /// Bit i says whether box i shares a point with `box`.
  [[nodiscard]] unsigned meeting(const Box& box) const {
    unsigned bits = 0;
#ifdef __SSE2__
    // This is too short to pay for a dispatched call, and compilers do not find the mask instruction.
    // NOLINTBEGIN(portability-simd-intrinsics)
    for (std::size_t i = 0; i < width; i += 2) {
      const __m128d in_x = _mm_and_pd(_mm_cmple_pd(_mm_load_pd(&min_x[i]), _mm_set1_pd(box.max.x)),
                                      _mm_cmple_pd(_mm_set1_pd(box.min.x), _mm_load_pd(&max_x[i])));
      const __m128d in_y = _mm_and_pd(_mm_cmple_pd(_mm_load_pd(&min_y[i]), _mm_set1_pd(box.max.y)),
                                      _mm_cmple_pd(_mm_set1_pd(box.min.y), _mm_load_pd(&max_y[i])));
      bits |= static_cast<unsigned>(_mm_movemask_pd(_mm_and_pd(in_x, in_y))) << i;
    }
    // NOLINTEND(portability-simd-intrinsics)
#else
    for (std::size_t i = 0; i < width; ++i) {
      bits |= (unsigned{min_x[i] <= box.max.x} & unsigned{box.min.x <= max_x[i]} & unsigned{min_y[i] <= box.max.y} &
               unsigned{box.min.y <= max_y[i]})
              << i;
    }
#endif
    return bits;
  }

  Lanes min_x;
  Lanes min_y;
  Lanes max_x;
  Lanes max_y;
};

}  // namespace gnomon::search
