import errno
import json
import os
import pickle
import xml.etree.ElementTree as ET

import numpy as np
import pytest
import shapely

import gnomon as gn


@pytest.mark.parametrize("extension", ["csv", "wkt", "wkb", "geojson"])
def test_coordinates_come_back_bit_for_bit(tmp_path, rng, extension):
    points = rng.normal(size=(50, 2)) * 10.0 ** rng.integers(-300, 300, (50, 1))
    gn.write(tmp_path / f"points.{extension}", points)
    assert gn.read(tmp_path / f"points.{extension}").points.tobytes() == points.tobytes()


def test_attributes_ids_and_the_crs_come_back(tmp_path):
    layer = gn.Layer([(0, 1), (2, 3)], attributes={"v": [10**30, {"é": [None]}]}, ids=["a", 2], crs="EPSG:3857")
    gn.write(tmp_path / "a.geojson", layer)
    found = gn.read(str(tmp_path / "a.geojson"))
    assert (found.__geo_interface__, found.crs) == (layer.__geo_interface__, "EPSG:3857")


def test_digits_beyond_a_double_pass_from_file_to_file(tmp_path):
    digits = "0.123456789012345678901234567890"
    (tmp_path / "a.csv").write_text(f"x,y,v\n1,2,{digits}\n")
    layer = gn.read(tmp_path / "a.csv")
    assert layer.attributes["v"].tolist() == [float(digits)]
    gn.write(tmp_path / "b.geojson", gn.Layer(["POINT (5 5)"], attributes=layer.attributes))
    assert digits in (tmp_path / "b.geojson").read_text()


def test_any_result_can_be_written(tmp_path):
    grid = gn.generate(9, "grid")
    for result, rows in ((gn.delaunay(grid), 8), (gn.convex_hull(grid), 1), (shapely.box(0, 0, 2, 2), 1)):
        gn.write(tmp_path / "result.txt", result, format="GeoJSON")
        features = json.loads((tmp_path / "result.txt").read_text())["features"]
        assert len(features) == rows
        assert sum(shapely.geometry.shape(feature["geometry"]).area for feature in features) == 4


def test_a_picture_shows_its_underlay(tmp_path):
    points = gn.generate(20)
    gn.write(tmp_path / "alone.svg", gn.convex_hull(points))
    gn.write(tmp_path / "over.svg", gn.convex_hull(points), underlay=points)
    alone, over = (list(ET.parse(tmp_path / name).iter()) for name in ("alone.svg", "over.svg"))
    assert len(over) > len(alone)


def test_columns_and_the_format_can_be_named(tmp_path):
    (tmp_path / "table.dat").write_text("a,b,c\n1,2,3\n")
    np.testing.assert_array_equal(gn.read(tmp_path / "table.dat", format="csv", x="c", y="a").points, [[3, 1]])
    with pytest.raises(gn.InvalidInput, match=r"format must be one of csv, .* not 'doc'"):
        gn.read(tmp_path / "table.dat", format="doc")
    with pytest.raises(TypeError, match="x must be a str, not int"):
        gn.read(tmp_path / "table.dat", x=2)


def test_a_loss_is_a_warning_at_the_callers_line(tmp_path):
    layer = gn.Layer([(0, 0)], attributes={"name": ["a"]})
    with pytest.warns(UserWarning, match="attribute") as caught:
        gn.write(tmp_path / "a.wkt", layer)
    assert caught[0].filename == __file__


@pytest.mark.filterwarnings("error")
def test_a_warning_that_is_an_error_leaves_no_file(tmp_path):
    with pytest.raises(UserWarning):
        gn.write(tmp_path / "a.wkt", gn.Layer([(0, 0)], attributes={"name": ["a"]}))
    assert list(tmp_path.iterdir()) == []


def test_a_parse_error_has_its_place(tmp_path):
    path = tmp_path / "broken.wkt"
    path.write_text("POINT (0 0)\nPOINT (1 x)\n")
    with pytest.raises(ValueError, match=r"broken\.wkt:2:10: ") as caught:
        gn.read(path)
    for error in (caught.value, pickle.loads(pickle.dumps(caught.value))):
        assert (type(error), error.file, error.line, error.column) == (gn.ParseError, str(path), 2, 10)


def test_a_file_error_is_the_matching_os_error(tmp_path):
    with pytest.raises(FileNotFoundError, match=r"missing\.csv") as caught:
        gn.read(tmp_path / "missing.csv")
    for error in (caught.value, pickle.loads(pickle.dumps(caught.value))):
        assert all(isinstance(error, base) for base in (gn.Error, gn.FileError, FileNotFoundError))
        assert (error.errno, str(error)) == (errno.ENOENT, str(caught.value))
    with pytest.raises(IsADirectoryError):
        gn.read(tmp_path)
    with pytest.raises(gn.FileError):
        gn.write(tmp_path / "missing" / "a.csv", [(0, 0)])


def test_odd_paths_get_their_own_error(tmp_path):
    with pytest.raises(FileNotFoundError, match=r"\\xff\.csv"):
        gn.read(os.fsencode(tmp_path) + b"/\xff.csv")
    with pytest.raises(gn.InvalidInput, match="null character"):
        gn.write(f"{tmp_path}/a.csv\0.csv", [(0, 0)])
