"""Booleans of polygons beside GEOS. An answer is an array of Shapely geometries."""

import math
from functools import partial
from typing import Any

import numpy as np
import shapely

import gnomon
from bench.job import Contender, Job


def wavy_pair(count: int, turn: float = 0.0, offset: tuple[float, float] = (0.0, 0.0)) -> Any:
    """Two discs of `count` vertices whose wavy edges cross three times for each hundred."""
    angles = np.linspace(0, math.tau, count, endpoint=False)
    waves = max(count * 3 // 200, 3)
    height = 20 / (waves + 400)
    radii = 1 + height * np.sin([waves * angles, (waves + 1) * angles + 2.0])
    rays = np.column_stack([np.cos(angles + turn), np.sin(angles + turn)])
    return shapely.polygons(radii[:, :, None] * rays + offset).reshape(2, 1)


def stars(centers: Any, radii: Any, seed: int) -> Any:
    """A simple polygon about each centre, with a vertex at each radius in its row."""
    count, corners = radii.shape
    angles = (np.arange(corners) + np.random.default_rng(seed).uniform(0.1, 0.9, (count, corners))) * math.tau / corners
    return shapely.polygons(centers[:, None] + radii[:, :, None] * np.stack([np.cos(angles), np.sin(angles)], axis=2))


def discs_at(centers: Any) -> Any:
    return stars(centers, np.random.default_rng(6).uniform(0.6, 1.4, (len(centers), 1)).repeat(32, axis=1), 7)


def disc_centers(count: int) -> Any:
    """So dense that a point lies in about three discs, which leaves many holes."""
    return np.random.default_rng(5).uniform(0, math.sqrt(count), (count, 2))


def scattered_discs(count: int) -> Any:
    return discs_at(disc_centers(count))


def sorted_discs(count: int) -> Any:
    centers = disc_centers(count)
    return discs_at(centers[centers[:, 0].argsort()])


def gridded_discs(count: int) -> Any:
    return discs_at(np.column_stack(np.divmod(np.arange(count), math.isqrt(count))).astype(float))


def clustered_discs(count: int) -> Any:
    random = np.random.default_rng(8)
    return discs_at(random.uniform(0, 1e5, (20, 2))[np.arange(count) % 20] + random.normal(0, 6, (count, 2)))


def discs_and_outlier(count: int) -> Any:
    return discs_at(np.vstack([disc_centers(count - 1), (1e9, 1e9)]))


def octagon_pairs(count: int) -> Any:
    random = np.random.default_rng(9)
    return stars(random.random((2 * count, 2)), random.uniform(0.4, 1, (2 * count, 8)), 10).reshape(2, count)


def difference(ours: Any, theirs: Any) -> str | None:
    if not shapely.is_valid(ours).all():
        return "our result is not valid"
    for measure in (shapely.area, shapely.length, shapely.get_num_coordinates):
        if not np.allclose(measure(ours), measure(theirs), rtol=1e-9, atol=1e-12):
            return f"another {measure.__name__}"
    return None


def to_shapely(_: Any, result: Any) -> Any:
    return shapely.from_wkb([geometry.wkb for geometry in result])


intersection_job = partial(
    Job,
    ours=Contender(
        "Gnomon",
        prepare=lambda pairs: [gnomon.Layer(operands) for operands in pairs],
        run=lambda layers: gnomon.intersection(*layers),
        answer=to_shapely,
    ),
    peers=(Contender("GEOS", run=lambda pairs: shapely.intersection(*pairs), answer=lambda _, result: result),),
    difference=difference,
    header="gnomon/polygon/boolean.hpp",
)

JOBS = [
    intersection_job(
        "intersection-wavy",
        wavy_pair,
        100_000,
        must=3,
        goal=8,
        variants={"in map coordinates": partial(wavy_pair, turn=0.3, offset=(450_000.0, 5_400_000.0))},
    ),
    intersection_job("intersection-small", octagon_pairs, 100_000, must=8, goal=20),
    Job(
        "union-discs",
        scattered_discs,
        20_000,
        ours=Contender("Gnomon", prepare=gnomon.Layer, run=lambda layer: [gnomon.union_all(layer)], answer=to_shapely),
        peers=(Contender("GEOS", run=shapely.union_all, answer=lambda _, result: [result]),),
        must=4,
        goal=10,
        difference=difference,
        header="gnomon/polygon/boolean.hpp",
        variants={
            "sorted": sorted_discs,
            "gridded": gridded_discs,
            "clustered": clustered_discs,
            "far outlier": discs_and_outlier,
        },
    ),
]
