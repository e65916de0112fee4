"""Overlay, clip and dissolve, against GEOS row by row."""

import warnings

import numpy as np
import pytest
import shapely
from layer_shapes import lattice_rows, shapes_of, stars, tiling

import gnomon

HOWS = ["intersection", "union", "difference", "symmetric_difference", "identity"]
SQUARE = "POLYGON ((0 0, 4 0, 4 4, 0 4))"


def expected_pieces(a, b, how):
    pieces = {}
    if how in ("intersection", "union", "identity"):
        pieces |= {(i, j): p.intersection(q) for i, p in enumerate(a) for j, q in enumerate(b)}
    if how != "intersection":
        pieces |= {(i, None): without(p, b) for i, p in enumerate(a)}
    if how in ("union", "symmetric_difference"):
        pieces |= {(None, j): without(q, a) for j, q in enumerate(b)}
    return {rows: piece for rows, piece in pieces.items() if not piece.is_empty}


def without(shape, others):
    for other in others:
        shape = shape.difference(other)
    return shape


def pieces_of(layer):
    rows = zip(layer.attributes["row_a"], layer.attributes.get("row_b", [None] * len(layer)), strict=True)
    pieces = dict(zip(rows, shapes_of(layer), strict=True))
    assert len(pieces) == len(layer)
    return pieces


def table(layer):
    return {name: values.tolist() for name, values in layer.attributes.items()}


@pytest.mark.parametrize("how", HOWS)
def test_points_lines_and_polygons_on_a_lattice_match_geos(rng, how):
    for _ in range(60):
        a, b = lattice_rows(rng, 5), lattice_rows(rng, 5)
        ours, theirs = pieces_of(gnomon.overlay(a, b, how, keep_touches=True)), expected_pieces(a, b, how)
        assert ours.keys() == theirs.keys()
        for rows, piece in ours.items():
            assert piece.is_valid
            assert piece.equals(theirs[rows]), (piece, theirs[rows])


@pytest.mark.parametrize(
    ("how", "count", "spread"), [*((how, 8, 3) for how in HOWS), ("identity", 60, 1), ("difference", 60, 1)]
)
def test_overlapping_rows_match_geos(rng, how, count, spread):
    a, b = stars(rng, count, spread), stars(rng, 3, spread)
    ours, theirs = pieces_of(gnomon.overlay(a, b, how)), expected_pieces(a, b, how)
    assert ours.keys() == theirs.keys()
    for rows, piece in ours.items():
        assert piece.is_valid
        assert piece.symmetric_difference(theirs[rows]).area < 1e-12


@pytest.mark.parametrize("grid_size", [None, 0.01])
@pytest.mark.parametrize("how", HOWS)
def test_neighbouring_pieces_have_identical_vertices(rng, how, grid_size):
    b = shapely.transform(tiling(rng, 40), lambda points: points * 0.7 + 0.4)
    pieces = shapes_of(gnomon.overlay(tiling(rng, 50), b, how, grid_size=grid_size))
    assert shapely.is_valid(pieces).all()
    assert shapely.coverage_is_valid(pieces)
    if how == "union":
        assert len(shapely.coverage_union_all(pieces).interiors) == 0


def test_pieces_have_the_attributes_and_ids_of_their_rows():
    a = gnomon.Layer([SQUARE], attributes={"name": ["a"], "name_a": [1], "row_a": [7]}, ids=[5], crs="EPSG:3857")
    b = gnomon.Layer(["POLYGON ((2 2, 6 2, 6 6))"], attributes={"name": ["b"], "big": [10**30]})
    result = gnomon.overlay(a, b, "union")
    assert result.crs == "EPSG:3857"
    assert table(result) == {
        "row_a": [0, 0, None],
        "row_b": [0, None, 0],
        "id_a": [5, 5, None],
        "name_a_a": ["a", "a", None],
        "name_a": [1, 1, None],
        "row_a_a": [7, 7, None],
        "name_b": ["b", None, "b"],
        "big": [10**30, None, 10**30],
    }
    assert list(gnomon.overlay(a, b, "difference").attributes) == ["row_a", "id_a", "name", "name_a", "row_a_a"]


