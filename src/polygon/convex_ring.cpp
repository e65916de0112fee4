#include "polygon/convex_ring.hpp"

#include "exact/signs.hpp"

namespace gnomon::polygon {

bool is_strictly_convex(std::span<const Point> ring) {
  if (ring.size() < 3) return false;
  Point a = ring[ring.size() - 2];
  Point b = ring.back();
  std::size_t extremes = 0;
  for (const Point c : ring) {
    if (exact::orientation(a, b, c) <= 0) return false;
    extremes += (a < b) != (b < c);
    a = b;
    b = c;
  }
  return extremes == 2;
}

}  // namespace gnomon::polygon
