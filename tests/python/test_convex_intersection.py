from fractions import Fraction

import oracles
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import gnomon as gn

UNIT = "POLYGON ((0 0, 1 0, 1 1, 0 1, 0 0))"

tenths = st.integers(0, 5).map(lambda i: i / 10)
point_sets = st.lists(st.tuples(tenths, tenths) | oracles.points_2d, min_size=1, max_size=7)


def ring_of(points, keep_collinear):
    return [tuple(point) for point in gn.convex_hull(points, keep_collinear=keep_collinear).coordinates.tolist()]


def shape_of(points, is_clockwise):
    ring = ring_of(points, keep_collinear=True)[:: -1 if is_clockwise else 1]
    if gn.convex_hull(points).dimension == 2:
        return {"type": "Polygon", "coordinates": [[ring[-1], *ring, ring[-1]]]}
    return {"type": "LineString", "coordinates": [*ring, ring[-1]]}


def clipped(subject, clip):
    """Sutherland and Hodgman's clipping in rationals, by the edges and then the box, which ends a line."""
    subject, clip = ([tuple(map(Fraction, point)) for point in ring] for ring in (subject, clip))
    planes = [(p, (p[1] - q[1], q[0] - p[0])) for p, q in zip(clip, clip[1:] + clip[:1], strict=True)]
    low, high = (tuple(map(pick, zip(*clip, strict=True))) for pick in (min, max))
    for (x, y), (u, v) in [*planes, (low, (1, 0)), (low, (0, 1)), (high, (-1, 0)), (high, (0, -1))]:
        kept = []
        for p, q in zip(subject, subject[1:] + subject[:1], strict=True):
            s, t = ((point[0] - x) * u + (point[1] - y) * v for point in (p, q))
            kept += [p] * (s >= 0)
            if s * t < 0:
                kept.append(tuple(a + (b - a) * s / (s - t) for a, b in zip(p, q, strict=True)))
        subject = kept
    return [(float(x), float(y)) for x, y in subject]


@settings(max_examples=300)
@given(point_sets, point_sets, st.booleans())
def test_the_result_is_the_hull_of_the_exact_corners_rounded(a, b, is_clockwise):
    corners = clipped(ring_of(a, keep_collinear=False), ring_of(b, keep_collinear=False))
    result = gn.convex_intersection(shape_of(a, is_clockwise), shape_of(b, is_clockwise=False))
    found = [tuple(point) for point in gn.Layer([result]).points.tolist()]
    expected = ring_of(corners, keep_collinear=False)
    assert found == (expected + expected[:1] if len(expected) > 2 else expected)


@pytest.mark.parametrize(
    ("other", "expected"),
    [
        ("POLYGON ((1 0, 2 0, 2 1, 1 1, 1 0))", "LINESTRING (1 0, 1 1)"),
        ("POLYGON ((1 1, 2 1, 2 2, 1 1))", "POINT (1 1)"),
        ("POLYGON ((-9 -9, -9 9, 0 9, 9 9, 9 9, 9 -9, -9 -9))", UNIT),
        ("POLYGON ((0 0, 1 1, 2 2, 0 0))", "POLYGON EMPTY"),
        ("POINT (2 2)", "POINT EMPTY"),
        ("LINESTRING EMPTY", "LINESTRING EMPTY"),
    ],
)
def test_degenerate_operands_and_results(other, expected):
    assert gn.convex_intersection(UNIT, other).wkt == gn.convex_intersection(other, UNIT).wkt == expected


def test_the_crs_is_kept():
    assert gn.Layer([gn.convex_intersection(UNIT, f"SRID=3857;{UNIT}")]).crs == "EPSG:3857"


@pytest.mark.parametrize(
    ("shape", "vertex"),
    [
        ("POLYGON ((0 0, 4 0, 4 0, 1 1, 0 4, 0 0))", 3),
        ("POLYGON ((0 0, 0 4, 1 1, 4 0, 0 0))", 2),
        ("POLYGON ((0 0, 6 0, 4 0, 4 4, 0 0))", 1),
        ("POLYGON ((0 0, 4 0, 0 4, 0 0, 4 0, 0 4, 0 0))", 3),
        ("POLYGON ((0 0, 9 0, 0 9, 0 0), (1 1, 2 1, 1 2, 1 1))", 4),
        ("LINESTRING (0 0, 1 0, 1 1)", 1),
        ("MULTIPOINT (0 0, 1 0)", 1),
    ],
)
def test_a_refusal_names_the_vertex(shape, vertex):
    with pytest.raises(gn.InvalidInput, match=f"the second operand is not convex.* at vertex {vertex} "):
        gn.convex_intersection(UNIT, shape)