def test_rows_keep_their_own_heights():
    roofs = ["POLYGON Z ((0 0 1, 2 0 1, 2 2 1, 0 2 1))", "POLYGON Z ((2 0 9, 4 0 9, 4 2 9, 2 2 9))"]
    roads = ["LINESTRING Z (0 0 5, 4 2 5)", "LINESTRING Z (0 2 7, 4 0 7)", "LINESTRING (1 0, 1 2)"]
    layer = gnomon.Layer(roofs + roads)
    mask = "POLYGON ((-1 -1, 5 -1, 5 1.5, -1 1.5))"
    for result in (gnomon.clip(layer, mask), gnomon.simplify(layer, 0.1), gnomon.snap_to_grid(layer, 0.5)):
        assert [row.z is not None and set(row.z) for row in result] == [{1}, {9}, {5}, {7}, False]


def test_touches_are_left_out_unless_asked_for():
    others = ["POLYGON ((4 0, 5 0, 4 4))", "LINESTRING (4 2, 9 2)", "LINESTRING (0 0, 4 0)", "POINT (4 4)"]
    assert gnomon.overlay(others, SQUARE).attributes["row_a"].tolist() == [2, 3]
    assert len(gnomon.overlay(others, SQUARE, keep_touches=True)) == 4
    assert gnomon.overlay("LINESTRING (0 0, 2 2)", "LINESTRING (0 2, 2 0)")[0].wkt == "POINT (1 1)"


def test_a_clipped_line_keeps_its_direction():
    for line, piece in [("9 0, 1 0", "4 0, 1 0"), ("1 0, 9 0", "1 0, 4 0"), ("3 9, 3 1, 1 1", "3 4, 3 1, 1 1")]:
        assert gnomon.clip(f"LINESTRING ({line})", SQUARE)[0].wkt == f"LINESTRING ({piece})"


def test_slivers_go_on_request():
    nearly = "POLYGON ((0 0, 4.001 0, 4.001 4, 0 4))"
    assert [
        len(gnomon.overlay(SQUARE, nearly, "union", **options))
        for options in ({}, {"min_area": 0.01}, {"grid_size": 0.1})
    ] == [2, 1, 1]


@pytest.mark.parametrize("scale", [2.0**-1060, 2.0**1019])
def test_the_scale_does_not_matter(rng, scale):
    def scaled(shapes):
        return shapely.transform(shapes, lambda points: points * scale)

    a, b = lattice_rows(rng, 12), lattice_rows(rng, 12)
    assert np.array_equal(
        gnomon.overlay(scaled(a), scaled(b), "union").points, gnomon.overlay(a, b, "union").points * scale
    )


def test_scattered_layers_give_one_answer_on_any_threads(rng):
    a, b = stars(rng, 2000, 200), stars(rng, 2000, 200)
    one, two = (gnomon.overlay(a, b, "union", threads=threads) for threads in (1, 2))
    assert one.points.tobytes() == two.points.tobytes()
    both = [(i, j) for i, j in pieces_of(one) if i is not None and j is not None]
    assert both == sorted(map(tuple, shapely.STRtree(b).query(a, "intersects").T))


@pytest.mark.parametrize(("rows", "masks"), [(10, 3), (70, 3), (10, 70)])
def test_clip_matches_geos(rng, rows, masks):
    shapes, mask = stars(rng, rows, 2), stars(rng, masks, 1)
    result = gnomon.clip(gnomon.Layer(shapes, attributes={"n": range(rows)}, ids=range(rows)), mask, row_attribute="i")
    expected = shapely.intersection(shapes, shapely.union_all(mask))
    kept = np.flatnonzero(~shapely.is_empty(expected)).tolist()
    assert table(result) == {"n": kept, "i": kept}
    assert result.ids.tolist() == kept
    assert shapely.area(shapely.symmetric_difference(shapes_of(result), expected[kept])).max() < 1e-12


