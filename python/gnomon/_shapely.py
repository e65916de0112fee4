"""The bridge to Shapely 2, by way of WKB. A caller who has a Shapely object has imported it, so this never does."""

import sys
from collections.abc import Sequence
from typing import Any

from numpy.typing import NDArray

from . import _native
from ._arrays import object_array


def geometry_types() -> tuple[type, ...]:
    """For `isinstance`."""
    base = getattr(sys.modules.get("shapely"), "Geometry", None)
    return () if base is None else (base,)


def to_wkb(geometries: Sequence[object]) -> list[bytes]:
    encoded: list[bytes] = sys.modules["shapely"].to_wkb(object_array(geometries), include_srid=True).tolist()
    return encoded


def from_rows(call: _native.Call, rows: _native.Rows, count: int) -> NDArray[Any]:
    shapely = sys.modules["shapely"]
    batch = _native.Batch(call, count, False)
    geometries: NDArray[Any] = shapely.from_wkb(object_array(_native.wkb(batch, rows)))
    srids = _native.srid(batch, rows)
    return shapely.set_srid(geometries, srids) if srids.any() else geometries
