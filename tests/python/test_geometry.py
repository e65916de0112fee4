import json
import math
from types import SimpleNamespace

import numpy as np
import oracles
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st

import gnomon as gn

TEXTS = [
    "POINT (1 2)",
    "POINT Z (1 2 3)",
    "LINESTRING (0 0, 0.1 0.7)",
    "POLYGON ((0 0, 9 0, 9 9, 0 0), (5 1, 8 4, 8 1, 5 1))",
    "MULTIPOINT ((1 2), (3 4))",
    "MULTILINESTRING ((0 0, 1 1), (2 2, 3 4))",
    "MULTIPOLYGON (((0 0, 1 0, 0 1, 0 0)), ((5 5, 6 5, 5 6, 5 5)))",
    "GEOMETRYCOLLECTION (POINT (1 2), GEOMETRYCOLLECTION (LINESTRING (0 0, 3 4)))",
    "POLYGON EMPTY",
]


@pytest.mark.parametrize("text", TEXTS)
def test_every_spelling_is_the_same_geometry(text):
    shape = shapely.from_wkt(text)
    geojson = shape.__geo_interface__
    spellings = [text, shape, shape.wkb, bytearray(shape.wkb), memoryview(shape.wkb), shape.wkb_hex, geojson]
    spellings += [json.dumps(geojson), SimpleNamespace(__geo_interface__=geojson), gn.Geometry(text)]
    spellings += [{"type": "Feature", "geometry": geojson, "properties": None}]
    assert {gn.Geometry(spelling) for spelling in spellings} == {gn.Geometry(text)}


@pytest.mark.parametrize("text", TEXTS)
def test_properties_agree_with_shapely(text):
    found, shape = gn.Geometry(text), shapely.from_wkt(text)
    assert (found.type, found.is_empty, found.area) == (shape.geom_type, shape.is_empty, shape.area)
    assert found.length == pytest.approx(shape.length)
    np.testing.assert_array_equal(found.bounds, shape.bounds)
    np.testing.assert_array_equal(found.points, shapely.get_coordinates(shape))
    assert found.members == tuple(map(gn.Geometry, getattr(shape, "geoms", ())))
    assert shapely.from_wkt(found.wkt) == shapely.from_wkb(found.wkb) == shapely.geometry.shape(found) == shape


@given(st.lists(oracles.points_2d, min_size=2, max_size=5))
def test_coordinates_keep_their_bits(points):
    line = gn.Geometry({"type": "LineString", "coordinates": np.array(points)})
    for spelling in (line, line.wkt, line.wkb, line.__geo_interface__):
        assert gn.Geometry(spelling).points.tobytes() == np.array(points).tobytes()


def test_z_m_and_the_crs_are_kept():
    point = gn.Geometry("SRID=4326;POINT ZM (1 2 3 4)")
    assert (point.z.tolist(), point.m.tolist(), point.crs) == ([3], [4], "EPSG:4326")
    assert gn.Geometry(shapely.set_srid(shapely.from_wkt(point.wkt), 4326)).crs == "EPSG:4326"
    assert gn.Geometry(shapely.from_wkt(point.wkt)) == point
    plain = gn.Geometry("POINT (1 2)")
    assert (plain.z, plain.m, plain.crs) == (None, None, None)


def test_equal_geometries_have_one_hash():
    assert len({gn.Geometry("POINT (0 0)"), gn.Geometry("POINT (-0.0 0)"), gn.Geometry("SRID=4326;POINT (0 0)")}) == 1
    assert gn.Geometry("POINT (0 0)") != gn.Geometry("MULTIPOINT ((0 0))")
    assert gn.Geometry("POINT (0 0)") != "POINT (0 0)"


def test_repr_is_short():
    assert repr(gn.Geometry("POINT (1 2)")) == "<Geometry POINT (1 2)>"
    assert repr(gn.Geometry(shapely.LineString(gn.generate(500)))) == "<Geometry LineString of 500 points>"


@pytest.mark.parametrize(
    ("given", "error", "message"),
    [
        ("POINT (1 x)", gn.ParseError, "line 1, column 10"),
        (b"\x01\x01\x00", gn.ParseError, "byte"),
        ({"type": "Circle"}, gn.ParseError, "Circle"),
        ({"type": "Point", "coordinates": [math.nan, 0]}, gn.InvalidInput, "not finite"),
        ({"type": "Feature", "geometry": None, "properties": {}}, gn.InvalidInput, "no geometry"),
        (None, gn.InvalidInput, "no geometry"),
        (gn.Layer(), gn.InvalidInput, "one geometry"),
        ((1, 2), TypeError, "not tuple"),
    ],
)
def test_what_is_no_geometry_is_refused(given, error, message):
    with pytest.raises(error, match=message):
        gn.Geometry(given)
