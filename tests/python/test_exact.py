import itertools
import math

import numpy as np
import oracles
import pytest
import shapely
from hypothesis import assume, given
from hypothesis import strategies as st
from oracles import points_2d, points_3d

import gnomon as gn

simplices = st.tuples(*[points_2d] * 3) | st.tuples(*[points_3d] * 4)


@given(simplices)
def test_orientation_is_exact(points):
    found = gn.orientation(*points)
    assert type(found) is int
    assert found == oracles.orientation(*points)


def test_positive_orientation_is_counter_clockwise_from_outside():
    assert gn.orientation((0, 0), (1, 0), (0, 1)) == 1
    assert gn.orientation((0, 0, 0), (1, 0, 0), (0, 1, 0), (0, 0, -1)) == 1


@given(st.tuples(*[points_2d] * 4) | st.tuples(*[points_3d] * 5))
def test_in_circle_and_in_sphere_are_exact(points):
    *corners, query = points
    assume(turn := oracles.orientation(*corners))
    predicate = gn.in_circle if len(query) == 2 else gn.in_sphere
    assert predicate(*points) == turn * oracles.side_of_sphere(corners, query)


@given(simplices)
def test_circumcenter_is_correctly_rounded(points):
    exact = oracles.circumcenter(*points)
    try:
        right = None if exact is None else [float(v) for v in exact]
    except OverflowError:
        with pytest.raises(gn.LimitExceeded):
            gn.circumcenter(*points)
    else:
        found = gn.circumcenter(*points)
        assert (None if found is None else found.tolist()) == right


def test_flat_rows_have_nan_for_a_centre():
    found = gn.circumcenter((0, 0), (2, 0), [(0, 2), (5, 0)])
    np.testing.assert_array_equal(found, [[1, 1], [math.nan, math.nan]])


def test_points_broadcast(rng):
    a, b, c = rng.integers(0, 3, (4, 1, 2)), rng.integers(0, 3, (5, 2)), (1, 1)
    found = gn.orientation(a, b, c)
    assert (found.shape, found.dtype) == ((4, 5), np.int8)
    for i, j in itertools.product(range(4), range(5)):
        assert found[i, j] == oracles.orientation(a[i, 0].tolist(), b[j].tolist(), c)


def test_many_rows_agree_with_integer_arithmetic(rng):
    a, b, c = rng.integers(-9, 9, (3, 50_000, 2))
    u, v = b - a, c - a
    np.testing.assert_array_equal(gn.orientation(a, b, c), np.sign(u[:, 0] * v[:, 1] - u[:, 1] * v[:, 0]))


def test_no_rows_give_no_signs():
    assert gn.orientation((0, 0), (1, 1), []).shape == (0,)
    assert gn.circumcenter((0, 0), (1, 1), np.empty((0, 2))).shape == (0, 2)


def test_the_first_bad_row_is_named():
    points = np.zeros((50_000, 2))
    points[[30_000, 45_000], 1] = math.inf
    with pytest.raises(gn.InvalidInput, match=r"^row 30000: point 2 is not finite") as caught:
        gn.orientation((0, 0), (1, 1), points)
    assert caught.value.element == 30_000


def test_wrong_shapes_are_named():
    with pytest.raises(gn.InvalidInput, match=r"c must have shape \(2,\) or \(\.\.\., 2\), not \(3,\)"):
        gn.orientation((0, 0), (1, 1), (1, 2, 3))
    with pytest.raises(gn.InvalidInput, match=r"\(3,\) and \(4,\) and \(\) do not broadcast"):
        gn.orientation(np.zeros((3, 2)), np.zeros((4, 2)), (0, 0))


@given(st.lists(st.tuples(*[st.floats(1e9, 1e9 + 1)] * 2), min_size=4, max_size=12))
def test_area_is_correctly_rounded_far_from_the_origin(ring):
    polygon = gn.Geometry(shapely.Polygon(ring))
    assert gn.area(polygon) == polygon.area == float(oracles.ring_area(ring))


def test_measures_agree_with_shapely(rng):
    rings = shapely.difference(*(shapely.buffer(shapely.points(rng.random((50, 2))), r) for r in (5, 1)))
    shapes = np.r_[rings, shapely.linestrings(rng.random((50, 6, 2))), shapely.multipoints(rng.random((50, 4, 2)))]
    np.testing.assert_allclose(gn.area(shapes), shapely.area(shapes), rtol=1e-12)
    np.testing.assert_allclose(gn.length(shapes), shapely.length(shapes), rtol=1e-12)
    np.testing.assert_array_equal(gn.bounds(shapes), shapely.bounds(shapes))
    assert shapely.equals_exact(gn.centroid(shapes), shapely.centroid(shapes), 1e-12).all()
