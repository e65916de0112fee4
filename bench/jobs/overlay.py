"""The intersection of two layers. An answer is the area for each pair of rows.

The peer is what GeoPandas does, without the tables: an STRtree query, then one vectorised intersection.
"""

import sys
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import shapely

import gnomon
from bench.job import Contender, Job

Layers = tuple[Any, Any]
Areas = dict[tuple[int, int], float]

NATURAL_EARTH = Path(__file__).resolve().parents[3] / "shared" / "data" / "naturalearth"
WORLD = 100_000
"""About how many vertices the countries have at 1:50 million."""


def shapes_of(layer: gnomon.Layer) -> Any:
    return shapely.from_wkb([row.wkb for row in layer if row is not None])


def wavy_cells(size: int, seed: int) -> Any:
    """A tiling of about `size` vertices, with a hundred in each cell."""
    count = max(size // 100, 4)
    sites = shapely.multipoints(np.random.default_rng(seed).random((count, 2)) * count**0.5)
    cells = shapely.get_parts(shapely.voronoi_polygons(sites))
    borders = shapely.segmentize(shapely.union_all(shapely.boundary(cells)), 0.045)
    wavy = shapely.transform(borders, lambda points: points + 0.03 * np.sin(9 * points[:, ::-1]))
    return shapely.get_parts(shapely.polygonize([shapely.node(wavy)]))


def tilings(size: int) -> Layers:
    return wavy_cells(size, 1), wavy_cells(size, 2)


def countries_and(other: str, size: int) -> Layers:
    """The first rows of the map for a smaller size, and copies side by side for a larger one."""
    if not NATURAL_EARTH.is_dir():
        print(f"{NATURAL_EARTH} is missing; using generated tilings instead", file=sys.stderr)
        return tilings(size)

    def load(name: str) -> Any:
        shapes = shapely.make_valid(shapes_of(gnomon.read(NATURAL_EARTH / f"{name}.json")))
        shifts = 400.0 * np.arange(max(size // WORLD, 1))
        return np.concatenate([shapely.transform(shapes, partial(np.add, (shift, 0))) for shift in shifts])

    countries = load("ne_50m_admin_0_countries")
    return countries[: max(len(countries) * size // WORLD, 10)], load(other)


def intersect_pairs(layers: Layers) -> Any:
    a, b = layers
    rows_a, rows_b = shapely.STRtree(b).query(a, predicate="intersects")
    return rows_a, rows_b, shapely.intersection(a[rows_a], b[rows_b])


def areas(rows_a: Any, rows_b: Any, pieces: Any) -> Areas:
    return dict(zip(zip(rows_a.tolist(), rows_b.tolist(), strict=True), shapely.area(pieces).tolist(), strict=True))


def difference(ours: Areas, theirs: Areas) -> str | None:
    wrong = sum(abs(ours.get(pair, 0) - theirs.get(pair, 0)) > 1e-9 for pair in ours.keys() | theirs.keys())
    return f"other areas for {wrong:,} pairs of rows" if wrong else None


GNOMON = Contender(
    "Gnomon",
    prepare=lambda layers: [gnomon.Layer(shapes) for shapes in layers],
    run=lambda layers: gnomon.overlay(*layers),
    answer=lambda _, pieces: areas(pieces.attributes["row_a"], pieces.attributes["row_b"], shapes_of(pieces)),
)
GEOS = Contender("GEOS", run=intersect_pairs, answer=lambda _, result: areas(*result))

overlay_job = partial(
    Job,
    size=WORLD,
    ours=GNOMON,
    peers=(GEOS,),
    must=3,
    goal=8,
    difference=difference,
    header="gnomon/polygon/overlay.hpp",
)

JOBS = [
    overlay_job("overlay-countries", partial(countries_and, "ne_110m_admin_0_countries")),
    overlay_job("overlay-lakes", partial(countries_and, "ne_50m_lakes")),
    overlay_job("overlay-tilings", tilings),
]
