"""The commands on whole layers and the Booleans, against Shapely."""

import pytest
import shapely
from shapely.geometry import shape

LEFT, RIGHT, MIDDLE = shapely.box(0, 0, 2, 2), shapely.box(2, 0, 4, 2), shapely.box(1, 1, 3, 3)


@pytest.fixture(autouse=True)
def _files(gnomon):
    (gnomon.folder / "a.csv").write_text(f'name,kind,people,wkt\nleft,x,1,"{LEFT}"\nright,x,2,"{RIGHT}"\n')
    (gnomon.folder / "b.csv").write_text(f'name,wkt\nmiddle,"{MIDDLE}"\n')


def areas_by(features, *names):
    return {
        tuple(feature["properties"].get(name) for name in names): shape(feature["geometry"]).area
        for feature in features
    }


BOTH = {("left", "middle"): 1, ("right", "middle"): 1}
REST_OF_A = {("left", None): 3, ("right", None): 3}
REST_OF_B = {(None, "middle"): 2}


@pytest.mark.parametrize(
    ("how", "expected"),
    [
        ("intersection", BOTH),
        ("union", BOTH | REST_OF_A | REST_OF_B),
        ("symmetric-difference", REST_OF_A | REST_OF_B),
        ("identity", BOTH | REST_OF_A),
    ],
)
def test_overlay_carries_the_attributes_of_both(gnomon, how, expected):
    assert areas_by(gnomon.features("overlay", "a.csv", "b.csv", "--how", how), "name_a", "name_b") == expected


def test_overlay_drops_slivers_on_request(gnomon):
    arguments = ["overlay", "a.csv", "b.csv", "--how", "difference"]
    assert areas_by(gnomon.features(*arguments), "name", "row_a") == {("left", 0): 3, ("right", 1): 3}
    assert gnomon.features(*arguments, "--min-area", 3.5) == []
    assert "0 is not positive" in gnomon(*arguments, "--grid-size", 0, status=2).stderr


def test_clip_keeps_attributes(gnomon):
    features = gnomon.features("clip", "a.csv", "-", "--row-attribute", "row", given=shapely.box(3, 1, 9, 9).wkt)
    assert areas_by(features, "name", "row") == {("right", 1): 1}


def test_dissolve_says_what_it_cannot_keep(gnomon):
    features = gnomon.features("dissolve", "a.csv", "--by", "kind", "--sum", "people", "--first", "name")
    assert areas_by(features, "kind", "people", "name") == {("x", 3, "left"): 8}
    assert len(gnomon.features("dissolve", "a.csv", "--by", "kind,name")) == 2
    assert "differ: 'name', 'people'" in gnomon("dissolve", "a.csv").stderr
    assert "did you mean 'kind'" in gnomon("dissolve", "a.csv", "--by", "KIND", status=1).stderr


def test_simplify_and_snap_to_grid(gnomon):
    line = "LINESTRING (0 0, 1.04 0.1, 2.31 0)"
    assert gnomon("simplify", "-", "--tolerance", 0.2, "--to", "wkt", given=line).stdout == "LINESTRING (0 0, 2.31 0)\n"
    snapped = gnomon("snap-to-grid", "-", "--grid-size", 0.1, "--to", "wkt", given=line)
    assert snapped.stdout == "LINESTRING (0 0, 1 0.1, 2.3 0)\n"


@pytest.mark.parametrize("name", ["union", "intersection", "difference", "symmetric-difference"])
def test_a_boolean_takes_each_file_as_one_set(gnomon, name):
    result = gnomon(name, "a.csv", "b.csv", "--to", "wkt")
    assert shapely.from_wkt(result.stdout).equals(getattr(shapely, name.replace("-", "_"))(LEFT | RIGHT, MIDDLE))
    assert f"overlay --how {name} keeps them" in result.stderr


def test_union_all_takes_all_files(gnomon):
    assert shapely.from_wkt(gnomon("union-all", "a.csv", "b.csv", "--to", "wkt").stdout).equals(LEFT | RIGHT | MIDDLE)


@pytest.mark.parametrize(("rule", "area"), [("even-odd", 8), ("nonzero", 10), ("positive", 10), ("negative", 0)])
def test_polygon_from_rings_follows_the_fill_rule(gnomon, rule, area):
    result = gnomon("polygon-from-rings", "a.csv", "b.csv", "--fill-rule", rule, "--to", "wkt")
    assert shapely.from_wkt(result.stdout).area == area
