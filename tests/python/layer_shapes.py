"""Random rows for the tests of whole layers, as Shapely geometries."""

import numpy as np
import shapely


def shapes_of(layer):
    return shapely.from_wkb([row.wkb for row in layer])


def lattice_rows(rng, count):
    """Points, lines and polygons with level, upright and diagonal edges, so that every crossing is a double."""
    rows = []
    for kind, x, y, size, sign in rng.integers([0, 0, 0, 1, 0], [7, 5, 5, 4, 2], (count, 5)):
        far_x, far_y = x + size, y + (size if sign else -size)
        box = shapely.box(x, y, far_x, far_y)
        kinds = [
            shapely.Point(x, y),
            shapely.LineString([(x, y), (far_x, far_y)]),
            shapely.LineString([(x, y), (far_x, y), (far_x, far_y)]),
            shapely.Polygon([(x, y), (far_x, y), (x, far_y)]),
            box,
            box.buffer(1, join_style="mitre").difference(box),
            shapely.MultiPolygon([box, shapely.box(far_x + 1, y, far_x + 2, y + 1)]),
        ]
        rows.append(kinds[kind])
    return rows


def stars(rng, count, spread, corners=9):
    angles = (np.arange(corners) + rng.random((count, corners))) * 2 * np.pi / corners
    spokes = np.stack([np.cos(angles), np.sin(angles)], axis=-1) * rng.uniform(0.3, 1, (count, corners, 1))
    return shapely.polygons(spokes + rng.uniform(0, spread, (count, 1, 2)))


def tiling(rng, count):
    """Triangles that tile the unit square."""
    points = np.vstack([rng.random((count, 2)), [(0, 0), (1, 0), (1, 1), (0, 1)]])
    return shapely.get_parts(shapely.delaunay_triangles(shapely.multipoints(points)))


def regions(rng, count, groups):
    """A tiling by ragged areas with islands and holes."""
    triangles = tiling(rng, count)
    middles = shapely.get_coordinates(shapely.centroid(triangles)) + rng.normal(0, 0.03, (len(triangles), 2))
    nearest = np.linalg.norm(middles[:, None] - rng.random((groups, 2)), axis=-1).argmin(axis=1)
    return np.array([shapely.union_all(triangles[nearest == group]) for group in np.unique(nearest)])
