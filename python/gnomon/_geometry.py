"""One geometry."""

from __future__ import annotations

import json
from collections.abc import Callable
from typing import Any, TypeVar

from . import _native
from ._arrays import Doubles
from ._errors import InvalidInput
from ._options import call
from ._spelling import GeometryLike, spell

T = TypeVar("T")

_ONE_ROW = _native.Batch(call(), 1, True)
_REPR_LENGTH = 80
_REPR_VERTICES = 100


class Geometry:
    """One OGC geometry: a point, line or polygon, several of one kind, or a collection of any.

    It is made from WKT or EWKT, WKB or EWKB (bytes or hexadecimal digits), GeoJSON (text or a mapping), a Shapely
    geometry or anything with `__geo_interface__`. Every coordinate keeps its bits. `LINEARRING` is read as a line, and
    an SRID becomes the CRS "EPSG:n".

    It is immutable, and shares its coordinates with the `Layer` that it came from. Every x and y is finite and every
    ring is closed; rings may run either way, and need not be valid. Two geometries are `==` if they are written the
    same: type, structure, order and every coordinate. The CRS plays no part in that.

    Raises:
        ParseError: With the place and the cause, if the input does not follow its format.
    """

    __slots__ = ("_geometry_handle",)
    _geometry_handle: _native.Geometry

    def __init__(self, geometry: GeometryLike) -> None:
        handle = _native.decode(spell(geometry))
        if handle.is_missing:
            raise InvalidInput("there is no geometry; only a row of a Layer or a list may lack one")
        self._geometry_handle = handle

    def _evaluate(self, operation: Callable[[_native.Batch, _native.Rows], T]) -> T:
        return operation(_ONE_ROW, _native.Rows.of(self._geometry_handle))

    @property
    def type(self) -> str:
        """The name that GeoJSON gives its type, such as "MultiPolygon"."""
        return self._geometry_handle.type

    @property
    def crs(self) -> str | None:
        """The coordinate reference system, such as "EPSG:4326"; None if it is unknown."""
        return self._geometry_handle.crs or None

    @property
    def is_empty(self) -> bool:
        """Whether it has no vertex."""
        return self._geometry_handle.is_empty

    @property
    def points(self) -> Doubles:
        """A read-only (n, 2) view of all vertices in order, a ring's closing one included."""
        return self._geometry_handle.points

    @property
    def z(self) -> Doubles | None:
        """The Z of each of `points`, NaN where it has none; or None if none has."""
        return z if len(z := self._geometry_handle.z) else None

    @property
    def m(self) -> Doubles | None:
        """Like `z`."""
        return m if len(m := self._geometry_handle.m) else None

    @property
    def members(self) -> tuple[Geometry, ...]:
        """What a collection or a multi-geometry directly holds; nothing for the other types."""
        return tuple(map(wrap_geometry, self._geometry_handle.members()))

    @property
    def area(self) -> float:
        """See `gnomon.area`."""
        return float(self._evaluate(_native.area)[0])

    @property
    def length(self) -> float:
        """See `gnomon.length`."""
        return float(self._evaluate(_native.length)[0])

    @property
    def bounds(self) -> tuple[float, float, float, float]:
        """(xmin, ymin, xmax, ymax); all NaN if it is empty."""
        xmin, ymin, xmax, ymax = self._evaluate(_native.bounds)[0].tolist()
        return xmin, ymin, xmax, ymax

    @property
    def wkt(self) -> str:
        """ISO WKT, with the shortest digits that read back to the same bits. It does not carry the CRS."""
        return self._evaluate(_native.wkt)[0] or ""

    @property
    def wkb(self) -> bytes:
        """Little-endian ISO WKB. It does not carry the CRS."""
        return self._evaluate(_native.wkb)[0] or b""

    @property
    def __geo_interface__(self) -> dict[str, Any]:
        """A GeoJSON geometry, which has no place for M."""
        geojson: dict[str, Any] = json.loads(self._evaluate(_native.geojson)[0] or "", parse_int=float)
        return geojson

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Geometry):
            return NotImplemented
        return self._geometry_handle.equals(other._geometry_handle)

    def __hash__(self) -> int:
        return hash((self.type, (self.points + 0.0).tobytes()))  # the sum turns -0.0 into 0.0, which it equals

    def __str__(self) -> str:
        return self.wkt

    def __repr__(self) -> str:
        count = len(self.points)
        if count <= _REPR_VERTICES and len(text := self.wkt) <= _REPR_LENGTH:
            return f"<Geometry {text}>"
        return f"<Geometry {self.type} of {count} points>"


def wrap_geometry(handle: _native.Geometry) -> Geometry:
    geometry = Geometry.__new__(Geometry)
    geometry._geometry_handle = handle
    return geometry


def geometries_of(rows: _native.Rows) -> list[Geometry | None]:
    return [None if handle is None else wrap_geometry(handle) for handle in rows.geometries()]
