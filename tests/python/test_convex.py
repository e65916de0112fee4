import numpy as np
import oracles
import pytest
import scipy.spatial
import shapely
from hypothesis import given
from hypothesis import strategies as st

import gnomon as gn


@given(st.lists(oracles.points_2d, max_size=15))
def test_every_vertex_is_a_strict_corner_and_no_point_is_outside(points):
    hull = gn.convex_hull(points)
    corners = [points[i] for i in hull.vertices]
    assert hull.coordinates.tolist() == [list(corner) for corner in corners]
    assert corners[:1] == sorted(points)[:1]
    assert hull.vertices.tolist() == [points.index(corner) for corner in corners]
    assert hull.dimension == min(len(corners), 3) - 1
    assert all(oracles.orientation(points[a], points[b], p) >= 0 for a, b in hull.facets for p in points)
    if hull.dimension == 2:
        assert all(oracles.orientation(corners[i - 2], corners[i - 1], c) == 1 for i, c in enumerate(corners))


def test_agrees_with_scipy(rng):
    points = rng.normal(size=(100_000, 2))
    assert set(gn.convex_hull(points).vertices) == set(scipy.spatial.ConvexHull(points).vertices)


def test_keep_collinear_lists_the_whole_boundary():
    grid = gn.generate(16, "grid")
    assert len(gn.convex_hull(grid).vertices) == 4
    assert len(gn.convex_hull(grid, keep_collinear=True).vertices) == 12
    assert len(gn.convex_hull(gn.Geometry(shapely.MultiPoint(grid)), keep_collinear=True).points) == 13


def test_geometries_give_geometries(rng):
    clouds = shapely.multipoints(rng.integers(0, 3, (3000, 4, 2)))
    assert shapely.equals(gn.convex_hull(clouds), shapely.convex_hull(clouds)).all()


def test_a_source_gives_the_hull_its_z_and_crs():
    layer = gn.Layer([(0, 0, 5), (1, 0, 6), (0, 1, 7), (0.25, 0.25, 8)], crs="EPSG:3857")
    hull = gn.convex_hull(layer.points)
    assert gn.to_layer(hull)[0] == gn.Geometry("POLYGON ((0 0, 1 0, 0 1, 0 0))")
    lifted = gn.to_layer(hull, layer)
    assert (lifted.z.tolist(), lifted.crs) == ([5, 6, 7, 5], "EPSG:3857")
    with pytest.raises(gn.InvalidInput, match="not made from"):
        gn.to_layer(hull, layer[:2])


def test_no_points_are_an_answer():
    hull = gn.convex_hull(np.empty((0, 2)))
    assert (hull.dimension, hull.vertices.shape, hull.facets.shape) == (-1, (0,), (0, 2))
    assert repr(hull) == "<ConvexHull of 0 vertices, dimension -1>"
