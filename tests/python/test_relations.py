import math
import os
import random
import re
from fractions import Fraction

import numpy as np
import pytest
import relation_oracle as oracle
import shapely

import gnomon as gn

SQUARE = "POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0))"
LARGEST = 1.7976931348623157e308

# Each gives a coordinate. Tenths nearly meet where integers would; the last three leave the range of every filter.
GRIDS = {
    "integers": lambda r: r.randint(0, 4),
    "tenths": lambda r: r.randint(0, 6) / 10,
    "ulps apart": lambda r: 1 + r.randint(0, 5) * 2**-52,
    "subnormal": lambda r: r.randint(-3, 3) * 5e-324,
    "huge": lambda r: r.randint(-3, 3) * 5e307,
    "mixed": lambda r: r.choice([0, 1, -1, 0.1, 1e-320, 1e-200, -1e200, 1e308]),
}
MODERATE = ("integers", "tenths", "ulps apart")
CASES = int(os.environ.get("GNOMON_TEST_CASES", "300"))
PREDICATES = ["intersects", "disjoint", "covers", "covered_by", "contains", "within", "touches", "crosses", "overlaps"]


def scribble(r, coordinate):
    """Up to three parts of any kind, seldom valid."""

    def path(least, most):
        return [(coordinate(r), coordinate(r)) for _ in range(r.randint(least, most))]

    def part(kind):
        if kind == "Polygon":
            return kind, [[*ring, ring[0]] for ring in (path(3, 5) for _ in range(r.choice([1, 1, 1, 2])))]
        return kind, path(1, 1)[0] if kind == "Point" else path(2, 4)

    return [part(r.choice(["Point", "LineString", "Polygon", "Polygon"])) for _ in range(r.choice([1, 1, 1, 2, 3]))]


def geometry(parts):
    members = [{"type": kind, "coordinates": coordinates} for kind, coordinates in parts]
    return gn.Geometry(members[0] if len(members) == 1 else {"type": "GeometryCollection", "geometries": members})


def scribbled_pairs(grid, count, seed=1):
    r = random.Random(seed)
    return [(scribble(r, GRIDS[grid]), scribble(r, GRIDS[grid])) for _ in range(count)]


def columns(pairs):
    return [gn.Layer([geometry(pair[k]) for pair in pairs]) for k in (0, 1)]


def transposed(matrix):
    return matrix[0::3] + matrix[1::3] + matrix[2::3]


def by_definition(name, matrix):
    def fits(*patterns):
        return any(re.fullmatch(pattern.replace("T", "[012]"), matrix) for pattern in patterns)

    a, b = (max("F012".index(c) for c in row) - 1 for row in (matrix[:3], matrix[0::3]))
    meets = not fits("FF.FF....")
    crossing = "T.T......" if a < b else "T.....T.." if a > b else "0........" if a == 1 else ""
    return {
        "intersects": meets,
        "disjoint": not meets,
        "covers": meets and fits("......FF."),
        "covered_by": meets and fits("..F..F..."),
        "contains": fits("T.....FF."),
        "within": fits("T.F..F..."),
        "touches": meets and fits("F........"),
        "crosses": fits(crossing),
        "overlaps": a == b and fits(f"{a}.T...T.."),
        "equals": fits("..F..FFF."),
    }[name]


