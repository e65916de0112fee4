"""What each command computes, against Shapely or exact fractions."""

import csv
import io
import json
import math
import random
from fractions import Fraction
from itertools import pairwise

import pytest
import shapely
from shapely.geometry import mapping, shape

SHAPES = [
    "POLYGON ((0 0, 8 0, 8 8, 4 2, 0 8, 0 0), (1 1, 1 2, 2 2, 2 1, 1 1))",
    None,
    "LINESTRING (10 0, 13 4, 13 10)",
    "MULTIPOINT ((20 20), (24 20), (20 26), (21 21))",
    "POINT (-5 7)",
]


def random_points(count, seed=1):
    generator = random.Random(seed)
    return [(generator.uniform(-1000, 1000), generator.uniform(-1000, 1000)) for _ in range(count)]


def as_csv(points):
    return "x,y,row\n" + "".join(f"{x!r},{y!r},{row}\n" for row, (x, y) in enumerate(points))


def as_geojson(texts, **members):
    features = [
        {
            "type": "Feature",
            "id": 10 + row,
            "properties": {"row": row},
            "geometry": text and mapping(shapely.from_wkt(text)),
        }
        for row, text in enumerate(texts)
    ]
    return json.dumps({"type": "FeatureCollection", **members, "features": features})


def in_crs(code):
    return {"crs": {"type": "name", "properties": {"name": f"urn:ogc:def:crs:EPSG::{code}"}}}


def rows_of(features):
    return [feature["properties"]["row"] for feature in features]


def exact_area(ring):
    corners = [(Fraction(x), Fraction(y)) for x, y in ring]
    return sum(ax * by - ay * bx for (ax, ay), (bx, by) in pairwise(corners)) / 2


@pytest.mark.parametrize("name", ["convex-hull", "hull"])
def test_hull_matches_shapely(gnomon, name):
    points = random_points(2000)
    (feature,) = gnomon.features(name, "-", given=as_csv(points))
    hull = shape(feature["geometry"])
    assert hull.exterior.is_ccw
    assert hull.normalize() == shapely.MultiPoint(points).convex_hull.normalize()


def test_hull_keeps_collinear_points_on_request(gnomon):
    grid = as_csv([(x, y) for x in range(4) for y in range(4)])
    assert "16 points: a polygon with 4 vertices" in gnomon("hull", "-", given=grid).stderr
    (feature,) = gnomon.features("hull", "-", "--keep-collinear", given=grid)
    boundary = {(x, y) for x in range(4) for y in range(4) if {x, y} & {0, 3}}
    assert set(map(tuple, feature["geometry"]["coordinates"][0])) == boundary


@pytest.mark.parametrize(
    ("command", "oracle"),
    [
        (["hull", "--each"], shapely.convex_hull),
        (["bounds", "--each"], shapely.envelope),
        (["centroid"], shapely.centroid),
        (["convert"], lambda geometry: geometry),
    ],
)
def test_row_by_row_commands_match_shapely_and_lose_nothing(gnomon, command, oracle):
    result = gnomon(*command, "-", given=as_geojson(SHAPES, **in_crs(3857)))
    assert "5 rows (1 without geometry)" in result.stderr
    layer = json.loads(result.stdout)
    assert "3857" in layer["crs"]["properties"]["name"]
    assert rows_of(layer["features"]) == [0, 1, 2, 3, 4]
    assert [feature["id"] for feature in layer["features"]] == [10, 11, 12, 13, 14]
    for feature, text in zip(layer["features"], SHAPES, strict=True):
        if text is None:
            assert feature["geometry"] is None
        else:
            expected = oracle(shapely.from_wkt(text)).normalize()
            assert shape(feature["geometry"]).normalize().equals_exact(expected, 1e-12)


def test_bounds_of_everything(gnomon):
    result = gnomon("bounds", "-", given=as_geojson(SHAPES, **in_crs(3857)))
    layer = json.loads(result.stdout)
    assert shape(layer["features"][0]["geometry"]).equals(shapely.box(-5, 0, 24, 26))
    assert "3857" in layer["crs"]["properties"]["name"]
    assert "x -5 to 24, y 0 to 26" in result.stderr


@pytest.mark.parametrize("edges", [False, True])
def test_delaunay_matches_shapely_and_names_the_rows(gnomon, edges):
    points = random_points(300)
    features = gnomon.features("delaunay", "-", *["--edges"] * edges, given=as_csv(points))
    expected = shapely.delaunay_triangles(shapely.MultiPoint(points), only_edges=edges).geoms
    assert sorted(shape(f["geometry"]).normalize().wkb for f in features) == sorted(g.normalize().wkb for g in expected)
    for feature in features:
        corners = set(map(tuple, shapely.get_coordinates(shape(feature["geometry"]))))
        assert {points[row] for row in feature["properties"].values()} == corners


