#pragma once

#include <array>

#include "gnomon/core/geometry_builder.hpp"
#include "polygon/labelled_arrangement.hpp"

namespace gnomon::polygon {

/// The Z and M that each owner has along its own paths. An arrangement has one value for each node, but two roofs that
/// share a wall, or a road and the bridge over it, must not take each other's height.
class OwnValues {
 public:
  /// Borrows the arrangement.
  explicit OwnValues(const LabelledArrangement& labelled);

  [[nodiscard]] bool empty() const { return z_.empty() && m_.empty(); }

  /// The vertices of a noded path. An added one is interpolated along that path's own segment.
  [[nodiscard]] Vertices path(std::size_t path) const;

  /// Adds a geometry that was extracted for two owners, either of which may be `no_index`. Each vertex gets the value
  /// of the first of them that has one there. Where a ring leaves their boundaries, it is interpolated along the ring.
  void add_restored(const Geometry& geometry, std::array<Index, 2> owners, GeometryBuilder& builder) const;

 private:
  struct Place {
    Index owner;
    Point point;
    Index vertex;
  };

  [[nodiscard]] double value_at(Point point, std::array<Index, 2> owners, std::span<const double> values) const;

  const arrangement::NodedPaths* paths_;
  Array<double> z_;
  Array<double> m_;
  Array<Place> places_;  ///< By owner, then by point.
};

}  // namespace gnomon::polygon
