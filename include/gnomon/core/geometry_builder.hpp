#pragma once

#include <cstddef>
#include <limits>
#include <span>
#include <string>
#include <vector>

#include "gnomon/core/layer.hpp"

namespace gnomon {

/// How deep collections may lie inside each other.
inline constexpr std::size_t max_nesting = 64;

/// Makes geometries vertex by vertex, straight into flat storage. Each outermost geometry is one row.
///
///     builder.begin(GeometryType::polygon);
///     for (Point corner : corners) builder.add_vertex(corner);
///     builder.end_path();
///     builder.end();
///
/// A call out of turn, or a coordinate that is not finite, throws `InvalidInput` and changes nothing.
class GeometryBuilder {
 public:
  /// Stands for a Z or M that a vertex does not have.
  static constexpr double no_value = std::numeric_limits<double>::quiet_NaN();

  /// Opens a new row, or a member of the open multi-geometry or collection.
  /// @throws LimitExceeded past `max_nesting`.
  void begin(GeometryType type);

  /// Says that the open row has Z or M even if no vertex gives one, as in `POINT Z EMPTY`.
  void declare(Dimensions dimensions);

  /// Adds a vertex to the current path of the open point, line or polygon.
  void add_vertex(Point point, double z = no_value, double m = no_value);

  /// Adds vertex `i` of `source`, with its Z and M.
  void add_vertex(const Vertices& source, std::size_t i);

  /// Adds several vertices, with their Z and M, to the current path of the open line or polygon.
  void add_vertices(const Vertices& source);

  /// Ends a polygon's ring, and closes it if it is open. For the last ring `end` does the same.
  void end_path();

  /// Ends the geometry that was opened last.
  void end();

  /// Adds a whole geometry, as a row or as a member. One of type `none` makes a row without a geometry.
  void add(const Geometry& geometry);

  /// Adds one point, line or polygon of another geometry, as a row or as a member.
  void add(const Part& part);

  void add_point(Point point, double z = no_value, double m = no_value);

  /// Makes room for this many single-path rows and vertices.
  void reserve(std::size_t rows, std::size_t vertices);

  /// The number of finished rows.
  [[nodiscard]] std::size_t size() const { return array_.row_offsets.size() - 1; }

  /// All rows. The builder is empty afterwards.
  Layer finish(std::string crs = {});

 private:
  struct Open {
    GeometryType type;
    Index member;  ///< Its entry in `members`, if it lies directly inside a collection.
  };

  [[nodiscard]] GeometryType open_type() const { return open_.empty() ? GeometryType::none : open_.back().type; }
  [[nodiscard]] std::size_t path_size() const { return array_.points.size() - array_.path_offsets.back(); }
  void add_part(const Part& part);
  void finish_path();

  GeometryArray array_;
  std::vector<Open> open_;
};

}  // namespace gnomon