@pytest.mark.parametrize(
    ("points", "hull", "edges", "reason"),
    [
        ([], "POLYGON EMPTY", 0, "no points"),
        ([(1, 2)], "POINT (1 2)", 0, "one distinct point"),
        ([(1, 2)] * 3, "POINT (1 2)", 0, "one distinct point"),
        ([(2, 2), (0, 0), (1, 1)], "LINESTRING (0 0, 2 2)", 2, "one line"),
    ],
)
def test_flat_input_is_answered_and_explained(gnomon, points, hull, edges, reason):
    result = gnomon("hull", "-", "--to", "wkt", given=as_csv(points))
    assert shapely.from_wkt(result.stdout) == shapely.from_wkt(hull)
    assert reason in result.stderr
    result = gnomon("delaunay", "-", given=as_csv(points))
    assert json.loads(result.stdout)["features"] == []
    assert result.stderr.startswith("0 triangles")
    assert reason in result.stderr
    assert len(gnomon.features("delaunay", "-", "--edges", given=as_csv(points))) == edges


@pytest.mark.parametrize("command", ["area", "length", "centroid", "convert", "hilbert-order", "brio-order"])
def test_an_empty_file_gives_no_rows(gnomon, command):
    assert gnomon.features(command, "-") == []


@pytest.mark.parametrize(("measure", "oracle"), [("area", shapely.area), ("length", shapely.length)])
def test_measures_match_shapely(gnomon, measure, oracle):
    result = gnomon(measure, "-", given=as_geojson(SHAPES))
    features = json.loads(result.stdout)["features"]
    values = [feature["properties"][measure] for feature in features]
    expected = [oracle(shapely.from_wkt(text)) for text in SHAPES if text]
    assert values.pop(SHAPES.index(None)) is None
    assert values == pytest.approx(expected, rel=1e-15)
    assert rows_of(features) == [0, 1, 2, 3, 4]
    assert float(result.stderr.split()[-1]) == pytest.approx(sum(expected), rel=1e-15)


def test_areas_are_correctly_rounded_and_so_is_their_total(gnomon):
    triangles = gnomon("delaunay", "-", given=as_csv([(1e9 + x, y) for x, y in random_points(500)])).stdout
    result = gnomon("area", "-", given=triangles)
    features = json.loads(result.stdout)["features"]
    expected = [float(exact_area(feature["geometry"]["coordinates"][0])) for feature in features]
    assert [feature["properties"]["area"] for feature in features] == expected
    assert float(result.stderr.split()[-1]) == math.fsum(expected)


def test_an_attribute_is_not_replaced_in_silence(gnomon):
    assert "'row' is replaced" in gnomon("area", "-", "--attribute", "row", given=as_geojson(SHAPES)).stderr


def test_an_area_beyond_the_largest_double_is_null_with_a_warning(gnomon):
    result = gnomon("area", "-", given="POLYGON ((0 0, 1e300 0, 0 1e300, 0 0))")
    assert json.loads(result.stdout)["features"][0]["properties"] == {"area": None}
    assert "beyond the largest double" in result.stderr


@pytest.mark.parametrize("measure", ["area", "length"])
@pytest.mark.parametrize(
    ("text", "members", "warns"),
    [
        ("POLYGON ((0 0, 9 0, 0 9, 0 0))", in_crs(4326), True),
        ("POLYGON ((13.4 52.5, 2.35 48.86, 12.5 41.9, 13.4 52.5))", {}, True),
        ("POLYGON ((13.4 52.5, 2.35 48.86, 12.5 41.9, 13.4 52.5))", in_crs(3857), False),
        ("POLYGON ((413.4 52.5, 2.35 48.86, 12.5 41.9, 413.4 52.5))", {}, False),
        ("POLYGON ((0 0, 9 0, 0 9.5, 0 0))", {}, False),
        ("POLYGON ((0.1 0.2, 0.9 0.3, 0.4 0.7, 0.1 0.2))", {}, False),
    ],
)
def test_measuring_degrees_gets_a_warning(gnomon, measure, text, members, warns):
    assert ("longitudes and latitudes" in gnomon(measure, "-", given=as_geojson([text], **members)).stderr) == warns


def test_hilbert_order_steps_through_a_grid(gnomon):
    points = [(x, y) for x in range(16) for y in range(16)]
    path = [points[row] for row in rows_of(gnomon.features("hilbert-order", "-", given=as_csv(points)))]
    assert sorted(path) == points
    assert all(math.dist(a, b) == 1 for a, b in pairwise(path))


def test_brio_order_is_a_permutation_chosen_by_the_seed(gnomon):
    given = as_csv(random_points(500))
    first, again, other = (rows_of(gnomon.features("brio-order", "-", "--seed", s, given=given)) for s in (1, 1, 2))
    assert sorted(first) == list(range(500))
    assert first == again != other


@pytest.mark.parametrize("command", ["hilbert-order", "brio-order"])
def test_orders_keep_every_row_whole(gnomon, command):
    given = as_geojson(SHAPES)
    features = gnomon.features(command, "-", given=given)
    assert features[-1]["geometry"] is None
    assert sorted(features, key=lambda feature: feature["id"]) == json.loads(given)["features"]


