"""What comes back is of the kind that went in."""

import math
from types import SimpleNamespace

import numpy as np
import pytest
import shapely

import gnomon as gn
from gnomon._elementwise import Geometries, apply

SQUARE = "POLYGON ((0 0, 2 0, 2 2, 0 2, 0 0))"
SHAPE = shapely.from_wkt(SQUARE)
CENTRE = gn.Geometry("POINT (1 1)")


@pytest.mark.parametrize(
    "given",
    [
        SQUARE,
        SHAPE.wkb,
        SHAPE.__geo_interface__,
        gn.Geometry(SQUARE),
        SimpleNamespace(__geo_interface__=SHAPE.__geo_interface__),
    ],
)
def test_one_geometry_gives_one_value(given):
    assert gn.centroid(given) == CENTRE
    assert (type(gn.area(given)), gn.area(given)) == (float, 4)
    assert gn.bounds(given).tolist() == [0, 0, 2, 2]


def test_shapely_gives_shapely_with_its_srid():
    assert gn.centroid(SHAPE) == shapely.Point(1, 1)
    assert gn.centroid([SHAPE, None, SQUARE]) == [shapely.Point(1, 1), None, shapely.Point(1, 1)]
    assert shapely.get_srid(gn.centroid(shapely.set_srid(SHAPE, [4326, 0, 3857]))).tolist() == [4326, 0, 3857]


def test_a_list_gives_a_list_and_an_array_its_shape():
    assert gn.centroid([SQUARE, None]) == gn.centroid(iter([SQUARE, None])) == [CENTRE, None]
    matrix = np.array([[SQUARE, None, SQUARE]] * 2, dtype=object)
    assert gn.centroid(matrix).tolist() == [[CENTRE, None, CENTRE]] * 2
    np.testing.assert_array_equal(gn.area(matrix), [[4, math.nan, 4]] * 2)
    assert gn.bounds(matrix).shape == (2, 3, 4)
    assert gn.area(np.array([SQUARE])).tolist() == [4]


def test_a_layer_gives_a_layer_with_its_attributes():
    layer = gn.Layer([SQUARE, None], attributes={"name": ["a", "b"]}, ids=[4, 5], crs="EPSG:3857")
    found = gn.centroid(layer)
    assert (list(found), found.crs) == ([CENTRE, None], "EPSG:3857")
    assert (found.attributes["name"].tolist(), found.ids.tolist()) == (["a", "b"], [4, 5])
    assert gn.centroid(layer.__geo_interface__).attributes["name"].tolist() == ["a", "b"]


def test_no_geometry_and_no_rows_are_answers():
    assert gn.centroid(None) is None
    assert math.isnan(gn.area(None))
    assert np.isnan(gn.bounds([None, "POINT EMPTY"])).all()
    assert (gn.centroid([]), gn.area([]).shape, len(gn.centroid(gn.Layer()))) == ([], (0,), 0)


def test_many_rows_keep_their_order(rng):
    points = rng.random((30_000, 2))
    for threads in (1, 4):
        np.testing.assert_array_equal(gn.centroid(gn.Layer(points), threads=threads).points, points)


def test_an_error_names_its_row():
    rows = [SQUARE] * 5000
    rows[3000] = rows[4900] = "POINT (1"
    with pytest.raises(gn.ParseError, match=r"^row 3000: line 1, column 9") as caught:
        gn.area(rows)
    assert (caught.value.element, caught.value.column) == (3000, 9)
    with pytest.raises(TypeError, match=r"^row 1: expected a Geometry"):
        gn.area([SQUARE, 4])
    with pytest.raises(TypeError, match="not an array of numbers"):
        gn.area(np.zeros((3, 2)))


def second(a, b):
    """A binary operation whose result shows how its second operand was spread."""

    def operation(batch, first_rows, second_rows):
        return second_rows

    return apply(operation, [Geometries(a), Geometries(b)], threads=None, progress=None)


def test_geometries_broadcast():
    points = list(gn.Layer([(0, 0), (1, 1), (2, 2)]))
    column = np.array([[SQUARE], [None]], dtype=object)
    assert second(column, points).tolist() == [points, points]
    assert second(points, column).tolist() == [[gn.Geometry(SQUARE)] * 3, [None] * 3]
    assert second(SHAPE, points) == [shapely.Point(i, i) for i in range(3)]
    repeated = second(gn.Layer([SQUARE], attributes={"n": [7]}), points)
    assert (list(repeated), repeated.attributes["n"].tolist()) == (points, [7, 7, 7])
    with pytest.raises(gn.InvalidInput, match="do not broadcast"):
        second(points[:2], points)
