import math

import numpy as np
import pytest
import shapely

import gnomon as gn

SQUARE = "POLYGON ((0 0, 10 0, 10 10, 0 10, 0 0))"
FRAME = "POLYGON ((0 0, 10 0, 10 10, 0 10, 0 0), (3 3, 7 3, 7 7, 3 7, 3 3))"
BOWTIE = "POLYGON ((0 0, 4 4, 4 0, 0 4, 0 0))"
CORNER = "LINESTRING (0 0, 10 0, 10 10)"


def star(rng, count, roughness):
    angles = np.linspace(0, 2 * np.pi, count, endpoint=False)
    return np.c_[np.cos(angles), np.sin(angles)] * (1 - roughness * rng.random((count, 1)))


def walk(rng, count):
    return np.cumsum(rng.normal(size=(count, 2)), axis=0) / math.sqrt(count)


def cheese(rng):
    holes = [shapely.Polygon(star(rng, 5, 0.5) * rng.uniform(0.05, 0.4) + rng.uniform(-1, 1, 2)) for _ in range(12)]
    return shapely.box(-1, -1, 1, 1).difference(shapely.union_all(holes))


def grid(rng, count):
    return rng.integers(0, 6, (count, 2)) / 5


SHAPES = {
    "points": lambda rng: shapely.MultiPoint(grid(rng, 20)),
    "line on a grid": lambda rng: shapely.LineString(grid(rng, 12)),
    "walk on a grid": lambda rng: shapely.LineString(np.cumsum(rng.integers(-1, 2, (60, 2)), axis=0) / 10),
    "long walk": lambda rng: shapely.LineString(walk(rng, 600)),
    "triangle": lambda rng: shapely.Polygon(rng.random((3, 2))),
    "star": lambda rng: shapely.Polygon(star(rng, 12, 0.9)),
    "coast": lambda rng: shapely.Polygon(star(rng, 500, 0.05)),
    "holes": cheese,
    "invalid on a grid": lambda rng: shapely.Polygon(grid(rng, 10)),
    "tangled ring": lambda rng: shapely.Polygon(walk(rng, 200)),
    "collection": lambda rng: shapely.GeometryCollection(
        [shapely.Point(2, 0), shapely.LineString(grid(rng, 4)), shapely.Polygon(star(rng, 6, 0.5)), cheese(rng)]
    ),
}


def signed_distances(shape, coordinates, shrinks):
    is_line = shape.geom_type == "LineString" and not shrinks
    parts = shapely.get_parts(shape if is_line else gn.union_all(shape, areas_only=shrinks))
    points = shapely.points(coordinates)
    distances = shapely.distance(shapely.GeometryCollection(list(parts)), points)
    for part in parts[shapely.get_dimensions(parts) == 2]:
        inside = shapely.contains_xy(part, coordinates)
        distances[inside] = -shapely.distance(part.boundary, points[inside])
    return distances


def samples_about(rng, shape, reach, count=300):
    return rng.uniform(np.array(shape.bounds[:2]) - reach, np.array(shape.bounds[2:]) + reach, (count, 2))


