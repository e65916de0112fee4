#include "exact/nearness.hpp"

#include <algorithm>
#include <cmath>

#include "exact/estimate.hpp"

namespace gnomon::exact {

bool is_certainly_beside(const Segment& segment, Point point, double reach) {
  const auto [a, b] = std::minmax(segment.from, segment.to);
  const auto axis = std::abs(b.y - a.y) > std::abs(b.x - a.x) ? &Point::y : &Point::x;
  const auto [low, high] = std::minmax(a.*axis, b.*axis);
  if (point.*axis <= low || point.*axis >= high) return false;
  const Estimate twice_area = evaluate<Orientation>(Orientation::differences(a, b, point),
                                                    [](Difference d) { return Estimate(d.a) - Estimate(d.b); });
  const double limit = reach * (high - low);
  return std::isfinite(limit) && twice_area.most() <= limit;
}

}  // namespace gnomon::exact
