import numpy as np
import pytest
import shapely

import gnomon as gn

SEGMENTS = [[(0, 0), (4, 4)], [(0, 4), (4, 0)], [(3, 3), (9, 9)], [(4, 0), (4, 0)]]


@pytest.mark.parametrize("method", ["boxes", "sweep", "trapezoidal"])
def test_pairs_agree_with_shapely(rng, method):
    segments = rng.random((600, 1, 2)) + 0.1 * rng.random((600, 2, 2))
    lines = shapely.linestrings(segments)
    found = gn.segment_intersections(segments, method=method, seed=3)
    assert found.pairs.tolist() == np.argwhere(np.triu(shapely.intersects(lines[:, None], lines), 1)).tolist()
    assert np.allclose(found.points, shapely.get_coordinates(shapely.intersection(*lines[found.pairs.T])))


def test_the_result_says_how_each_pair_meets():
    found = gn.segment_intersections(SEGMENTS)
    assert found.pairs.tolist() == [[0, 1], [0, 2], [1, 3]]
    assert found.points.tolist() == [[2, 2], [3, 3], [4, 0]]
    assert found.kinds.tolist() == ["crossing", "overlap", "touch"]
    assert found.overlaps.tolist() == [[[3, 3], [4, 4]]]
    assert [row.wkt for row in gn.to_layer(found)] == ["POINT (2 2)", "LINESTRING (3 3, 4 4)", "POINT (4 0)"]


def test_no_segments_give_empty_arrays():
    found = gn.segment_intersections([])
    assert (found.pairs.shape, found.points.shape, found.overlaps.shape) == ((0, 2), (0, 2), (0, 2, 2))


def meetings(*geometries):
    layer = gn.segment_intersections(list(geometries))
    return [(row.wkt, a, b) for row, a, b in zip(layer, layer.attributes["a"], layer.attributes["b"], strict=True)]


def test_the_vertex_between_consecutive_segments_is_no_meeting():
    assert meetings("POLYGON ((0 0, 4 0, 4 0, 0 4, 0 0))", "LINESTRING (7 7, 8 7, 8 8, 7 7)", "POINT (0 0)") == []
    assert meetings("LINESTRING (0 0, 4 0, 3 0)") == [("LINESTRING (3 0, 4 0)", 0, 0)]
    assert meetings("LINESTRING (0 0, 4 0, 4 4, 2 0)") == [("POINT (2 0)", 0, 0)]


def test_two_rows_get_a_place_once():
    assert meetings("LINESTRING (0 0, 1 1, 2 0)", "LINESTRING (0 2, 1 1, 2 2)") == [("POINT (1 1)", 0, 1)]
    assert meetings(shapely.box(0, 0, 1, 1), shapely.box(1, 0, 2, 1)) == [("LINESTRING (1 0, 1 1)", 0, 1)]
    assert meetings("LINESTRING (1 1, 1 1, 1 1)", "LINESTRING (0 0, 2 2)") == [("POINT (1 1)", 0, 1)]


def test_z_is_interpolated_and_the_crs_kept():
    layer = gn.segment_intersections(["SRID=3857;LINESTRING Z (0 0 0, 4 0 8)", "LINESTRING (1 -1, 1 1)"])
    assert (layer[0].wkt, layer.crs) == ("POINT Z (1 0 2)", "EPSG:3857")


def test_one_pair_is_classified():
    found = [gn.intersect_segments(SEGMENTS[0], other) for other in [*SEGMENTS[1:], [(4, 4), (5, 0)]]]
    assert [(kind, points.tolist()) for kind, points in found] == [
        ("crossing", [[2, 2]]),
        ("overlap", [[3, 3], [4, 4]]),
        ("none", []),
        ("touch", [[4, 4]]),
    ]
    kind, points = gn.intersect_circles((0, 0), 5, (6, 0), 5)
    assert (kind, points.tolist()) == ("crossing", [[3, 4], [3, -4]])
    assert gn.intersect_circles((0, 0), 5, (1, 0), 1).kind == "nested"


def test_any_red_blue_and_intervals():
    assert gn.any_intersection(SEGMENTS) == (0, 1)
    assert gn.any_intersection(SEGMENTS[2:]) is None
    assert gn.red_blue_intersections(SEGMENTS[:1], SEGMENTS[1:]).pairs.tolist() == [[0, 0], [0, 1]]
    assert gn.interval_intersections([(5, 6), (0, 5), (7, 7), (1, 2)]).tolist() == [[0, 1], [1, 3]]


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: gn.segment_intersections(np.zeros((3, 4))), r"shape \(n, 2, 2\), not \(3, 4\)"),
        (lambda: gn.segment_intersections([[(0, 0), (np.inf, 0)]]), "segment 0 is not finite"),
        (lambda: gn.segment_intersections(SEGMENTS, method="grid"), "boxes, sweep, trapezoidal"),
        (lambda: gn.red_blue_intersections(SEGMENTS, []), "red segments 0 and 1 cross"),
        (lambda: gn.intersect_segments((0, 0), SEGMENTS[0]), r"a must have shape \(2, 2\)"),
        (lambda: gn.intersect_circles((0, 0), -1, (0, 0), 1), "negative radius"),
        (lambda: gn.interval_intersections([(1, 0)]), "interval 0 ends before it starts"),
    ],
)
def test_bad_input_is_named(call, words):
    with pytest.raises(gn.InvalidInput, match=words):
        call()
