"""Geometry in rational numbers, straight from the definitions."""

from fractions import Fraction

from hypothesis import strategies as st

# Small integers make ties likely; the rest reach from subnormal to the largest.
coordinates = st.integers(-3, 3).map(float) | st.floats(allow_nan=False, allow_infinity=False)
points_2d = st.tuples(coordinates, coordinates)
points_3d = st.tuples(coordinates, coordinates, coordinates)


def sign(value):
    return (value > 0) - (value < 0)


def determinant(rows):
    if len(rows) == 1:
        return rows[0][0]
    minors = ([row[:k] + row[k + 1 :] for row in rows[1:]] for k in range(len(rows)))
    return sum((-1) ** k * rows[0][k] * determinant(minor) for k, minor in enumerate(minors))


def differences(points, origin):
    return [[Fraction(u) - Fraction(v) for u, v in zip(point, origin, strict=True)] for point in points]


def orientation(*points):
    rows = differences(points[:-1], points[-1])
    return sign(determinant(rows))


def circumcenter(*points):
    """By Cramer's rule; None if the points are flat."""
    rows = differences(points[1:], points[0])
    if (denominator := determinant(rows)) == 0:
        return None
    halves = [sum(v * v for v in row) / 2 for row in rows]
    return [
        Fraction(start)
        + determinant([[*row[:k], half, *row[k + 1 :]] for row, half in zip(rows, halves, strict=True)]) / denominator
        for k, start in enumerate(points[0])
    ]


def side_of_sphere(points, query):
    """1 inside the circle or sphere through the points, -1 outside."""
    to_corner, to_query = differences([points[0], query], circumcenter(*points))
    return sign(sum(v * v for v in to_corner) - sum(v * v for v in to_query))


def ring_area(ring):
    triangles = (differences(ring[i - 1 : i + 1], ring[0]) for i in range(2, len(ring)))
    return abs(sum(map(determinant, triangles))) / 2
