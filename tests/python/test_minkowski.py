import numpy as np
import pytest
import shapely
from shapely import affinity

import gnomon as gn

UNIT = "POLYGON ((0 0, 1 0, 1 1, 0 1, 0 0))"
FRAME = "POLYGON ((0 0, 10 0, 10 10, 0 10, 0 0), (3 3, 7 3, 7 7, 3 7, 3 3))"


def star(rng, count, size):
    angles = np.linspace(0, 2 * np.pi, count, endpoint=False)
    return np.c_[np.cos(angles), np.sin(angles)] * rng.uniform(0.5, 1, (count, 1)) * size


def cells(rng, size):
    """Squares of a slanted grid: many edges are parallel but for rounding."""
    boxes = [shapely.box(x, y, x + 1, y + 1) for x in range(4) for y in range(4) if rng.random() < 0.7]
    return affinity.affine_transform(shapely.union_all(boxes), np.array([0.4, 0.3, -0.3, 0.4, 0.1, 0.2]) * size)


SHAPES = {
    "points": lambda rng, size: shapely.MultiPoint(rng.random((2, 2)) * size),
    "line": lambda rng, size: shapely.LineString(rng.integers(0, 9, (5, 2)) * size / 8),
    "convex": lambda rng, size: shapely.MultiPoint(star(rng, 7, size)).convex_hull,
    "star": lambda rng, size: shapely.Polygon(star(rng, 9, size)),
    "long ring": lambda rng, size: shapely.Polygon(star(rng, 40, size)),
    "holed": lambda rng, size: shapely.Polygon(star(rng, 8, 2 * size), [star(rng, 6, 0.9 * size)]),
    "cells": cells,
    "invalid": lambda rng, size: shapely.Polygon(rng.integers(0, 5, (7, 2)) * size / 4),
}
pairs = pytest.mark.parametrize(("first", "second"), [(first, second) for first in SHAPES for second in SHAPES])


def copies(shape, places, factor):
    moved = np.array([shape] * len(places))
    shifts = np.repeat(places, shapely.get_num_coordinates(shape), axis=0)
    return shapely.transform(moved, lambda points: factor * points + shifts)


