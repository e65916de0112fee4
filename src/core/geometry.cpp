#include "gnomon/core/geometry.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "core/geometry_types.hpp"
#include "gnomon/core/geometry_builder.hpp"

namespace gnomon {
namespace {

Vertices slice(const GeometryArray& array, Index first, Index end, Dimensions dimensions) {
  Vertices vertices{std::span(array.points).subspan(first, end - first)};
  if (dimensions.z) vertices.z = std::span(array.z).subspan(first, end - first);
  if (dimensions.m) vertices.m = std::span(array.m).subspan(first, end - first);
  return vertices;
}

const Geometry& no_geometry() {
  static const Geometry geometry = [] {
    GeometryBuilder builder;
    builder.begin(GeometryType::none);
    builder.end();
    return builder.finish()[0];
  }();
  return geometry;
}

bool same_values(std::span<const double> a, std::span<const double> b) {
  return std::ranges::equal(a, b, [](double u, double v) { return u == v || (std::isnan(u) && std::isnan(v)); });
}

bool same_shape(const Part& a, const Part& b) {
  return std::ranges::equal(a.paths, b.paths,
                            [](const Path& p, const Path& q) { return p.points.size() == q.points.size(); });
}

}  // namespace

std::string_view name_of(GeometryType type) {
  constexpr std::array<std::string_view, 8> names{
      "None", "Point", "LineString", "Polygon", "MultiPoint", "MultiLineString", "MultiPolygon", "GeometryCollection"};
  return names.at(static_cast<std::size_t>(type));
}

Path::Path(const GeometryArray& array, Index index)
    : Vertices(slice(array, array.path_offsets[index], array.path_offsets[index + 1],
                     {.z = !array.z.empty(), .m = !array.m.empty()})) {}

Geometry::Geometry() : Geometry(no_geometry()) {}

Geometry::Geometry(std::shared_ptr<const GeometryArray> array, Index row)
    : array_(std::move(array)),
      row_(row),
      first_part_(array_->row_offsets[row]),
      end_part_(array_->row_offsets[row + 1]),
      type_(array_->row_types[row]) {
  if (type_ != GeometryType::collection) return;
  descendants_ = std::ranges::equal_range(array_->members, row, {}, &GeometryArray::Member::row);
}

Geometry Geometry::point(Point point) {
  GeometryBuilder builder;
  builder.add_point(point);
  return builder.finish()[0];
}

Geometry Geometry::multi_point(std::span<const Point> points) {
  GeometryBuilder builder;
  builder.begin(GeometryType::multi_point);
  for (const Point p : points) builder.add_point(p);
  builder.end();
  return builder.finish()[0];
}

Geometry Geometry::line_string(std::span<const Point> points) {
  GeometryBuilder builder;
  builder.begin(GeometryType::line_string);
  for (const Point p : points) builder.add_vertex(p);
  builder.end();
  return builder.finish()[0];
}

Geometry Geometry::polygon(std::span<const Point> shell, std::span<const std::vector<Point>> holes) {
  GeometryBuilder builder;
  builder.begin(GeometryType::polygon);
  for (const Point p : shell) builder.add_vertex(p);
  if (!holes.empty()) builder.end_path();
  for (const std::vector<Point>& hole : holes) {
    for (const Point p : hole) builder.add_vertex(p);
    builder.end_path();
  }
  builder.end();
  return builder.finish()[0];
}

Vertices Geometry::vertices() const {
  const GeometryArray& array = *array_;
  return slice(array, array.path_offsets[array.part_offsets[first_part_]],
               array.path_offsets[array.part_offsets[end_part_]], dimensions());
}

std::vector<Geometry> Geometry::members() const {
  std::vector<Geometry> result;
  const auto add = [&](GeometryType type, Index first_part, Index end_part) -> Geometry& {
    Geometry& member = result.emplace_back(*this);
    member.type_ = type;
    member.first_part_ = first_part;
    member.end_part_ = end_part;
    return member;
  };
  if (is_multi(type_)) {
    for (Index part = first_part_; part < end_part_; ++part) add(part_type_of(type_), part, part + 1);
  }
  for (std::size_t i = 0; i < descendants_.size(); i += 1 + descendants_[i].descendants) {
    const GeometryArray::Member& member = descendants_[i];
    add(member.type, member.first_part, member.end_part).descendants_ = descendants_.subspan(i + 1, member.descendants);
  }
  return result;
}

bool operator==(const Geometry& a, const Geometry& b) {
  if (a.type() != b.type() || a.dimensions() != b.dimensions()) return false;
  if (a.type() == GeometryType::collection) return a.members() == b.members();
  const Vertices u = a.vertices();
  const Vertices v = b.vertices();
  return std::ranges::equal(u.points, v.points) && same_values(u.z, v.z) && same_values(u.m, v.m) &&
         std::ranges::equal(a.parts(), b.parts(), same_shape);
}

}  // namespace gnomon
