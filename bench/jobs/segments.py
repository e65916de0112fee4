"""The pairs of segments that meet. An answer is the pairs, in any order. Only Gnomon also gives their points."""

import math

import native_peers
import numpy as np
import shapely
from numpy.typing import NDArray

import gnomon
from bench import point_sets
from bench.job import Contender, Job, native
from bench.point_sets import Points

Segments = NDArray[np.float64]

PAIRS_EACH = 1.5


def around(middles: Points, area: float = 1) -> Segments:
    """Segments in all directions. Two of length d cross with probability 2 d^2 / (pi area)."""
    length = math.sqrt(PAIRS_EACH * math.pi * area / len(middles))
    half = length / 2 * point_sets.on_circle(np.random.default_rng(5).uniform(0, math.tau, len(middles)))
    return np.stack([middles - half, middles + half], axis=1)


def short_segments(count: int) -> Segments:
    return around(point_sets.square(count))


def long_diagonals(count: int) -> Segments:
    """No two meet, and all their boxes do."""
    starts = point_sets.square(count) * (1, 0)
    return np.stack([starts, starts + 2], axis=1)


def in_order(pairs: NDArray[np.number]) -> NDArray[np.int64]:
    return np.sort(np.sort(pairs.astype(np.int64), axis=1) @ (2**32, 1))


def difference(ours: NDArray[np.number], theirs: NDArray[np.number]) -> str | None:
    same = np.array_equal(in_order(ours), in_order(theirs))
    return None if same else f"other pairs: {len(theirs):,} against our {len(ours):,}"


GNOMON = Contender("Gnomon", run=gnomon.segment_intersections, answer=lambda _, found: found.pairs)
CGAL = native("CGAL boxes", lambda segments: native_peers.cgal_segment_boxes(segments.reshape(-1, 2)))
GEOS = Contender(
    "GEOS tree",
    prepare=shapely.linestrings,
    run=lambda lines: shapely.STRtree(lines).query(lines, predicate="intersects"),
    answer=lambda _, found: found.T[found[0] < found[1]],
    exact=False,
)

JOBS = [
    Job(
        "segment-crossings",
        short_segments,
        200_000,
        ours=GNOMON,
        peers=(CGAL, GEOS),
        must=3,
        goal=8,
        difference=difference,
        header="gnomon/arrangement/segment_intersections.hpp",
        variants={
            "sorted": lambda count: around(point_sets.sorted_by_x(point_sets.square(count))),
            "gridded": lambda count: around(point_sets.grid(count), area=count),
            "clustered": lambda count: around(point_sets.clusters(count), area=100 * 4 * math.pi * 10**2),
            "far outlier": lambda count: around(point_sets.with_far_outlier(point_sets.square(count))),
            "long diagonals": long_diagonals,
        },
    )
]
