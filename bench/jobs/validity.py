"""The validity of every row of a map. An answer is one flag for each row."""

from pathlib import Path
from typing import Any

import numpy as np
import shapely
from numpy.typing import NDArray

import gnomon
from bench.job import Contender, Job

Shapes = NDArray[np.object_]

COUNTRIES = Path(__file__).resolve().parents[3] / "shared/data/naturalearth/ne_50m_admin_0_countries.json"


def repeated(shapes: Shapes, vertices: int) -> Shapes:
    """The shapes again and again, until they have about that many vertices."""
    return np.resize(shapes, max(1, vertices * len(shapes) // shapely.get_num_coordinates(shapes).sum()))


def countries(vertices: int) -> Shapes:
    return repeated(shapely.get_parts(shapely.from_geojson(COUNTRIES.read_bytes())), vertices)


def coast(rng: np.random.Generator, corners: int, radius: float) -> Any:
    """A ring round the origin, within twice the radius, that is rough at every scale."""
    waves = np.arange(1, corners // 2 + 1)
    roughness = np.fft.irfft([0, *(np.exp(2j * np.pi * rng.random(len(waves))) / waves**1.5)], corners)
    points = radius * (1 + roughness / abs(roughness).max() / 2) * np.exp(2j * np.pi * np.arange(corners) / corners)
    return np.column_stack([points.real, points.imag])


def islands(vertices: int) -> Shapes:
    """Rows of a mainland with smaller islands beside it."""
    rng = np.random.default_rng(1)

    def row() -> Any:
        small = [coast(rng, 30, 0.05) + np.array([1.7, 0.2 * i]) for i in range(rng.integers(10))]
        return shapely.multipolygons([shapely.polygons(ring) for ring in (coast(rng, 300, 1), *small)])

    return repeated(np.array([row() for _ in range(200)]), vertices)


def difference(ours: NDArray[np.bool_], theirs: NDArray[np.bool_]) -> str | None:
    return None if np.array_equal(ours, theirs) else f"{np.count_nonzero(ours != theirs):,} rows differ"


JOBS = [
    Job(
        # The name says which input was used.
        "validity-countries" if COUNTRIES.exists() else "validity-generated-islands",
        countries if COUNTRIES.exists() else islands,
        1_000_000,
        ours=Contender("Gnomon", prepare=gnomon.Layer, run=gnomon.is_valid, answer=lambda _, flags: flags),
        peers=(Contender("Shapely", run=shapely.is_valid, answer=lambda _, flags: flags),),
        must=3,
        goal=8,
        difference=difference,
        header="gnomon/polygon/validity.hpp",
    )
]