@pytest.mark.parametrize(
    ("distribution", "holds"),
    [
        ("square", lambda x, y: 0 <= x < 1 and 0 <= y < 1),
        ("disc", lambda x, y: math.hypot(x, y) < 1),
        ("circle", lambda x, y: math.isclose(math.hypot(x, y), 1)),
        ("grid", lambda x, y: x in range(10) and y in range(10)),
        ("clusters", lambda x, y: -0.1 < x < 1.1 and -0.1 < y < 1.1),
    ],
)
def test_generate_follows_its_distribution(gnomon, distribution, holds):
    features = gnomon.features("generate", "1e2", "--distribution", distribution)
    points = {tuple(feature["geometry"]["coordinates"]) for feature in features}
    assert len(points) == 100
    assert all(holds(x, y) for x, y in points)


def test_generate_follows_its_seed(gnomon):
    assert gnomon("generate", 9).stdout == gnomon("generate", 9, "--seed=0").stdout
    assert gnomon("generate", 9).stdout != gnomon("generate", 9, "--seed", 2**64 - 1).stdout


def test_info_describes_a_layer(gnomon):
    layer = json.loads(as_geojson([*SHAPES, "POINT Z (1 2 3)"], **in_crs(3857)))
    layer["features"][0]["properties"] |= {"height": 2, "open": True, "tags": ["a"], "code": "x"}
    layer["features"][1]["properties"] |= {"height": 2.5, "code": 7, "note": None}
    lines = gnomon("info", "-", given=json.dumps(layer)).stdout.splitlines()
    assert {term.strip(): value.strip() for term, value in (line.split(":", 1) for line in lines)} == {
        "rows": "6",
        "geometry": "1 without, 2 Point, 1 LineString, 1 Polygon, 1 MultiPoint",
        "vertices": "20",
        "dimensions": "XYZ",
        "bounds": "x -5 to 24, y 0 to 26",
        "CRS": "EPSG:3857",
        "ids": "integer",
        "attributes": "6",
        "row": "integer",
        "height": "number (4 missing)",
        "open": "boolean (5 missing)",
        "tags": "JSON (5 missing)",
        "code": "integer or text (4 missing)",
        "note": "no values",
    }


def test_inputs_of_different_formats_are_concatenated(gnomon):
    (gnomon.folder / "a.csv").write_text("x,y,name\n1,2,first\n")
    (gnomon.folder / "-b.wkt").write_text("POINT (5 6)\n")
    features = gnomon.features("convert", "a.csv", "-", "--", "-b.wkt", given=as_geojson(["POINT (3 4)"]))
    assert [feature["geometry"]["coordinates"] for feature in features] == [[1, 2], [3, 4], [5, 6]]
    assert features[0]["properties"]["name"] == "first"


def test_inputs_in_different_crss_are_refused_by_name(gnomon):
    (gnomon.folder / "a.geojson").write_text(as_geojson(SHAPES, **in_crs(3857)))
    (gnomon.folder / "b.geojson").write_text(as_geojson(SHAPES, **in_crs(27700)))
    error = gnomon("hull", "a.geojson", "b.geojson", status=1).stderr
    assert "b.geojson is in EPSG:27700, but a.geojson is in EPSG:3857" in error


@pytest.mark.parametrize("name", ["csv", "wkt", "wkb", "geojson"])
def test_every_format_carries_every_bit(gnomon, name):
    points = random_points(50)
    gnomon("convert", "-", "-o", f"by-extension.{name}", given=as_csv(points))
    gnomon("convert", "-", "-o", "by-option", "--to", name.upper(), given=as_csv(points))
    for source in ([f"by-extension.{name}"], ["by-option", "--from", name], ["by-option"]):
        assert [tuple(f["geometry"]["coordinates"]) for f in gnomon.features("convert", *source)] == points


def test_coordinate_columns_can_be_named(gnomon):
    (feature,) = gnomon.features("convert", "-", "--x", "across", "--y", "up", given="up,tag,across\n1,t,2\n")
    assert feature["geometry"]["coordinates"] == [2, 1]


def test_a_file_may_be_its_own_output(gnomon):
    path = gnomon.folder / "points.csv"
    path.write_text(as_csv(random_points(20)))
    gnomon("hilbert-order", path, "-o", path)
    assert sorted(int(row["row"]) for row in csv.DictReader(io.StringIO(path.read_text()))) == list(range(20))


def test_a_picture_shows_the_input_too(gnomon):
    given = as_csv(random_points(100))
    with_input = gnomon("hull", "-", "--to", "svg", given=given).stdout
    alone = gnomon("convert", "-", "--to", "svg", given=gnomon("hull", "-", given=given).stdout).stdout
    assert len(with_input) > len(alone) + 100 * len("0 0")


def test_threads_do_not_change_the_output(gnomon):
    gnomon("generate", 70_000, "-o", "points.wkb")
    one, many = (gnomon("delaunay", "points.wkb", "--to", "wkb", "--threads", n, text=False).stdout for n in (1, 4))
    assert one == many
