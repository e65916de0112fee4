"""Validity, simplicity and repair."""

from dataclasses import dataclass
from typing import Any, overload

import numpy as np

from . import _native
from ._elementwise import Geometries, apply
from ._geometry import Geometry
from ._options import Progress
from ._signatures import GeometriesLike, gives_flags, gives_geometries


@dataclass(frozen=True, slots=True)
class Defect:
    """Why and where a geometry is invalid, from `validate`."""

    reason: str
    """One of too_few_points, self_intersection, rings_cross, hole_outside_shell, nested_holes, disconnected_interior
    and parts_overlap."""
    place: tuple[float, float]
    """A vertex of the ring, or the doubles nearest to where it crosses a ring."""
    part: int
    """Counts the points, lines and polygons from 0, however deep in collections they lie."""
    ring: int
    """0 for a shell or a line, and from 1 for the holes. Of two rings that cross, the later is named."""


@gives_flags
def is_valid(geometry: GeometriesLike, *, threads: int | None = None, progress: Progress | None = None) -> Any:
    """Whether the geometry is valid as the OGC defines it. Exact and element-wise; a missing geometry gives False.

    Rings may run either way, a vertex may repeat the one before it, and a collection is judged member by member.
    O(n log n), however often the rings cross or overlap.
    """
    return apply(_native.is_valid, [Geometries(geometry)], threads=threads, progress=progress)


@gives_flags
def is_simple(geometry: GeometriesLike, *, threads: int | None = None, progress: Progress | None = None) -> Any:
    """Whether no two points are equal, no line or ring meets itself except to close, and lines meet only at open ends.

    Each ring, and each member of a collection, is judged on its own. Exact and element-wise, like `is_valid`.
    """
    return apply(_native.is_simple, [Geometries(geometry)], threads=threads, progress=progress)


@overload
def validate(
    geometry: Geometry | str | bytes, *, threads: int | None = None, progress: Progress | None = None
) -> Defect | None: ...
@overload
def validate(geometry: GeometriesLike, *, threads: int | None = None, progress: Progress | None = None) -> Any: ...
def validate(geometry: GeometriesLike, *, threads: int | None = None, progress: Progress | None = None) -> Any:
    """One `Defect` of the geometry, or None if it is valid or missing. Many geometries give an array of those.

    Of several defects it gives one, and the same one for any number of threads.
    """
    table = apply(_native.validate, [Geometries(geometry)], threads=threads, progress=progress)
    rows = table.reshape(-1, table.shape[-1])
    defects = np.full(len(rows), None, dtype=object)
    for i in np.flatnonzero(~np.isnan(rows[:, 0])):
        reason, x, y, part, ring = rows[i].tolist()
        defects[i] = Defect(_native.defect_reason(int(reason)), (x, y), int(part), int(ring))
    return defects.reshape(table.shape[:-1])[()]


@gives_geometries
def make_valid(geometry: GeometriesLike, *, threads: int | None = None, progress: Progress | None = None) -> Any:
    """The valid geometry with the same meaning. Element-wise, O((n + k) log n) for k crossings.

    1. A valid geometry comes back unchanged, and so does each valid member of a collection.
    2. Each ring is filled by the non-zero rule, holes are taken from their own shell, and the parts of a multipolygon
       are united. What has no area is dropped, so the result is a polygon or a multipolygon, and may be empty.
    3. A line without length becomes a point. Other lines stay as they are.
    4. Coordinates, Z, M and the CRS are treated as by `intersection`.
    """
    return apply(_native.make_valid, [Geometries(geometry)], threads=threads, progress=progress)
