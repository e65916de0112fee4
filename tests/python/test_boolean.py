import numpy as np
import pytest
import shapely

import gnomon as gn

NAMES = ["intersection", "union", "difference", "symmetric_difference"]
SQUARE = "POLYGON ((0 0, 2 0, 2 2, 0 2, 0 0))"


def stars(rng, count, spread=1.0):
    angles = (np.arange(9) + rng.random((count, 9))) * 2 * np.pi / 9
    corners = np.stack([np.cos(angles), np.sin(angles)], axis=-1) * rng.uniform(0.2, 1, (count, 9, 1))
    return shapely.polygons(corners + spread * rng.random((count, 1, 2)))


@pytest.mark.parametrize("name", NAMES)
def test_booleans_agree_with_shapely_element_by_element(name, rng):
    a, b = stars(rng, 200), stars(rng, 200)
    ours, theirs = getattr(gn, name)(a, b), getattr(shapely, name)(a, b)
    assert ours.shape == (200,)
    assert shapely.is_valid(ours).all()
    assert shapely.equals_exact(shapely.normalize(ours), shapely.normalize(theirs), 1e-9).all()


@pytest.mark.parametrize("name", NAMES)
def test_geos_finds_results_on_tangled_tenths_valid(name, rng):
    a, b = (shapely.polygons(rng.integers(0, 7, (500, 7, 2)) / 10) for _ in range(2))
    assert shapely.is_valid(getattr(gn, name)(a, b)).all()


def test_one_operand_is_shared_by_all_rows_and_a_layer_keeps_its_attributes():
    layer = gn.Layer(["POINT (1 1)", None, "LINESTRING (1 1, 5 1)"], attributes={"n": [1, 2, 3]}, crs="EPSG:3857")
    clipped = gn.intersection(layer, SQUARE)
    assert list(clipped) == list(gn.Layer(["POINT (1 1)", None, "LINESTRING (1 1, 2 1)"]))
    assert (list(clipped.attributes["n"]), clipped.crs) == ([1, 2, 3], "EPSG:3857")


def test_options_reach_the_library():
    beside = "POLYGON ((2.01 0, 3 0, 3 2, 2.01 2, 2.01 0))"
    assert gn.union(SQUARE, beside, grid_size=0.1).area == 6
    assert gn.union(SQUARE, beside, min_area=3).area == 4
    assert gn.intersection(SQUARE, beside, grid_size=0.1).length == 2
    assert gn.intersection(SQUARE, beside, grid_size=0.1, areas_only=True).wkt == "POLYGON EMPTY"


@pytest.mark.parametrize("option", [{"grid_size": 0}, {"grid_size": np.nan}, {"min_area": -1}])
def test_a_bad_option_is_named(option):
    with pytest.raises(gn.InvalidInput, match=next(iter(option))):
        gn.union(SQUARE, SQUARE, **option)
    with pytest.raises(gn.InvalidInput, match=next(iter(option))):
        gn.union_all([SQUARE] * 40, **option)


def test_union_all_agrees_with_shapely_on_any_number_of_threads(rng):
    shapes = stars(rng, 600, spread=25)
    united = gn.union_all(shapes, threads=1)
    assert united.is_valid
    assert shapely.equals_exact(united.normalize(), shapely.union_all(shapes).normalize(), 1e-9)
    assert gn.union_all(shapes, threads=3).wkb == united.wkb


@pytest.mark.parametrize(("rule", "area"), [("even_odd", 7), ("nonzero", 8), ("positive", 7), ("negative", 1)])
def test_polygon_from_rings_fills_by_each_rule(rule, area):
    square = np.array([(0, 0), (2, 0), (2, 2), (0, 2)])
    assert gn.polygon_from_rings([square, square + 1, square[::-1] / 2 + 5], fill_rule=rule).area == area