def places_about(rng, result):
    """Random ones, and some on each side of the outline's edges, which finds slivers."""
    places = [rng.uniform(-3, 3, (60, 2))]
    for ring in shapely.get_rings(shapely.get_parts(result)):
        points = shapely.get_coordinates(ring)
        edges = np.diff(points, axis=0)
        normals = edges[:, ::-1] * (1, -1) / np.linalg.norm(edges, axis=1, keepdims=True)
        places += [points[:-1] + 0.4321 * edges + side * normals for side in (1e-7, -1e-7)]
    places = np.concatenate(places)
    return places[:: 1 + len(places) // 150]


@pairs
def test_a_point_is_in_the_sum_if_the_turned_shape_meets_the_other_there(rng, first, second):
    for size in (1, 0.2):
        a, b = SHAPES[first](rng, 1), SHAPES[second](rng, size)
        result = gn.minkowski_sum(a, b)
        assert result.is_valid
        area = gn.union_all(result, areas_only=True)
        places = places_about(rng, area)
        meets = shapely.intersects(gn.union_all(a), copies(gn.union_all(b), places, -1))
        assert (shapely.intersects_xy(area, places) == meets).all()


@pairs
def test_a_point_is_in_the_difference_if_the_shape_fits_there(rng, first, second):
    a, b = SHAPES[first](rng, 1), SHAPES[second](rng, 0.1)
    result = gn.minkowski_difference(a, b)
    assert result.is_valid
    assert result.geom_type in ("Polygon", "MultiPolygon")
    places = places_about(rng, result)
    fits = shapely.covers(gn.union_all(a, areas_only=True), copies(gn.union_all(b), places, 1))
    assert (shapely.intersects_xy(result, places) == fits).all()


@pytest.mark.parametrize("first", ["line", "convex", "star", "holed"])
@pytest.mark.parametrize("second", ["points", "line", "convex", "star", "holed"])
def test_the_convolution_winds_around_the_sum(rng, first, second):
    a, b = SHAPES[first](rng, 1), SHAPES[second](rng, 0.2)
    curves = gn.convolution(a, b)
    assert all(curve.is_closed for curve in curves.geoms)
    places = rng.uniform(-2, 2, (200, 2))
    filled = gn.polygon_from_rings(curves, fill_rule="positive")
    assert (shapely.intersects_xy(filled, places) == shapely.intersects(a, copies(b, places, -1))).all()


def test_a_reflex_vertex_adds_a_loop_to_the_convolution():
    curves = gn.convolution(shapely.Polygon([(0, 0), (9, 1), (3, 3), (1, 9)]), UNIT)
    assert sum(len(curve.coords) - 1 for curve in curves.geoms) == 4 + 2 * 4


def test_the_sum_of_convex_polygons_is_the_hull_of_the_sums_of_vertices(rng):
    for _ in range(100):
        a, b = (np.r_[[(0, 0), (1, 0), (0, 1)], rng.integers(-4, 5, (6, 2))] for _ in range(2))
        expected = shapely.MultiPoint((a[:, None] + b).reshape(-1, 2)).convex_hull
        hulls = [shapely.MultiPoint(points).convex_hull for points in (a, b)]
        assert gn.minkowski_sum(*hulls).normalize() == expected.normalize()


@pytest.mark.parametrize(("side", "area"), [(1, 121 - 9), (3.5, 13.5**2 - 0.25), (4, 196), (20, 900)])
def test_a_hole_is_kept_where_the_other_fits_with_room_to_spare(side, area):
    box = shapely.box(0, 0, side, side)
    assert gn.minkowski_sum(FRAME, box).area == gn.minkowski_sum(box, FRAME).area == area


@pytest.mark.parametrize(
    ("a", "b", "expected"),
    [
        ("POINT (1 2)", "POINT Z (3 4 5)", "POINT (4 6)"),
        ("POINT (1 2)", "LINESTRING (0 0, 1 1)", "LINESTRING (1 2, 2 3)"),
        ("LINESTRING (0 0, 2 2)", "LINESTRING (1 1, 0 0)", "LINESTRING (0 0, 3 3)"),
        ("LINESTRING (0 0, 1 0)", "LINESTRING (0 0, 0 1)", UNIT),
        (UNIT, "POINT EMPTY", "POLYGON EMPTY"),
    ],
)
def test_sums_of_points_and_parallel_lines_are_no_areas(a, b, expected):
    assert gn.minkowski_sum(shapely.from_wkt(a), b).normalize() == shapely.from_wkt(expected).normalize()


def test_a_fit_with_no_room_to_spare_is_left_out():
    assert gn.minkowski_difference(UNIT, UNIT).wkt == "POLYGON EMPTY"
    assert gn.minkowski_difference(FRAME, UNIT).area == 81 - 25
    with pytest.raises(gn.InvalidInput, match="fits everywhere"):
        gn.minkowski_difference(UNIT, "POLYGON EMPTY")


@pytest.mark.parametrize("operation", [gn.minkowski_sum, gn.minkowski_difference, gn.convolution])
def test_the_crs_is_kept_and_the_range_is_checked(operation):
    assert gn.Layer([operation(FRAME, f"SRID=3857;{UNIT}")]).crs == "EPSG:3857"
    assert operation([None], UNIT) == [None]
    with pytest.raises(gn.InvalidInput, match="EPSG:4326"):
        operation(f"SRID=4326;{FRAME}", f"SRID=3857;{UNIT}")
    with pytest.raises(gn.LimitExceeded, match="beyond the largest double"):
        operation("POLYGON ((-1e308 0, 1e308 0, 0 1e308, -1e308 0))", "POINT (1e308 0)")
