"""Buffers of many rows, at the same arc error. An answer is each row's area and perimeter, and the tolerance."""

import json
import math
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import shapely

import gnomon
from bench.job import Contender, Input, Job

COUNTRIES = Path(__file__).resolve().parents[3] / "shared/data/naturalearth/ne_50m_admin_0_countries.json"

SIDES_OF_A_QUARTER = 16
ARC_ERROR = 1 - math.cos(math.pi / 4 / SIDES_OF_A_QUARTER)

# GEOS also simplifies its input by up to a hundredth of the distance.
GEOS_ERROR = ARC_ERROR + 0.01


def countries(size: int) -> Any:
    """Natural Earth's, over and over until they have that many vertices."""
    features = json.loads(COUNTRIES.read_text(encoding="utf-8"))["features"]
    shapes = np.array([shapely.geometry.shape(feature["geometry"]) for feature in features])
    shapes = np.tile(shapes, 1 + size // shapely.get_num_coordinates(shapes).sum())
    return shapes[: 1 + np.searchsorted(np.cumsum(shapely.get_num_coordinates(shapes)), size)]


def islands(size: int) -> Any:
    """Stand-ins for the countries: rough rings of 400 vertices."""
    rng = np.random.default_rng(1)
    waves = np.arange(1, 202)
    spectra = rng.normal(size=(max(1, size // 400), 201, 2)) @ (1, 1j) / waves**1.3
    radii = 3 * np.exp(40 * np.fft.irfft(spectra))
    angles = np.linspace(0, 2 * np.pi, 400, endpoint=False)
    return shapely.polygons(np.stack([radii * np.cos(angles), radii * np.sin(angles)], axis=-1))


def tracks(size: int) -> Any:
    """Walks of 2,000 fixes, 1.4 m apart, that bend slowly and have a metre of noise."""
    rng = np.random.default_rng(1)
    shape = (max(1, size // 2000), 2000)
    headings = np.cumsum(rng.normal(0, 0.15, shape), axis=1)
    steps = 1.4 * np.stack([np.cos(headings), np.sin(headings)], axis=-1)
    return shapely.linestrings(np.cumsum(steps, axis=1) + rng.normal(0, 1, (*shape, 2)) + (500_000, 5_000_000))


def difference(distance: float, ours: Any, theirs: Any) -> str | None:
    allowed = abs(distance) * (ARC_ERROR + GEOS_ERROR) * np.maximum(ours[1], theirs[1])
    rows = np.flatnonzero(np.abs(ours[0] - theirs[0]) > allowed)
    return f"other areas in {len(rows):,} rows, such as row {rows[0]}" if len(rows) else None


def buffer_job(name: str, make_input: Input, size: int, distance: float) -> Job:
    ours = Contender(
        "Gnomon",
        prepare=gnomon.Layer,
        run=lambda layer: gnomon.buffer(layer, distance, tolerance=abs(distance) * ARC_ERROR),
        answer=lambda _, buffers: (gnomon.area(buffers), gnomon.length(buffers)),
    )
    geos = Contender(
        "GEOS",
        run=lambda shapes: shapely.buffer(shapes, distance, quad_segs=SIDES_OF_A_QUARTER),
        answer=lambda _, buffers: (shapely.area(buffers), shapely.length(buffers)),
        exact=False,
    )
    header = "gnomon/polygon/buffer.hpp"
    return Job(name, make_input, size, ours, (geos,), 3, 8, partial(difference, distance), header)


# The job's name says which input it had.
AREAS, areas = ("countries", countries) if COUNTRIES.exists() else ("generated-islands", islands)

JOBS = [
    buffer_job(f"buffer-{AREAS}", areas, 100_000, 0.5),
    buffer_job(f"buffer-{AREAS}-inwards", areas, 100_000, -0.1),
    buffer_job("buffer-tracks", tracks, 20_000, 5),
]
