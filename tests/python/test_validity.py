import random

import numpy as np
import pytest
import shapely

import gnomon as gn

SHELL = "(0 0, 9 0, 9 9, 0 9, 0 0)"
BOW_TIE = "POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))"


def ring(r, size):
    """A small box, or a few corners anywhere on a grid."""
    if r.random() < 0.3:
        x, y, width, height = r.randint(0, size - 1), r.randint(0, size - 1), r.randint(1, 3), r.randint(1, 3)
        return [(x, y), (x + width, y), (x + width, y + height), (x, y + height)]
    return [(r.randint(0, size), r.randint(0, size)) for _ in range(r.choice([3, 3, 3, 4, 6]))]


def polygon(r, size):
    shell = [(0, 0), (size, 0), (size, size), (0, size)] if r.random() < 0.4 else ring(r, size)
    return shapely.Polygon(shell, [ring(r, size) for _ in range(r.choice([0, 0, 1, 1, 2, 3]))])


def shape(r):
    size = r.choice([3, 5, 8])
    lines = [ring(r, size)[: r.randint(2, 5)] for _ in range(r.randint(1, 3))]
    lines = [line + line[:1] * (r.random() < 0.3) for line in lines if len(set(line)) > 1]
    makers = [
        lambda: polygon(r, size),
        lambda: shapely.MultiPolygon([polygon(r, size), shapely.Polygon(ring(r, size))]),
        lambda: shapely.MultiLineString(lines),
        lambda: shapely.MultiPoint(ring(r, size)),
    ]
    return r.choices(makers, [4, 3, 2, 1])[0]()


@pytest.fixture(scope="module")
def shapes():
    r = random.Random(1)
    return np.array([shape(r) for _ in range(6000)])


@pytest.mark.parametrize("scale", [1, 0.1])
def test_guarantee_1_validity_and_simplicity_are_shapelys(shapes, scale):
    scaled = shapely.transform(shapes, lambda points: points * scale)
    for name in ("is_valid", "is_simple"):
        assert scaled[getattr(gn, name)(scaled) != getattr(shapely, name)(scaled)].tolist() == [], name


@pytest.mark.parametrize("scale", [2.0**-1070, 2.0**1019])
def test_guarantee_1_scale_does_not_matter(shapes, scale):
    scaled = shapely.transform(shapes[:1000], lambda points: points * scale)
    assert gn.is_valid(scaled).tolist() == shapely.is_valid(shapes[:1000]).tolist()


def test_guarantee_2_a_tangle_has_one_defect_for_any_number_of_threads(rng):
    # It has some five billion crossings, which no memory would hold.
    tangle = gn.Geometry(shapely.Polygon(rng.random((200_000, 2))))
    defect = gn.validate(tangle, threads=1)
    assert (defect.reason, defect) == ("self_intersection", gn.validate(tangle, threads=4))
    assert not gn.is_simple(tangle)


def test_a_ring_that_runs_to_and_fro_on_one_line(rng):
    # Its vertices lie inside its segments some hundred million times.
    ring = shapely.Polygon(np.column_stack([rng.random(20_000), np.zeros(20_000)]))
    assert gn.validate(ring).reason == "self_intersection"


def test_long_parallel_diagonals():
    teeth = [corner for i in range(4000) for corner in ((i, 0), (i + 1e5, 1e5))]
    comb = [*teeth, (2e5, -1), (0, -1)]
    assert gn.is_valid(shapely.Polygon(comb))
    comb[4001] = (comb[4001][0] + 1.5, 1e5)
    assert gn.validate(shapely.Polygon(comb)).reason == "self_intersection"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("MULTILINESTRING ((0 0, 1 1), (2 3, 2 3))", ("too_few_points", (2, 3), 1, 0)),
        (f"POLYGON ({SHELL}, EMPTY, (1 1, 2 2, 2 2, 1 1))", ("too_few_points", (1, 1), 0, 2)),
        (BOW_TIE, ("self_intersection", (1, 1), 0, 0)),
        ("POLYGON ((0 0, 4 0, 4 4, 2 0, 0 4, 0 0))", ("self_intersection", (2, 0), 0, 0)),
        (f"POLYGON ({SHELL}, (9 1, 10 2, 9 3, 8 2, 9 1))", ("rings_cross", (9, 1), 0, 1)),
        (f"POLYGON ({SHELL}, (10 1, 11 1, 11 2, 10 1))", ("hole_outside_shell", (10, 1), 0, 1)),
        ("POLYGON (EMPTY, (1 1, 2 1, 2 2, 1 1))", ("hole_outside_shell", (1, 1), 0, 1)),
        (f"POLYGON ({SHELL}, (5 2, 6 2, 6 3, 5 2), (1 1, 8 1, 8 8, 1 1))", ("nested_holes", (5, 2), 0, 1)),
        (f"POLYGON ({SHELL}, (0 4, 4 3, 9 4, 0 4))", ("disconnected_interior", (9, 4), 0, 1)),
        (f"MULTIPOLYGON (({SHELL}), EMPTY, ((1 1, 2 1, 2 2, 1 1)))", ("parts_overlap", (1, 1), 2, 0)),
        (f"GEOMETRYCOLLECTION (MULTIPOINT (0 0, 1 1), {BOW_TIE})", ("self_intersection", (1, 1), 2, 0)),
    ],
)
def test_a_defect_names_reason_place_part_and_ring(text, expected):
    assert gn.validate(text) == gn.Defect(*expected)


