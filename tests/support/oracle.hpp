#pragma once

#include <gmpxx.h>

#include <optional>
#include <vector>

#include "gnomon/core/point.hpp"

// Geometry in rational arithmetic, straight from the definitions. It shares no code with the library.

namespace gnomon::test::oracle {

using Rational = mpq_class;
using Vector = std::vector<Rational>;
using Matrix = std::vector<Vector>;

Vector coordinates(Point point);
Vector coordinates(Point3 point);

Rational determinant(Matrix rows);

/// The nearest double, with ties to even; infinite past the largest.
double nearest(const Rational& value);

/// Twice the area of the triangle, positive if it runs counter-clockwise.
Rational twice_area(Point a, Point b, Point c);

/// These mean what their namesakes in `gnomon/exact` do.
int orientation(Point a, Point b, Point c);
int orientation(Point3 a, Point3 b, Point3 c, Point3 d);
int in_circle(Point a, Point b, Point c, Point d);
int in_sphere(Point3 a, Point3 b, Point3 c, Point3 d, Point3 e);

/// `in_circle` for counter-clockwise a, b, c, with ties broken as `delaunay` does. A corner is not inside.
bool is_inside_circle(Point a, Point b, Point c, Point p);

/// The point equally far from all corners of a simplex; none if it is flat.
std::optional<Vector> circumcenter(const Matrix& corners);

}  // namespace gnomon::test::oracle
