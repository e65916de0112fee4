#include "gnomon/exact/measure.hpp"

#include "exact/construction.hpp"
#include "exact/formulas.hpp"
#include "gnomon/core/geometry_builder.hpp"

namespace gnomon {
namespace {

using exact::Fractions;
using Center = std::optional<std::array<double, 2>>;

/// Calls `visit(ring, is_shell)`.
template <class Visit>
void for_each_ring(const Geometry& geometry, const Visit& visit) {
  for (const Part& part : geometry.parts()) {
    if (part.type != GeometryType::polygon) continue;
    for (std::size_t i = 0; i < part.paths.size(); ++i) {
      if (part.paths[i].points.size() > 3) visit(part.paths[i].points, i == 0);
    }
  }
}

template <class Visit>
void for_each_edge(const Geometry& geometry, const Visit& visit) {
  for (const Part& part : geometry.parts()) {
    for (const Path& path : part.paths) {
      for (std::size_t i = 1; i < path.points.size(); ++i) visit(path.points[i - 1], path.points[i]);
    }
  }
}

/// Twice the signed area of the triangle that an edge makes with the origin.
template <class Number>
Number swept(Point a, Point b) {
  return exact::determinant(Number(a.x), Number(a.y), Number(b.x), Number(b.y));
}

/// `scaled * unit`, where the unit is a power of two. The product may be too large for a double, or too small to keep
/// its digits.
struct Distance {
  double scaled;
  double unit;
};

/// Scaling keeps the squares in range; `std::hypot` differs between platforms.
Distance distance_between(Point a, Point b) {
  constexpr double up = 0x1p600;
  constexpr double down = 0x1p-600;
  const auto norm = [](double x, double y) { return std::sqrt(exact::squared_length(x, y)); };
  const double dx = a.x - b.x;
  const double dy = a.y - b.y;
  const double larger = std::max(std::abs(dx), std::abs(dy));
  if (larger > 0x1p400) return {norm(down * a.x - down * b.x, down * a.y - down * b.y), up};
  if (larger < 0x1p-400) return {norm(up * dx, up * dy), down};
  return {norm(dx, dy), 1};
}

Center center_of_area(const Geometry& geometry) {
  return exact::construct([&]<class Number>(const Number& zero) {
    Fractions<Number, 2> total;
    for_each_ring(geometry, [&](std::span<const Point> ring, bool is_shell) {
      auto [x, y, twice_area] = std::array{zero, zero, zero};
      for (std::size_t i = 1; i < ring.size(); ++i) {
        const auto weight = swept<Number>(ring[i - 1], ring[i]);
        x = x + weight * (Number(ring[i - 1].x) + Number(ring[i].x));
        y = y + weight * (Number(ring[i - 1].y) + Number(ring[i].y));
        twice_area = twice_area + weight;
      }
      const Number sign = times_sign_of(Number(is_shell ? 1 : -1), twice_area);
      total = {{total.numerators[0] + sign * x, total.numerators[1] + sign * y},
               total.denominator + sign * Number(3) * twice_area};
    });
    return total;
  });
}

template <class Number>
void add_mass(Fractions<Number, 2>& total, Point at, const Number& mass) {
  total = {{total.numerators[0] + mass * Number(at.x), total.numerators[1] + mass * Number(at.y)},
           total.denominator + mass};
}

Center center_of_length(const Geometry& geometry) {
  return exact::construct([&]<class Number>(const Number&) {
    Fractions<Number, 2> total;
    for_each_edge(geometry, [&](Point a, Point b) {
      const auto [scaled, unit] = distance_between(a, b);
      const Number mass = unit == 1 ? Number(scaled) : Number(scaled) * Number(unit);
      add_mass(total, a, mass);
      add_mass(total, b, mass);
    });
    return total;
  });
}

/// A line or ring without length counts as one point.
Center center_of_points(const Geometry& geometry) {
  return exact::construct([&]<class Number>(const Number&) {
    Fractions<Number, 2> total;
    for (const Part& part : geometry.parts()) {
      for (const Path& path : part.paths) {
        if (!path.points.empty()) add_mass(total, path.points[0], Number(1));
      }
    }
    return total;
  });
}

bool has_part(const Geometry& geometry, GeometryType type) {
  return std::ranges::any_of(geometry.parts(), [type](const Part& part) { return part.type == type; });
}

}  // namespace

double area(const Geometry& geometry) {
  if (!has_part(geometry, GeometryType::polygon)) return 0;
  const auto result = exact::construct([&]<class Number>(const Number& zero) {
    Number total = zero;
    for_each_ring(geometry, [&](std::span<const Point> ring, bool is_shell) {
      // The trapezoid rule has one product for each edge, and its differences keep the terms small.
      Number twice_area = zero;
      for (std::size_t i = 1; i < ring.size(); ++i) {
        const auto [a, b] = std::array{ring[i - 1], ring[i]};
        twice_area = twice_area + (Number(a.x) - Number(b.x)) * (Number(a.y) + Number(b.y));
      }
      total = total + times_sign_of(is_shell ? twice_area : zero - twice_area, twice_area);
    });
    return Fractions<Number, 1>{{total}, Number(2)};
  });
  return result ? result->front() : 0;
}

double length(const Geometry& geometry) {
  exact::Rounded total{0, 0};
  for_each_edge(geometry, [&](Point a, Point b) {
    const auto [scaled, unit] = distance_between(a, b);
    const exact::Rounded sum = exact::two_sum(total.rounded, scaled * unit);
    total = {sum.rounded, total.error + sum.error};
  });
  return std::isinf(total.rounded) ? total.rounded : total.rounded + total.error;
}

Geometry centroid(const Geometry& geometry) {
  const bool has_polygon = has_part(geometry, GeometryType::polygon);
  Center center = has_polygon ? center_of_area(geometry) : std::nullopt;
  if (!center && (has_polygon || has_part(geometry, GeometryType::line_string))) center = center_of_length(geometry);
  if (!center) center = center_of_points(geometry);

  GeometryBuilder builder;
  builder.begin(geometry.type() == GeometryType::none ? GeometryType::none : GeometryType::point);
  if (center) {
    exact::require_representable(*center, "the centroid");
    builder.add_vertex({(*center)[0], (*center)[1]});
  }
  builder.end();
  return builder.finish(geometry.crs())[0];
}

}  // namespace gnomon
