import datetime
import math
from decimal import Decimal

import numpy as np
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st

import gnomon as gn

TEXTS = ["POINT (0 0)", None, "LINESTRING (1 1, 2 2)", "POINT (3 3)", "POLYGON EMPTY"]
ROWS = [None if text is None else gn.Geometry(text) for text in TEXTS]
LAYER = gn.Layer(TEXTS, attributes={"n": range(5)}, ids=list("abcde"), crs="EPSG:4326")

FEATURES = {
    "type": "FeatureCollection",
    "features": [
        {"type": "Feature", "id": 7, "geometry": {"type": "Point", "coordinates": [1, 2]}, "properties": {"a": None}},
        {"type": "Feature", "geometry": None, "properties": {"b": [1, {"c": "é"}]}},
    ],
}

json_values = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats(allow_nan=False, allow_infinity=False) | st.text(),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.text(), inner, max_size=3),
    max_leaves=5,
)


def test_rows_and_points():
    assert (len(LAYER), list(LAYER)) == (5, ROWS)
    assert [LAYER[i] for i in np.arange(-5, 5)] == ROWS * 2
    assert LAYER.points.tolist() == [[0, 0], [1, 1], [2, 2], [3, 3]]
    assert LAYER.point_rows.tolist() == [0, 2, 2, 3]
    assert LAYER[0].crs == "EPSG:4326"
    assert repr(LAYER) == "<Layer of 5 rows, attributes ['n'], EPSG:4326>"


@given(st.slices(5) | st.lists(st.integers(-5, 4)) | st.lists(st.booleans(), min_size=5, max_size=5))
def test_a_selection_is_numpys_with_all_that_belongs_to_it(key):
    rows, found = np.arange(5)[key].tolist(), LAYER[key]
    assert list(found) == [ROWS[i] for i in rows]
    assert (found.attributes["n"].tolist(), found.crs) == (rows, "EPSG:4326")
    assert not rows or found.ids.tolist() == ["abcde"[i] for i in rows]


@pytest.mark.parametrize("key", [5, -6, 2**70, [0, 5], [-6], [2**32], [True, False]])
def test_a_missing_row_is_an_index_error(key):
    with pytest.raises(IndexError):
        LAYER[key]


@pytest.mark.parametrize("key", ["n", 1.0, [0.5], [[0]], (0, 1)])
def test_what_is_no_index_is_refused(key):
    with pytest.raises(TypeError, match="a Layer takes"):
        LAYER[key]


def test_what_a_layer_is_made_from():
    points = [gn.Geometry("POINT (0 1)"), gn.Geometry("POINT (2 3)")]
    for source in ([(0, 1), (2, 3)], iter(points), shapely.points([(0, 1), (2, 3)]), gn.Layer(points)):
        assert list(gn.Layer(source)) == points
    assert list(gn.Layer("POINT (0 1)")) == points[:1]
    assert gn.Layer([(0, 1, 2)])[0] == gn.Geometry("POINT Z (0 1 2)")
    empty = gn.Layer()
    assert (len(empty), empty.points.shape, empty.ids, empty.crs, dict(empty.attributes)) == (0, (0, 2), None, None, {})


def test_features_come_back_as_they_went_in():
    assert gn.Layer(FEATURES).__geo_interface__ == FEATURES
    assert gn.Layer(FEATURES["features"]).__geo_interface__ == FEATURES
    layer = gn.Layer(FEATURES)
    assert gn.Layer(list(layer), attributes=layer.attributes, ids=[7, 8]).__geo_interface__["features"][1] == {
        **FEATURES["features"][1],
        "id": 8,
    }


def test_describing_a_layer_makes_a_new_one():
    changed = gn.Layer(LAYER, attributes={"m": [True] * 5}, crs="EPSG:3857")
    assert (list(changed.attributes), changed.crs, changed.ids[0]) == (["n", "m"], "EPSG:3857", "a")
    assert (list(LAYER.attributes), LAYER.crs) == (["n"], "EPSG:4326")


def attribute(values):
    return gn.Layer([None] * len(values), attributes={"v": values}).attributes["v"]


@given(st.lists(json_values, max_size=4))
def test_attributes_are_lossless(values):
    assert attribute(values).tolist() == values


@pytest.mark.parametrize(
    ("values", "dtype", "right"),
    [
        ([1, 2**63 - 1], np.int64, [1, 2**63 - 1]),
        ([1, 2.5], np.float64, [1, 2.5]),
        ([1.0, 1e300], np.float64, [1, 1e300]),
        ([2**53 + 1, 2.5], object, [2**53 + 1, 2.5]),
        (np.array([2**64 - 1], np.uint64), object, [2**64 - 1]),
        (np.array([True, False]), bool, [True, False]),
        ([np.int8(1), np.float32(0.5), np.bool_(True), np.str_("a")], object, [1, 0.5, True, "a"]),
        (np.array([0.5], np.longdouble), np.float64, [0.5]),
        ([1, None, math.nan], object, [1, None, None]),
        ([Decimal("1e999"), Decimal("0.5")], object, [Decimal("1e999"), 0.5]),
        ([datetime.date(2001, 2, 3)], object, ["2001-02-03"]),
        (np.array(["2001-02-03", "NaT"], "datetime64[D]"), object, ["2001-02-03", None]),
        (np.eye(2), object, [[1, 0], [0, 1]]),
    ],
)
def test_a_column_has_the_plainest_type_that_holds_it(values, dtype, right):
    found = attribute(values)
    assert (found.dtype, found.tolist()) == (dtype, right)


@pytest.mark.parametrize(
    ("arguments", "error", "message"),
    [
        ({"attributes": {"v": [1]}}, gn.InvalidInput, "1 values of 'v' for 2 rows"),
        ({"attributes": {"v": [1, math.inf]}}, gn.InvalidInput, "row 1 of 'v': .* not finite"),
        ({"attributes": {"v": ["", "\ud800"]}}, gn.InvalidInput, "row 1 of 'v'"),
        ({"attributes": {"v": [1, object()]}}, TypeError, "row 1 of 'v'"),
        ({"attributes": {"v": "ab"}}, TypeError, "one value for each row"),
        ({"attributes": {1: [1, 2]}}, TypeError, "name must be a str"),
        ({"ids": [1, 2, 3]}, gn.InvalidInput, "3 ids for 2 rows"),
        ({"geometries": None}, TypeError, "not None"),
        ({"crs": 4326}, TypeError, "crs must be a str"),
        ({"geometries": ["SRID=4326;POINT (0 0)", "SRID=3857;POINT (0 0)"]}, gn.InvalidInput, "different CRSs"),
        ({"geometries": [FEATURES["features"][0], "POINT (0 0)"]}, gn.InvalidInput, "not of both"),
    ],
)
def test_a_bad_layer_is_refused(arguments, error, message):
    with pytest.raises(error, match=message):
        gn.Layer(**{"geometries": [None, None], **arguments})
