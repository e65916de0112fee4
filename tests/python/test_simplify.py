"""Simplifying and snapping, against GEOS and exact fractions."""

from fractions import Fraction
from itertools import pairwise

import numpy as np
import pytest
import shapely
from layer_shapes import lattice_rows, regions, shapes_of, stars

import gnomon


def squared_distance(point, start, end):
    (px, py), (ax, ay), (bx, by) = (map(Fraction, p) for p in (point, start, end))
    t = min(max(((px - ax) * (bx - ax) + (py - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2), 0), 1)
    return (px - ax - t * (bx - ax)) ** 2 + (py - ay - t * (by - ay)) ** 2


def relations(shapes):
    shapes = np.asarray(shapes)
    return shapely.relate(shapes[:, None], shapes).tolist()


def ring_counts(shapes):
    return [sorted(shapely.get_num_interior_rings(shapely.get_parts(shape))) for shape in shapes]


def wave(rng, count):
    return np.column_stack([np.arange(count), rng.normal(size=count).cumsum()])


@pytest.mark.parametrize("scale", [1, 1e-320, 1e-160, 1e305])
def test_each_dropped_vertex_is_within_the_tolerance(rng, scale):
    for points in (wave(rng, 150) * scale, np.round(wave(rng, 150)) * scale):
        kept = gnomon.simplify(gnomon.Geometry(shapely.LineString(points).wkb), 2 * scale).points
        places = np.searchsorted(points[:, 0], kept[:, 0])
        assert np.array_equal(points[places], kept)
        assert (places[0], places[-1]) == (0, 149)
        assert len(kept) < 50
        for i, j in pairwise(places):
            assert all(squared_distance(p, points[i], points[j]) <= Fraction(2 * scale) ** 2 for p in points[i:j])


def test_the_tolerance_is_exact():
    line = "LINESTRING (0 0, -1 7, 6 8)"
    assert [len(gnomon.simplify(line, tolerance).points) for tolerance in (5, np.nextafter(5, 0))] == [2, 3]
    assert gnomon.simplify("POLYGON ((1 0, 2 0, 2 2, 0 2, 0 1, 0 0))", 0).wkt == "POLYGON ((2 0, 2 2, 0 2, 0 0, 2 0))"


def test_with_nothing_in_the_way_it_is_douglas_peucker(rng):
    line = shapely.LineString(wave(rng, 3000))
    assert gnomon.simplify(line, 3) == shapely.simplify(line, 3, preserve_topology=False)


@pytest.mark.parametrize("tolerance", [0.01, 0.05, 100])
def test_shared_borders_stay_shared(rng, tolerance):
    before = regions(rng, 1500, 6)
    after = gnomon.simplify(before, tolerance)
    assert shapely.is_valid(after).all()
    assert shapely.coverage_is_valid(after)
    assert ring_counts(after) == ring_counts(before)
    assert relations(after) == relations(before)
    assert shapely.hausdorff_distance(before, after).max() <= tolerance
    assert shapely.get_num_coordinates(after).sum() < shapely.get_num_coordinates(before).sum()


@pytest.mark.parametrize("tolerance", [0.3, 100])
def test_nothing_crosses_anew_or_jumps(rng, tolerance):
    for _ in range(100):
        for before in (lattice_rows(rng, 6), [*stars(rng, 3, 2, 25), *shapely.points(rng.uniform(0, 2, (8, 2)))]):
            after = gnomon.simplify(before, tolerance)
            assert shapely.is_valid(after).all()
            assert relations(after) == relations(before)
            assert ring_counts(after) == ring_counts(before)


def test_a_spiral_stays_simple():
    angles = np.linspace(1, 60, 3000)
    spiral = shapely.LineString(np.column_stack([angles * np.cos(angles), angles * np.sin(angles)]))
    result = gnomon.simplify(spiral, 1000)
    assert result.is_simple
    assert len(result.coords) < 100


def test_invalid_polygons_are_repaired_and_lines_stay_whole():
    for change in (gnomon.simplify, gnomon.snap_to_grid):
        bow_tie = shapely.from_wkb(change("POLYGON ((0 0, 2 2, 2 0, 0 2))", 0.5).wkb)
        assert (bow_tie.is_valid, bow_tie.area) == (True, 2)
        assert change("LINESTRING (0 0, 2 2, 2 0, 0 2)", 0.5).wkt == "LINESTRING (0 0, 1 1, 2 2, 2 0, 1 1, 0 2)"
    assert gnomon.simplify("LINESTRING (0 0, 1 0, 2 0, 1 0, 0 0)", 9).wkt == "LINESTRING (0 0, 2 0, 0 0)"


@pytest.mark.parametrize("change", [gnomon.simplify, gnomon.snap_to_grid])
def test_rows_keep_their_order_types_and_attributes(change):
    texts = ["MULTIPOINT ((1 1))", None, "POLYGON EMPTY", "GEOMETRYCOLLECTION (POINT (3 4))", "POINT ZM (5 6 7 8)"]
    layer = gnomon.Layer(texts, attributes={"n": range(5)}, ids=list("abcde"), crs="EPSG:3857")
    result = change(layer, 1)
    assert list(result) == list(layer)
    assert (result.__geo_interface__, result.crs) == (layer.__geo_interface__, layer.crs)
    assert len(change(gnomon.Layer(), 1)) == 0
    for size in (-1, np.nan, np.inf):
        with pytest.raises(gnomon.InvalidInput, match="must be"):
            change(layer, size)


@pytest.mark.parametrize("change", [gnomon.simplify, gnomon.snap_to_grid])
def test_any_number_of_threads_gives_one_answer(rng, change):
    layer = gnomon.Layer(stars(rng, 1500, 100, 30))
    assert change(layer, 0.1, threads=1).points.tobytes() == change(layer, 0.1, threads=2).points.tobytes()


@pytest.mark.parametrize("cells", [10, 64, 1000])
def test_a_snapped_tiling_is_a_valid_tiling_on_the_grid(rng, cells):
    before = regions(rng, 600, 5)
    after = gnomon.snap_to_grid(before, 1 / cells)
    points = shapely.get_coordinates(after)
    assert np.array_equal(points, np.round(points * cells) / cells)
    assert shapely.is_valid(after).all()
    assert shapely.coverage_is_valid(after)
    assert shapely.coverage_union_all(after).equals(shapely.box(0, 0, 1, 1))
    for old, new in zip(before, after, strict=True):
        assert old.boundary.buffer(0.72 / cells).covers(new.boundary)


def test_rows_that_collapse_are_reported():
    layer = gnomon.Layer(["POLYGON ((0 0, 9 0, 9 0.2))", "LINESTRING (0 5, 0.2 5)", "POINT (0.4 7.6)"])
    with pytest.warns(UserWarning, match="now empty: 2"):
        result = gnomon.snap_to_grid(layer, 1)
    assert shapely.to_wkt(shapes_of(result)).tolist() == ["POLYGON EMPTY", "LINESTRING EMPTY", "POINT (0 8)"]
