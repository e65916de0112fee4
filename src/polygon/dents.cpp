#include "polygon/dents.hpp"

#include <algorithm>
#include <cmath>

#include "exact/signs.hpp"
#include "polygon/convex_ring.hpp"
#include "polygon/heading.hpp"

namespace gnomon::polygon {
namespace {

/// Whether moving the edge (corner, old_end) to (corner, new_end) sweeps it over the corner's other edge. `side` is
/// 1 if that edge comes before, and -1 if it comes after.
bool folds(Point other, Point corner, Point old_end, Point new_end, int side) {
  return side * exact::orientation(other, corner, new_end) >= 0 &&
         side * exact::orientation(other, corner, old_end) < 0;
}

/// How much farther the offset of a bridge from a to c can reach than that of the edges to and from b.
double depth_of(Point a, Point b, const Heading& bridge) {
  const double depth = std::abs(bridge.unit.x * (b.y - a.y) - bridge.unit.y * (b.x - a.x));
  return std::isnan(depth) ? HUGE_VAL : depth;
}

}  // namespace

void bridge_dents(Array<Point>& ring, double radius, double tolerance) {
  if (ring.size() < 4) return;
  // The least vertex of a shell is in no dent, so nothing is lost by keeping it.
  std::ranges::rotate(ring, std::ranges::min_element(ring));
  const std::size_t count = ring.size();
  ring.push_back(ring.front());
  Array<double> errors(ring.size());  // For the edge that ends at each kept vertex, how far its offset overshoots.
  std::size_t top = 0;
  for (std::size_t i = 1; i <= count; ++i) {
    const Point c = ring[i];
    double error = 0;
    for (; top > 0; --top) {
      const Point a = ring[top - 1];
      const Point b = ring[top];
      const int turn = exact::orientation(a, b, c);
      if (turn > 0 || (turn == 0 && reverses(a, b, c))) break;
      // Whatever is within r of a bridge of length l is within r + l^2 / 8r of one of its ends.
      const Heading bridge(a, c);
      const double bridged =
          std::min(bridge.length / radius * bridge.length / 8, depth_of(a, b, bridge) + std::max(error, errors[top]));
      if (bridged > tolerance || folds(ring[top > 1 ? top - 2 : count - 1], a, b, c, 1) ||
          folds(ring[i < count ? i + 1 : 1], c, b, a, -1)) {
        break;
      }
      error = bridged;
    }
    ring[++top] = c;
    errors[top] = error;
  }
  ring.resize(top);
}

}  // namespace gnomon::polygon
