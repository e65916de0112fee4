"""The convex hull in the plane. An answer is the corners, in order around it."""

from functools import partial

import native_peers
import numpy as np
import shapely

import gnomon
from bench import point_sets
from bench.job import Contender, Job, native
from bench.point_sets import Points, as_complex


def difference(ours: Points, theirs: Points) -> str | None:
    a, b = (np.roll(ring, -ring.argmin()) for ring in (as_complex(ours), as_complex(theirs)))
    return None if np.array_equal(a, b) else f"other corners: {len(b):,} against our {len(a):,}"


GNOMON = Contender(
    "Gnomon",
    run=lambda points: gnomon.convex_hull(points).vertices,
    answer=lambda points, vertices: points[vertices],
)
CGAL = native("CGAL", native_peers.cgal_convex_hull)
GEOS = Contender(
    "GEOS",
    # A line is one flat array in GEOS, where a multipoint is an object for each point.
    prepare=shapely.linestrings,
    run=shapely.convex_hull,
    answer=lambda _, polygon: shapely.get_coordinates(shapely.orient_polygons(polygon))[:-1],
    exact=False,
)

hull_job = partial(Job, ours=GNOMON, peers=(CGAL, GEOS), difference=difference, header="gnomon/convex/convex_hull.hpp")

JOBS = [
    hull_job("hull-square", point_sets.square, 10_000_000, must=25, goal=80, variants=point_sets.SQUARE_VARIANTS),
    hull_job("hull-circle", point_sets.circle, 1_000_000, must=3, goal=6, variants=point_sets.CIRCLE_VARIANTS),
]
