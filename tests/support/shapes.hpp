#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

#include "core/random.hpp"
#include "gnomon/core/geometry.hpp"
#include "support/point_sets.hpp"

// Random rings, lines and polygons of the kinds that break overlays. Most of the polygons are invalid.

namespace gnomon::test {

enum class Family : std::uint8_t {
  scattered,   ///< In general position.
  integers,    ///< On a small grid, with many exact overlaps.
  tenths,      ///< On a small grid that doubles cannot hold, so collinear points nearly are.
  coincident,  ///< Within a few ulps of five points, so edges nearly coincide.
  concurrent,  ///< With every other edge through nearly one point.
  crowded,     ///< All within a few ulps of each other, across a power of two.
  huge,        ///< Tenths so large that differences overflow.
  subnormal,   ///< Small multiples of the least double.
  mixed,       ///< Of all magnitudes at once.
  octilinear,  ///< Along the axes and diagonals between the integers from 0 to 3, so no crossing is rounded.
};

/// The same arguments give the same shapes. Those of one source lie on top of each other.
class ShapeSource {
 public:
  ShapeSource(Family family, std::uint64_t seed);

  /// At least `size` vertices, some of which may repeat.
  Points path(std::size_t size);

  std::vector<Segment> segments(std::size_t count);

  /// Mostly one ring of a few vertices; sometimes with a hole or a second part.
  Geometry area();

  /// A point, a line, an area or a collection of them.
  Geometry any();

  Random& random() { return random_; }

 private:
  double below(std::size_t end) { return static_cast<double>(random_.below(end)); }
  Point near(Point p, int ulps);
  Point vertex();
  Point vertex_after(const Points& earlier);
  Geometry polygon();

  Family family_;
  Random random_;
  std::array<Point, 5> anchors_{};
};

/// The value of the environment variable `GNOMON_TEST_CASES`, or else `usual`.
std::size_t case_count(std::size_t usual);

/// Runs `test` on `count` sources, of the given families in turn. It stops at the first failure, and names the source.
void for_each_shape_source(const std::vector<Family>& families, std::size_t count,
                           const std::function<void(ShapeSource&)>& test);

/// The same with all families. The three of extreme magnitudes are slow, and get a sixth of the others' turns.
void for_each_shape_source(std::size_t count, const std::function<void(ShapeSource&)>& test);

/// A multi-geometry or collection of those members.
Geometry gathered(GeometryType type, const std::vector<Geometry>& members);

Geometry rectangle(double left, double bottom, double right, double top);

/// The segments of all lines and rings, and one without length for each point.
std::vector<Segment> segments_of(const Geometry& geometry);

}  // namespace gnomon::test