def assert_follows_the_definition(rng, shape, distance, tolerance):
    result = gn.buffer(shape, distance, tolerance=tolerance)
    assert result.is_valid
    assert result.geom_type in ("Polygon", "MultiPolygon")

    def excess(coordinates):
        return math.copysign(1, distance) * (signed_distances(shape, coordinates, distance < 0) - distance)

    rings = [shapely.get_coordinates(ring) for ring in shapely.get_rings(shapely.get_parts(result))]
    outline = np.concatenate([np.empty((0, 2)), *rings, *((ring[1:] + ring[:-1]) / 2 for ring in rings)])
    off = excess(outline[:: 1 + len(outline) // 600])
    assert ((off >= -1e-12) & (off <= tolerance + 1e-12)).all()
    samples = samples_about(rng, shape, max(distance, 0))
    off, is_changed = excess(samples), shapely.intersects_xy(result, samples) == (distance > 0)
    assert is_changed[off < 0].all()
    assert not is_changed[off > tolerance].any()


@pytest.mark.parametrize("kind", SHAPES)
@pytest.mark.parametrize("distance", [0.01, 0.1, 0.3, 2, 50, -0.01, -0.1, -0.3, -0.9])
def test_the_outline_lies_between_the_distance_and_the_tolerance(rng, kind, distance):
    for share in (0.3, 1e-2, 1e-4):
        assert_follows_the_definition(rng, SHAPES[kind](rng), distance, abs(distance) * share)


@pytest.mark.parametrize("distance", [0.5, -0.5])
def test_a_crowded_ring_follows_the_definition(rng, distance):
    assert_follows_the_definition(rng, shapely.Polygon(star(rng, 3000, 0.1)), distance, 1e-6)


@pytest.mark.parametrize("distance", [0.05, 3])
def test_a_dense_tangled_track_follows_the_definition(rng, distance):
    assert_follows_the_definition(rng, shapely.LineString(walk(rng, 3000)), distance, distance / 1000)


def test_a_hole_closes_and_a_polygon_vanishes_at_the_radius_of_its_largest_disc():
    # The triangle's is 1, and its offset curve turns inside out beyond that.
    triangle = [(0, 0), (4, 0), (0, 3)]
    plate = shapely.Polygon([(-9, -9), (9, -9), (9, 9), (-9, 9)], [triangle])
    for join in ("round", "mitre", "bevel"):
        for distance in (0.99, 1.01, 1.2, 1.49, 1.6, 3, 30):
            assert len(gn.buffer(plate, distance, join=join).interiors) == (distance < 1)
            assert gn.buffer(shapely.Polygon(triangle), -distance, join=join).is_empty == (distance > 1)


def pieces_along(line, distance, join, sides):
    """A rectangle on each edge and a join at each corner, to the right of the line for side 1."""
    units = np.diff(line, axis=0) / np.linalg.norm(np.diff(line, axis=0), axis=1, keepdims=True)
    for side in sides:
        offsets = side * distance * units[:, ::-1] * (1, -1)
        for a, b, offset in zip(line, line[1:], offsets, strict=False):
            yield shapely.Polygon([a, b, b + offset, a + offset])
        for corner, before, after in zip(line[1:], offsets, offsets[1:], strict=False):
            if side * (before[0] * after[1] - before[1] * after[0]) > 0:
                tip = (before + after) / (1 + before @ after / distance**2) if join == "mitre" else before
                yield shapely.Polygon([corner, corner + before, corner + tip, corner + after])


def covered_by(pieces, samples):
    covered = np.zeros(len(samples), bool)
    covered[shapely.STRtree(list(pieces)).query(shapely.points(samples), "intersects")[0]] = True
    return covered


@pytest.mark.parametrize("join", ["mitre", "bevel"])
@pytest.mark.parametrize("count", [3, 20, 600])
@pytest.mark.parametrize("distance", [0.02, 0.3])
def test_other_styles_add_rectangles_and_joins(rng, join, count, distance):
    options = {"join": join, "cap": "flat", "mitre_limit": 1e9, "tolerance": 1e-9}
    line, ring = walk(rng, count), star(rng, count, 0.1)
    samples = samples_about(rng, shapely.LineString(line), distance, 2000)
    result = gn.buffer(shapely.LineString(line), distance, **options)
    assert result.is_valid
    assert (
        shapely.intersects_xy(result, samples) == covered_by(pieces_along(line, distance, join, (1, -1)), samples)
    ).all()

    polygon = shapely.Polygon(ring)
    samples = samples_about(rng, polygon, distance, 2000)
    for side in (1, -1):
        result = gn.buffer(polygon, side * distance, **options)
        band = covered_by(pieces_along(np.r_[ring, ring[:2]], distance, join, (side,)), samples)
        assert result.is_valid
        assert (
            shapely.intersects_xy(result, samples) == np.where(band, side > 0, shapely.contains_xy(polygon, samples))
        ).all()


@pytest.mark.parametrize(
    ("shape", "distance", "options", "area"),
    [
        (SQUARE, 1, {"join": "mitre"}, 144),
        (SQUARE, 1, {"join": "bevel"}, 142),
        (SQUARE, 1, {"join": "mitre", "mitre_limit": 1}, 144 - 4 * (math.sqrt(2) - 1) ** 2),
        (SQUARE, -1, {}, 64),
        (FRAME, -1, {"join": "mitre"}, 28),
        (CORNER, 1, {"join": "mitre", "cap": "flat"}, 40),
        (CORNER, 1, {"join": "mitre", "cap": "square"}, 44),
        (CORNER, 1, {"cap": "flat", "tolerance": 1e-9}, 39 + math.pi / 4),
        (CORNER, 1, {"join": "bevel", "tolerance": 1e-9}, 39.5 + math.pi),
        ("LINESTRING (0 0, 10 0, 0 0)", 1, {"join": "mitre", "mitre_limit": 3}, 32),
        ("LINESTRING (0 0, 10 0, 10 10, 0 10, 0 0)", 1, {"join": "mitre", "cap": "flat"}, 80),
        ("POINT (3 4)", 2, {"cap": "square"}, 16),
        ("POINT (3 4)", 2, {"cap": "flat"}, 0),
        ("LINESTRING (3 4, 3 4)", 1, {}, 72 * math.tan(math.pi / 72)),
    ],
)
def test_joins_and_caps_have_their_areas(shape, distance, options, area):
    assert gn.buffer(shape, distance, **options).area == pytest.approx(area, rel=1e-8)


@pytest.mark.parametrize("exponent", [-1060, -600, 600, 1019])
@pytest.mark.parametrize("distance", [1, -1])
def test_the_result_is_valid_at_any_scale(exponent, distance):
    def scaled(shape, by):
        return shapely.transform(shape, lambda points: np.ldexp(points, by))

    frame = shapely.from_wkt(FRAME)
    result = scaled(gn.buffer(scaled(frame, exponent), math.ldexp(distance, exponent)), -exponent)
    assert result.is_valid
    assert result.area == pytest.approx(gn.buffer(frame, distance).area, rel=1e-4)


def test_no_part_vanishes_at_the_ends_of_the_doubles():
    assert gn.buffer("POINT (1e20 1e20)", 1).area > 0
    assert gn.buffer("LINESTRING (1 1, 2 3)", 1e-300).area > 0
    assert gn.buffer("LINESTRING (-1e308 0, 1e308 0)", 1e307).area > 0
    assert gn.buffer("POLYGON ((-1.7e308 0, 1.7e308 0, 1.7e308 1.7e308, -1.7e308 0))", -3e307).area > 0


def test_an_invalid_geometry_means_what_it_does_to_the_booleans():
    assert gn.buffer(BOWTIE, 0).area == 8
    assert gn.buffer("MULTIPOLYGON (((0 0, 2 0, 2 4, 0 4, 0 0)), ((2 0, 4 0, 4 4, 2 4, 2 0)))", -1).area == 4
    for nothing in ("POLYGON ((0 0, 1 1, 2 2, 0 0))", "POINT EMPTY", "GEOMETRYCOLLECTION EMPTY", "MULTIPOLYGON EMPTY"):
        assert [g.wkt for g in gn.buffer(nothing, [1, 0, -1, -1e308])] == ["POLYGON EMPTY"] * 4
    assert [g.wkt for g in gn.buffer(CORNER, [0, -1])] == ["POLYGON EMPTY"] * 2


def test_the_crs_is_kept_and_threads_change_nothing(rng):
    for distance in (1, 0, -1):
        result = gn.buffer("SRID=3857;POLYGON Z ((0 0 1, 9 0 2, 0 9 3, 0 0 1))", distance)
        assert (gn.Layer([result]).crs, result.wkt.startswith("POLYGON ((")) == ("EPSG:3857", True)
    track = gn.Geometry(shapely.LineString(walk(rng, 5000)))
    assert gn.buffer(track, 0.1, threads=1).wkb == gn.buffer(track, 0.1, threads=3).wkb


def test_rows_and_distances_broadcast():
    first, missing, last = gn.buffer([SQUARE, None, SQUARE], [1, 1, -2], join="mitre")
    assert (first.area, missing, last.area) == (144, None, 36)


@pytest.mark.parametrize(
    ("distance", "options", "error", "message"),
    [
        (math.nan, {}, gn.InvalidInput, "distance must be finite"),
        (-math.inf, {"tolerance": 1}, gn.InvalidInput, "distance must be finite"),
        (1, {"tolerance": 0}, gn.InvalidInput, "tolerance must be positive"),
        (1, {"tolerance": math.nan}, gn.InvalidInput, "tolerance must be positive"),
        (1, {"mitre_limit": 0.5}, gn.InvalidInput, "mitre_limit must be 1 or more"),
        (1, {"join": "sharp"}, gn.InvalidInput, "join must be one of round, mitre, bevel"),
        (1, {"tolerance": 1e-300}, gn.LimitExceeded, "sides to a circle"),
        (1, {"tolerance": 1e-11}, gn.LimitExceeded, "choose a larger tolerance"),
        (1.797e308, {}, gn.LimitExceeded, "beyond the largest double"),
    ],
)
def test_refusals_name_their_cause(distance, options, error, message):
    with pytest.raises(error, match=message):
        gn.buffer(shapely.MultiPoint([(i * 1e304, 0) for i in range(200)]), distance, **options)
