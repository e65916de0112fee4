#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <string_view>
#include <vector>

#include "gnomon/core/point.hpp"

// The awkward inputs that every operation is run over. A set added here reaches them all.

namespace gnomon::test {

using Points = std::vector<Point>;

struct PointSet {
  std::string_view name;
  Points points;

  /// Whether its products over- or underflow, so that most predicates need big numbers and a large test is slow.
  bool is_extreme = false;
};

/// Sets of `size` points each, and the sets of none, one and two. The same arguments give the same points.
std::vector<PointSet> awkward_point_sets(std::size_t size, std::uint64_t seed = 0);

/// The one of that name.
Points point_set(std::string_view name, std::size_t size);

/// Runs `test` on each of the `awkward_point_sets` at each size. A failure names the set.
void for_each_point_set(const std::vector<std::size_t>& sizes, const std::function<void(const Points&)>& test);

/// Enough points for several tasks in each parallel stage.
inline constexpr std::size_t parallel_size = 70'000;

/// The same at `parallel_size`, without the extreme sets.
void for_each_large_point_set(const std::function<void(const Points&)>& test);

Points shuffled(Points points, std::uint64_t seed = 0);

/// Each point once, in order of x and then y.
Points sorted_distinct(Points points);

/// The points at those indices.
Points pick(std::span<const Point> points, std::span<const std::uint32_t> indices);

/// The double that lies `steps` doubles above `value`, or the last finite one on the way.
double nudged(double value, int steps);

}  // namespace gnomon::test
