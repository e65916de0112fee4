#include "gnomon/exact/circumcenter.hpp"

#include "core/input_checks.hpp"
#include "exact/construction.hpp"
#include "exact/formulas.hpp"

// With the last point as the origin, the centre c has 2 c . p = |p|^2 for each other point p; Cramer's rule solves
// that. The origin is added before the one division, so there is only one rounding.

namespace gnomon {

using exact::determinant;
using exact::Fractions;
using exact::squared_length;

std::optional<Point> circumcenter(Point a, Point b, Point c) {
  require_finite_arguments(a, b, c);
  const auto center = exact::construct([&]<class Number>(const Number&) {
    const Number x(c.x);
    const Number y(c.y);
    const auto [ax, ay, bx, by] = std::array{Number(a.x) - x, Number(a.y) - y, Number(b.x) - x, Number(b.y) - y};
    const Number a_squared = squared_length(ax, ay);
    const Number b_squared = squared_length(bx, by);
    const Number weight = Number(2) * determinant(ax, ay, bx, by);
    return Fractions<Number, 2>{{x * weight + determinant(a_squared, ay, b_squared, by),
                                 y * weight + determinant(ax, a_squared, bx, b_squared)},
                                weight};
  });
  if (!center) return std::nullopt;
  exact::require_representable(*center, "the circumcenter");
  return Point{(*center)[0], (*center)[1]};
}

std::optional<Point3> circumcenter(Point3 a, Point3 b, Point3 c, Point3 d) {
  require_finite_arguments(a, b, c, d);
  const auto center = exact::construct([&]<class Number>(const Number&) {
    using Column = std::array<Number, 3>;
    const Column origin{Number(d.x), Number(d.y), Number(d.z)};
    std::array<Column, 3> columns;
    Column squares;
    for (std::size_t row = 0; const Point3 p : {a, b, c}) {
      const Column offset{Number(p.x) - origin[0], Number(p.y) - origin[1], Number(p.z) - origin[2]};
      for (std::size_t axis = 0; axis < 3; ++axis) columns[axis][row] = offset[axis];
      squares[row++] = squared_length(offset.data());
    }
    Fractions<Number, 3> result{{}, Number(2) * determinant(columns[0].data(), columns[1].data(), columns[2].data())};
    for (std::size_t axis = 0; axis < 3; ++axis) {
      result.numerators[axis] =
          origin[axis] * result.denominator +
          determinant(squares.data(), columns[(axis + 1) % 3].data(), columns[(axis + 2) % 3].data());
    }
    return result;
  });
  if (!center) return std::nullopt;
  exact::require_representable(*center, "the circumcenter");
  return Point3{(*center)[0], (*center)[1], (*center)[2]};
}

}  // namespace gnomon
