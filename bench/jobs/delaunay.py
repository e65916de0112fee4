"""The Delaunay triangulation. An answer is the corners of each triangle, counter-clockwise."""

import math
from collections import Counter
from functools import partial

import native_peers
import numpy as np
import scipy.spatial
import triangle
from numpy.typing import NDArray

import gnomon
from bench import point_sets
from bench.job import Contender, Job, native
from bench.point_sets import Points, as_complex

Triangles = NDArray[np.int64]


def side_keys(triangles: Triangles) -> NDArray[np.int64]:
    """One number for each directed side."""
    return triangles << 32 | np.roll(triangles, -1, axis=1)


def missing_from(others: Triangles, triangles: Triangles) -> Triangles:
    """The triangles that are not among the others: a side and the opposite corner name a triangle."""
    keys, opposite = side_keys(others).ravel(), np.roll(others, -2, axis=1).ravel()
    order = np.argsort(keys)
    wanted = side_keys(triangles)[:, 0]
    found = order[np.searchsorted(keys[order], wanted).clip(max=len(keys) - 1)]
    return triangles[(keys[found] != wanted) | (opposite[found] != triangles[:, 2])]


def circle_centers(corners: NDArray[np.complex128], scale: int) -> Counter[tuple[int, int, int]]:
    """The exact centre of each triangle's circle, times `scale`, as (x, y, divisor); a divisor has its area's sign."""
    centers: Counter[tuple[int, int, int]] = Counter()
    for row in corners.view(np.float64).tolist():
        ax, ay, bx, by, cx, cy = (n * scale // d for n, d in map(float.as_integer_ratio, row))
        bx, by, cx, cy = bx - ax, by - ay, cx - ax, cy - ay
        b, c, d = bx * bx + by * by, cx * cx + cy * cy, 2 * (bx * cy - by * cx)
        x, y = ax * d + cy * b - by * c, ay * d + bx * c - cx * b
        common = math.gcd(x, y, d) or 1
        centers[x // common, y // common, d // common] += 1
    return centers


def difference(ours: Points, theirs: Points) -> str | None:
    """Two right answers differ only in how they cut up points that share a circle."""
    if ours.size != theirs.size:
        return f"{theirs.size // 6:,} triangles against our {ours.size // 6:,}"
    corners = np.concatenate([as_complex(ours).ravel(), as_complex(theirs).ravel()])
    points, vertices = np.unique(corners, return_inverse=True)
    a, b = vertices.reshape(2, -1, 3)
    if not np.diff(np.sort(side_keys(a), axis=None)).all():
        return "our triangles overlap"
    only_ours, only_theirs = points[missing_from(b, a)], points[missing_from(a, b)]
    coordinates = np.unique(np.concatenate([only_ours, only_theirs]).view(np.float64))
    scale = max((value.as_integer_ratio()[1] for value in coordinates.tolist()), default=1)
    if circle_centers(only_ours, scale) != circle_centers(only_theirs, scale):
        return f"{len(only_theirs):,} other triangles, and not from ties alone"
    return None


def corners_of(points: Points, triangles: Triangles) -> Points:
    return points[triangles]


GNOMON = Contender("Gnomon", run=lambda points: gnomon.delaunay(points).triangles, answer=corners_of)
CGAL = native("CGAL", native_peers.cgal_delaunay)
TRIANGLE = Contender("Triangle", run=triangle.delaunay, answer=corners_of)
QHULL = Contender("Qhull", run=lambda points: scipy.spatial.Delaunay(points).simplices, answer=corners_of, exact=False)

delaunay_job = partial(
    Job,
    size=1_000_000,
    ours=GNOMON,
    peers=(CGAL, TRIANGLE, QHULL),
    must=2,
    goal=4,
    difference=difference,
    header="gnomon/triangulation/delaunay.hpp",
    most_bytes_each=110,
)

JOBS = [
    delaunay_job("delaunay-uniform", point_sets.square, variants=point_sets.SQUARE_VARIANTS),
    delaunay_job("delaunay-grid", point_sets.shuffled_grid),
    delaunay_job("delaunay-clusters", point_sets.clusters),
]