def test_every_defect_lies_on_its_ring(shapes):
    for given, defect in zip(shapes, gn.validate(shapes), strict=True):
        if defect is not None:
            named = shapely.get_rings(shapely.get_parts(given)[defect.part])[defect.ring]
            assert named.distance(shapely.Point(defect.place)) < 1e-14, given


def test_many_and_missing_geometries():
    given = [None, "POLYGON EMPTY", BOW_TIE]
    assert gn.is_valid(given).tolist() == [False, True, False]
    assert [defect and defect.reason for defect in gn.validate(given)] == [None, None, "self_intersection"]
    assert (gn.validate("POINT (0 0)"), gn.validate([]).shape, gn.make_valid(given)[0]) == (None, (0,), None)


def test_repair_guarantee_1_what_is_valid_is_unchanged(shapes):
    valid = shapes[shapely.is_valid(shapes)]
    assert shapely.to_wkb(gn.make_valid(valid)).tolist() == shapely.to_wkb(valid).tolist()
    clockwise = "POLYGON ((0 0, 0 1, 0 1, 1 0, 0 0))"
    repaired = gn.make_valid(f"GEOMETRYCOLLECTION ({clockwise}, {BOW_TIE})")
    assert repaired.wkt == f"GEOMETRYCOLLECTION ({clockwise}, {gn.make_valid(BOW_TIE).wkt})"


def winds_round(ring, points):
    offsets = shapely.get_coordinates(ring) @ [1, 1j] - (points @ [1, 1j])[:, None]
    return abs(np.angle(offsets[:, 1:] / offsets[:, :-1]).sum(axis=1)) > np.pi


def test_repair_guarantee_2_rings_are_filled_by_the_non_zero_rule(shapes, rng):
    broken = shapes[~shapely.is_valid(shapes)][:400]
    points = rng.uniform(0, 8, (100, 2))
    for given, repaired in zip(broken, gn.make_valid(broken), strict=True):
        inside = np.zeros(len(points), bool)
        for part in shapely.get_parts(given):
            shell, *holes = (winds_round(ring, points) for ring in shapely.get_rings(part))
            inside |= shell & ~np.any(holes, axis=0)
        assert (repaired.is_valid, gn.is_valid(repaired), "Polygon" in repaired.geom_type) == (True, True, True)
        assert shapely.contains_xy(repaired, points).tolist() == inside.tolist(), given


def test_repair_guarantee_3_a_line_without_length_becomes_a_point():
    assert gn.make_valid("LINESTRING Z (1 2 3, 1 2 3)").wkt == "POINT Z (1 2 3)"
    mixed = gn.make_valid("MULTILINESTRING ((0 0, 2 2, 2 0, 0 2), (1 1, 1 1))")
    assert mixed.wkt == "GEOMETRYCOLLECTION (LINESTRING (0 0, 2 2, 2 0, 0 2), POINT (1 1))"


def test_repair_guarantee_4_z_and_the_crs_are_kept():
    repaired = gn.make_valid(gn.Layer(["SRID=3857;POLYGON Z ((0 0 0, 2 2 4, 2 0 4, 0 2 0, 0 0 0))"]))
    assert repaired.crs == "EPSG:3857"
    assert "1 1 2" in repaired[0].wkt
