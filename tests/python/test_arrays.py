"""What is accepted as an array, and how long the arrays that come out live."""

import gc
import math
import tracemalloc
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest

import gnomon as gn

POINTS = np.array([[0, 0], [4, 0], [0, 3], [1, 1]], float)


def unaligned(array):
    return np.frombuffer(b"\0" + array.tobytes(), array.dtype, offset=1).reshape(array.shape)


@pytest.mark.parametrize(
    "given",
    [
        POINTS.tolist(),
        tuple(map(tuple, POINTS)),
        list(POINTS),
        [[Fraction(x), Decimal(y)] for x, y in POINTS],
        *(POINTS.astype(kind) for kind in ("f2", "f4", ">f8", "g", "i1", "u2", "i4", "i8", "u8", object)),
        np.asfortranarray(POINTS),
        np.repeat(POINTS, 2, axis=1)[:, ::2],
        POINTS[::-1].copy()[::-1],
        unaligned(POINTS),
        np.ma.array(POINTS),
    ],
)
def test_any_layout_of_the_same_numbers_is_accepted(given):
    np.testing.assert_array_equal(gn.delaunay(given).points, POINTS)
    assert gn.orientation(given, (0, 3), (0, 0)).tolist() == [0, 1, 0, 1]


def test_contiguous_doubles_are_not_copied():
    points = np.zeros((1_000_000, 2))
    tracemalloc.start()
    gn.bounds(points)
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert peak < points.nbytes / 100


@pytest.mark.parametrize(
    "given",
    [
        np.array([[0, 0], [0, 2**53 + 1]]),
        np.array([[0, 0], [0, -(2**53) - 1]]),
        np.array([[0, 0], [0, 2**63 - 1]]),
        np.array([[0, 0], [0, 2**64 - 1]], np.uint64),
        [[0, 0.5], [0, 2**53 + 1]],
        [[0, 0.5], [0, np.int64(2**53 + 1)]],
        [[0, -1], [0, 2**63 + 1]],
        [[0, 0], [0, 10**5000]],
        [[0, 0], [0, Fraction(1, 3)]],
    ],
)
def test_a_number_that_would_be_rounded_is_refused(given):
    with pytest.raises(gn.InvalidInput, match=r"a double cannot hold points\[1, 1\]") as caught:
        gn.delaunay(given)
    assert caught.value.element == 1


def test_a_single_point_is_not_rounded_either():
    with pytest.raises(gn.InvalidInput, match=r"a double cannot hold c\[1\] exactly"):
        gn.orientation((0, 0), (1, 1), (0.5, 2**53 + 1))


def test_large_integers_that_a_double_holds_are_accepted():
    assert gn.bounds(np.array([[-(2**63), 2**62]])).tolist() == [-(2**63), 2**62] * 2
    assert gn.bounds([[0.5, 2**100]]).tolist() == [0.5, 2**100] * 2


@pytest.mark.parametrize(
    ("given", "error", "message"),
    [
        ([1.0, 2.0], gn.InvalidInput, r"shape \(n, 2\), not \(2,\)"),
        (np.zeros((2, 5)), gn.InvalidInput, r"shape \(n, 2\), not \(2, 5\)"),
        (np.zeros((3, 2, 2)), gn.InvalidInput, r"not \(3, 2, 2\)"),
        ([[0, 0], [1]], gn.InvalidInput, "rows differ in length"),
        ([[0, 0], [1, math.nan]], gn.InvalidInput, "point 1 is not finite"),
        (np.ma.masked_equal(POINTS, 4), gn.InvalidInput, "masked"),
        ([[0, 0], [1, None]], TypeError, "real numbers, not NoneType"),
        ([["0", "1"]], TypeError, "real numbers"),
        (POINTS + 1j, TypeError, "real numbers, not complex128"),
        (3, TypeError, "not int"),
    ],
)
@pytest.mark.parametrize("operation", [gn.delaunay, gn.convex_hull, gn.hilbert_order])
def test_what_is_no_array_of_points_is_refused(operation, given, error, message):
    with pytest.raises(error, match=message):
        operation(given)


VIEWS = {
    **{
        name: lambda points, name=name: getattr(gn.delaunay(points), name)
        for name in ("points", "triangles", "neighbors", "representative", "hull", "edges")
    },
    **{
        name: lambda points, name=name: getattr(gn.convex_hull(points), name)
        for name in ("vertices", "coordinates", "facets")
    },
    "layer": lambda points: gn.Layer(points).points,
    "row": lambda points: gn.Layer(points)[5].points,
    "attribute": lambda points: gn.Layer(points, attributes={"x": points[:, 0]}).attributes["x"],
}


@pytest.mark.parametrize("name", VIEWS)
def test_a_view_is_read_only_and_outlives_its_result(name):
    view = VIEWS[name](gn.generate(20_000))
    assert view.dtype in (np.int32, np.float64)
    before = view.copy()
    gc.collect()
    for seed in range(1, 4):  # these would take over any memory that had been freed
        VIEWS[name](gn.generate(20_000, seed=seed))
    np.testing.assert_array_equal(view, before)
    with pytest.raises(ValueError, match="read-only"):
        view[0] = 0


def test_views_share_memory_and_cannot_be_unlocked():
    found, layer = gn.delaunay(POINTS), gn.Layer(POINTS)
    assert np.shares_memory(found.triangles, found.triangles)
    assert np.shares_memory(layer.points, layer[1].points)
    with pytest.raises(ValueError, match="WRITEABLE"):
        found.triangles.flags.writeable = True


def test_a_result_does_not_follow_changes_to_its_input():
    points = gn.generate(10)
    found, before = gn.delaunay(points), points.copy()
    points[:] = 0
    np.testing.assert_array_equal(found.points, before)
