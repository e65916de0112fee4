#pragma once

#include <cstddef>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "gnomon/core/geometry_array.hpp"

namespace gnomon {

/// Consecutive `Part`s or `Path`s. It and they are views, valid while the geometry that gave them is.
template <class View>
class Views {
 public:
  class Iterator {
   public:
    using value_type = View;
    using difference_type = std::ptrdiff_t;

    Iterator() = default;
    Iterator(const GeometryArray* array, Index index) : array_(array), index_(index) {}

    View operator*() const { return View(*array_, index_); }
    Iterator& operator++() {
      ++index_;
      return *this;
    }
    Iterator operator++(int) { return Iterator(array_, index_++); }
    friend bool operator==(const Iterator&, const Iterator&) = default;

   private:
    const GeometryArray* array_ = nullptr;
    Index index_ = 0;
  };

  Views(const GeometryArray& array, Index first, Index end) : array_(&array), first_(first), end_(end) {}

  [[nodiscard]] std::size_t size() const { return end_ - first_; }
  [[nodiscard]] bool empty() const { return first_ == end_; }
  View operator[](std::size_t i) const { return View(*array_, first_ + static_cast<Index>(i)); }
  [[nodiscard]] Iterator begin() const { return Iterator(array_, first_); }
  [[nodiscard]] Iterator end() const { return Iterator(array_, end_); }

 private:
  const GeometryArray* array_;
  Index first_;
  Index end_;
};

/// A run of vertices. `z` and `m` are empty or as long as `points`, with NaN where a vertex has no value.
struct Vertices {
  std::span<const Point> points;
  std::span<const double> z{};
  std::span<const double> m{};
};

/// The vertices of one point, line or ring.
struct Path : Vertices {
  Path(const GeometryArray& array, Index index);
};

/// One point, line or polygon.
struct Part {
  Part(const GeometryArray& array, Index index)
      : type(array.part_types[index]), paths(array, array.part_offsets[index], array.part_offsets[index + 1]) {}

  GeometryType type;  ///< `point`, `line_string` or `polygon`.
  Views<Path> paths;  ///< None if the part is empty. A polygon has its shell, then its holes; a ring may be empty.
};

/// One OGC geometry: a point, line or polygon, several of one kind, or a collection of any.
///
/// It is immutable and cheap to copy, and shares its coordinates with the `Layer` that it came from. Every x and y is
/// finite and every ring is closed; rings may run either way, and need not be valid.
class Geometry {
 public:
  /// No geometry: its type is `none`.
  Geometry();

  /// @throws InvalidInput if a coordinate is not finite; so do the three below.
  static Geometry point(Point point);
  static Geometry multi_point(std::span<const Point> points);
  static Geometry line_string(std::span<const Point> points);
  static Geometry polygon(std::span<const Point> shell, std::span<const std::vector<Point>> holes = {});

  [[nodiscard]] GeometryType type() const { return type_; }
  [[nodiscard]] Dimensions dimensions() const { return array_->row_dimensions[row_]; }
  [[nodiscard]] const std::string& crs() const { return array_->crs; }

  /// Whether it has no vertex.
  [[nodiscard]] bool empty() const { return points().empty(); }

  /// All vertices in order, a ring's closing one included.
  [[nodiscard]] Vertices vertices() const;
  [[nodiscard]] std::span<const Point> points() const { return vertices().points; }

  /// Its points, lines and polygons, however deep in collections they lie.
  [[nodiscard]] Views<Part> parts() const { return {*array_, first_part_, end_part_}; }

  /// What a collection or a multi-geometry directly holds; nothing for the other types.
  [[nodiscard]] std::vector<Geometry> members() const;

  /// Whether both are written the same: type, structure, order and every coordinate.
  friend bool operator==(const Geometry& a, const Geometry& b);

 private:
  friend class Layer;
  Geometry(std::shared_ptr<const GeometryArray> array, Index row);

  std::shared_ptr<const GeometryArray> array_;
  Index row_;
  Index first_part_;
  Index end_part_;
  GeometryType type_;
  std::span<const GeometryArray::Member> descendants_;
};

}  // namespace gnomon
