import json
import math

import pytest
import shapely

SITES = "name,x,y\nwell,1000,1000\nmill,1001,1000\n"
FRAME = "POLYGON ((0 0, 10 0, 10 10, 0 10, 0 0), (3 3, 7 3, 7 7, 3 7, 3 3))"


def area_of(feature):
    return shapely.geometry.shape(feature["geometry"]).area


def test_each_buffer_keeps_its_attributes(gnomon):
    rows = gnomon.features("buffer", "-", "--distance", 2, "--tolerance", 1e-6, given=SITES)
    assert [row["properties"]["name"] for row in rows] == ["well", "mill"]
    assert [area_of(row) for row in rows] == pytest.approx([4 * math.pi] * 2, rel=1e-6)


def test_dissolve_gives_one_row(gnomon):
    rows = gnomon.features("buffer", "-", "--distance", 2, "--cap", "square", "--dissolve", given=SITES)
    assert [area_of(row) for row in rows] == [20]


def test_a_negative_distance_shrinks_and_the_summary_counts_what_vanishes(gnomon):
    done = gnomon("buffer", "-", "--distance", -1, "--join", "mitre", given=f"{FRAME}\nPOINT (1000 1000)\n")
    assert [area_of(row) for row in json.loads(done.stdout)["features"]] == [28, 0]
    assert "nothing is left of 1" in done.stderr


def test_longitudes_and_latitudes_get_a_warning(gnomon):
    assert "warning" in gnomon("buffer", "-", "--distance", 1, given="SRID=4326;POINT (8.5 47.4)").stderr
    assert "warning" not in gnomon("buffer", "-", "--distance", 1, given=SITES).stderr


@pytest.mark.parametrize(
    ("options", "named"),
    [("", "--distance"), ("--distance 1 --tolerance 0", "--tolerance"), ("--distance 1 --join miter", "mitre")],
)
def test_bad_options_are_named(gnomon, options, named):
    assert named in gnomon("buffer", "-", *options.split(), given=SITES, status=2).stderr


def test_sums_take_all_of_b_to_each_row_of_a(gnomon):
    (gnomon.folder / "tool.wkt").write_text("POLYGON ((0 0, 1 0, 1 1, 0 0))\nPOLYGON ((0 0, 1 1, 0 1, 0 0))\n")
    rows = gnomon.features("minkowski-sum", "-", "tool.wkt", given=SITES)
    assert [(row["properties"]["name"], area_of(row)) for row in rows] == [("well", 1), ("mill", 1)]
    assert [area_of(row) for row in gnomon.features("minkowski-sum", "-", "tool.wkt", given=FRAME)] == [112]
    assert [area_of(row) for row in gnomon.features("minkowski-difference", "-", "tool.wkt", given=FRAME)] == [56]
    curves = gnomon.features("convolution", "-", "tool.wkt", given=FRAME)[0]["geometry"]
    assert shapely.geometry.shape(curves).bounds == (0, 0, 11, 11)