@pytest.mark.parametrize(("count", "groups", "spread"), [(30, 4, 6), (300, 2, 1), (80, 80, 1), (40, 1, 3)])
def test_dissolve_matches_geos(rng, count, groups, spread):
    shapes, keys = stars(rng, count, spread), rng.integers(groups, size=count)
    result = gnomon.dissolve(gnomon.Layer(shapes, attributes={"key": keys}), "key", row_attribute="rows")
    assert result.attributes["key"].tolist() == list(dict.fromkeys(keys))
    for key, rows, shape in zip(*result.attributes.values(), shapes_of(result), strict=True):
        assert rows == np.flatnonzero(keys == key).tolist()
        assert shape.is_valid
        assert shape.symmetric_difference(shapely.union_all(shapes[rows])).area < 1e-12


def test_neighbouring_groups_have_identical_borders():
    bricks = [shapely.box(2 * x + y % 2, y, 2 * x + y % 2 + 2, y + 1) for x in range(8) for y in range(8)]
    assert not shapely.coverage_is_valid(bricks)
    groups = shapes_of(gnomon.dissolve(gnomon.Layer(bricks, attributes={"key": np.arange(64) % 3}), "key"))
    assert shapely.coverage_is_valid(groups)
    assert shapely.area(groups).sum() == 128


def test_other_attributes_are_kept_summed_or_reported():
    attributes = {
        "key": [1, 1.0, None, None, "1"],
        "same": ["x", "x", "y", "y", "z"],
        "other": [1, 2, 3, 3, 4],
        "count": [2**53, 1, None, None, 0.5],
        "name": list("abcde"),
    }
    layer = gnomon.Layer([SQUARE, SQUARE, None, None, "POINT (1 1)"], attributes=attributes)
    with pytest.warns(UserWarning, match="differ: 'other';"):
        result = gnomon.dissolve(layer, "key", sum="count", first=["name"])
    assert table(result) == {
        "key": [1, None, "1"],
        "same": ["x", "y", "z"],
        "other": [None, 3, 4],
        "count": [2**53 + 1, None, 0.5],
        "name": ["a", "c", "e"],
    }
    assert [row and row.area for row in result] == [16, None, 0]
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        assert [len(gnomon.dissolve(layer, by)) for by in (None, ["key", "other"])] == [1, 4]


def test_nothing_gives_nothing_and_empty_rows_are_reported():
    assert [len(gnomon.overlay([], [], how)) for how in HOWS] == [0] * 5
    assert len(gnomon.clip(SQUARE, [])) == len(gnomon.dissolve([], "key")) == 0
    with pytest.warns(UserWarning, match="rows of a that are empty, and so in no piece: 2"):
        assert len(gnomon.overlay([None, SQUARE, "POINT EMPTY"], [], "union")) == 1


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda layer: gnomon.overlay(layer, layer, "xor"), "how must be one of"),
        (lambda layer: gnomon.overlay(layer, gnomon.Layer(SQUARE, crs="EPSG:4326")), "different CRSs"),
        (lambda layer: gnomon.overlay(layer, [], grid_size=0), "grid_size"),
        (lambda layer: gnomon.clip(layer, [], min_area=-1), "min_area"),
        (lambda layer: gnomon.clip(layer, layer, row_attribute="name"), "'name' is an attribute already"),
        (lambda layer: gnomon.dissolve(layer, "NAME"), "did you mean 'name'"),
        (lambda layer: gnomon.dissolve(layer, "kind"), "no attribute 'kind'; the layer has 'name'"),
        (lambda layer: gnomon.dissolve(layer, "name", first="name"), "named twice"),
        (lambda layer: gnomon.dissolve(layer, sum="name"), "row 0 is not a number"),
    ],
)
def test_bad_options_are_refused(call, words):
    with pytest.raises(gnomon.InvalidInput, match=words):
        call(gnomon.Layer([SQUARE], attributes={"name": ["a"]}, crs="EPSG:3857"))