@pytest.mark.parametrize("grid", GRIDS)
def test_guarantee_1_the_matrix_is_that_of_rational_arithmetic(grid):
    for a, b in scribbled_pairs(grid, CASES // (15 if grid in MODERATE else 75)):
        assert gn.relate(geometry(a), geometry(b)) == oracle.relate(a, b), (a, b)


def test_guarantee_1_many_lines_through_nearly_one_point():
    r = random.Random(1)
    ends = [(r.randint(-9, 9) / 10, r.randint(-9, 9) / 10) for _ in range(60)]
    spokes = [[(0.3 + x, 0.1 + y), (0.3 - x, 0.1 - y)] for x, y in ends]
    for i in range(0, len(spokes), 6):
        a = [("Polygon", [[*spokes[i], *spokes[i + 1], *spokes[i + 2], spokes[i][0]]])]
        for b in ([("Point", (0.3, 0.1))], [("LineString", spoke) for spoke in spokes[i + 3 : i + 6]]):
            assert gn.relate(geometry(a), geometry(b)) == oracle.relate(a, b), (a, b)


@pytest.mark.parametrize(
    ("a", "b", "matrix"),
    [
        (f"GEOMETRYCOLLECTION ({SQUARE}, POLYGON ((4 0, 8 0, 4 4, 4 0)))", "LINESTRING (4 1, 4 2)", "102FF1FF2"),
        (f"GEOMETRYCOLLECTION ({SQUARE}, LINESTRING (1 1, 2 2), POINT (4 4))", SQUARE, "2FFF1FFF2"),
        ("POLYGON ((0 0, 4 0, 9 0, 4 0, 4 4, 0 4, 0 0))", "POINT (6 0)", "FF2FF10F2"),
        ("POLYGON ((0 0, 4 0, 0 0))", "POINT (0 0)", "FFFFFF0F2"),
        ("LINESTRING (1 1, 1 1)", "POINT (1 1)", "0FFFFFFF2"),
        ("POLYGON EMPTY", "LINESTRING (0 0, 1 1)", "FFFFFF102"),
    ],
)
def test_guarantee_2_an_operand_is_the_union_of_its_repaired_parts(a, b, matrix):
    assert gn.relate(a, b) == gn.relate(gn.make_valid(a), gn.make_valid(b)) == matrix


def test_guarantee_3_the_boundary_is_where_an_odd_number_of_lines_end():
    lines = ["(0 0, 1 0)", "(0 0, 0 1)", "(0 0, 1 1)", "(0 0, 2 1)"]
    stars = [f"MULTILINESTRING ({', '.join(lines[:count])})" for count in (1, 2, 3, 4)]
    assert gn.touches(stars, "POINT (0 0)").tolist() == [True, False, True, False]


@pytest.mark.parametrize("grid", GRIDS)
def test_guarantee_4_the_predicates_agree_with_the_matrix_and_its_transpose(grid):
    a, b = columns(scribbled_pairs(grid, CASES if grid in MODERATE else CASES // 6))
    matrices = gn.relate(a, b).tolist()
    assert gn.relate(b, a).tolist() == [transposed(matrix) for matrix in matrices]
    for name in [*PREDICATES, "equals"]:
        assert getattr(gn, name)(a, b).tolist() == [by_definition(name, matrix) for matrix in matrices], name


def test_valid_shapes_relate_as_in_shapely():
    r = random.Random(1)
    # On this grid every crossing is a double, which GEOS needs.
    shapes = [shapely.geometry.shape(geometry(scribble(r, lambda r: 840 * r.randint(0, 2))[:1])) for _ in range(1500)]
    a = np.array([shape for shape in shapes if shape.is_valid and shape.is_simple])
    b = np.roll(a, 1)
    for name in [*PREDICATES, "equals", "relate"]:
        assert getattr(gn, name)(a, b).tolist() == getattr(shapely, name)(a, b).tolist(), name
    np.testing.assert_allclose(gn.distance(a, b), shapely.distance(a, b), rtol=1e-13)


def test_missing_and_empty_operands():
    assert gn.relate([None, "POINT EMPTY"], SQUARE).tolist() == [None, "FFFFFF212"]
    assert gn.disjoint([None, "POINT EMPTY"], SQUARE).tolist() == [False, True]
    assert gn.equals("POINT EMPTY", "POLYGON EMPTY") is True
    assert np.isnan(gn.distance([None, "POINT EMPTY", "POLYGON ((5 5, 6 6, 5 5))"], SQUARE)).all()


@pytest.mark.parametrize("name", [*PREDICATES, "equals", "relate", "distance"])
def test_two_crss_are_refused(name):
    with pytest.raises(gn.InvalidInput, match="different CRSs"):
        getattr(gn, name)("SRID=4326;POINT (0 0)", "SRID=3857;POINT (1 1)")


@pytest.mark.parametrize("grid", GRIDS)
def test_distance_guarantee_1_zero_means_that_they_intersect(grid):
    a, b = columns(scribbled_pairs(grid, CASES // 3))
    assert (gn.distance(a, b) == 0).tolist() == gn.intersects(a, b).tolist()


def assert_distance(a, b, slack=0):
    found, square = gn.distance(geometry(a), geometry(b)), oracle.squared_distance(a, b)
    if square is None:
        assert math.isnan(found)
        return
    value = Fraction(min(found, LARGEST))
    error = value / 2**44 + Fraction(1e-323) + Fraction(slack)
    assert max(value - error, 0) ** 2 <= square, (a, b)
    assert found == math.inf or square <= (value + error) ** 2, (a, b)


@pytest.mark.parametrize("grid", GRIDS)
def test_distance_guarantee_2_the_error_is_relative(grid):
    for a, b in scribbled_pairs(grid, CASES // 3):
        if gn.is_valid([geometry(a), geometry(b)]).all() and gn.disjoint(geometry(a), geometry(b)):
            assert_distance(a, b)


def test_distance_guarantee_2_beside_a_long_line_and_past_the_largest_double():
    assert_distance([("Point", (0.3, 0.1))], [("LineString", [(0, 0), (3, 1)])])
    assert gn.distance("POINT (0 1e-300)", "LINESTRING (-1e308 0, 1e308 0)") == 1e-300
    assert gn.distance("POINT (5e-324 0)", "LINESTRING (0 0, 1 1e-10)") == 5e-324
    assert gn.distance("POINT (-1e308 0)", "POINT (1e308 0)") == math.inf


def test_distance_guarantee_3_an_invalid_polygon_is_its_repair():
    assert gn.distance("POLYGON ((0 0, 4 0, 9 0, 4 0, 4 4, 0 4, 0 0))", "LINESTRING (7 -1, 7 1)") == 3
    for a, b in scribbled_pairs("integers", CASES // 2):
        if gn.disjoint(geometry(a), geometry(b)):
            assert_distance(a, b, slack=32 * math.ulp(4))


def test_the_indexed_distance_is_that_of_shapely(rng):
    walks = shapely.linestrings(rng.normal(size=(20, 700, 2)).cumsum(axis=1) + rng.uniform(0, 200, (20, 1, 2)))
    clouds = shapely.multipoints(rng.uniform(0, 200, (20, 300, 2)))
    for a, b in ((walks, walks[::-1]), (walks, clouds), (clouds, clouds[::-1])):
        np.testing.assert_allclose(gn.distance(a, b), shapely.distance(a, b), rtol=1e-13, atol=1e-13)


@pytest.mark.parametrize("step", [1, 0.1])
def test_many_points_at_once_lie_where_each_does_alone(rng, step):
    tangle = gn.Geometry(shapely.Polygon(rng.integers(0, 20, (40, 2)) * step))
    points = shapely.points(np.mgrid[:20, :20].reshape(2, -1).T * step)
    matrices = gn.relate(points, tangle)
    for start in ("0FF", "F0F", "FF0"):
        chosen = points[[matrix.startswith(start) for matrix in matrices]]
        assert gn.relate(shapely.multipoints(chosen), tangle)[:3] == start


def test_long_parallel_diagonals_with_a_line_across():
    comb = shapely.Polygon([*(p for i in range(2000) for p in ((i, 0), (i + 1e5, 1e5))), (2e5, -1), (0, -1)])
    assert gn.relate(comb, "LINESTRING (0 0.3, 3000 0.7)") == "1020F1102"
    assert gn.relate(comb, shapely.reverse(comb)) == "2FFF1FFF2"
