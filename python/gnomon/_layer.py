"""Many geometries with their attributes, and what can become such a layer."""

from __future__ import annotations

import operator
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, SupportsIndex, TypeAlias, overload

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _native
from ._arrays import Doubles, Indices, as_points, holds_numbers
from ._attributes import Attributes, column_of, columns_of, values_of
from ._errors import InvalidInput
from ._geometry import Geometry, wrap_geometry
from ._options import Progress, call, text
from ._spelling import GeometryLike, decode_rows, geojson_of, json_text, spell


class Layer:
    """Many geometries in flat arrays, with attributes, ids and a coordinate reference system: what a file holds.

    It is immutable. A row may have no geometry, and rows may differ in type. An integer index gives a `Geometry`, or
    None; a slice, an array of indices or a Boolean mask gives a `Layer` with all that belongs to those rows.

    Args:
        geometries: Geometries in any form, with None for a row without one; GeoJSON features or their collection; an
            (n, 2) or (n, 3) array of points; or another layer.
        attributes: For each name, one value for each row. They join those of `geometries`, and replace any of the same
            name. NaN becomes None, and a date its ISO text.
        ids: One id for each row.
        crs: Such as "EPSG:4326". It names the system, and moves no coordinate.

    Raises:
        InvalidInput: If two geometries name different CRSs, or a column has not one value for each row.
    """

    __slots__ = ("_attributes", "_handle")
    _attributes: Attributes
    _handle: _native.Layer

    def __init__(
        self,
        geometries: LayerLike = (),
        *,
        attributes: Mapping[str, Iterable[Any]] | None = None,
        ids: Iterable[Any] | None = None,
        crs: str | None = None,
    ) -> None:
        handle = _handle_of(call(), geometries)
        if attributes is not None or ids is not None or crs is not None:
            handle = handle.described(
                [] if attributes is None else columns_of(attributes),
                None if ids is None else column_of("id", ids),
                handle.crs if crs is None else text(crs, "crs"),
            )
        self._adopt(handle)

    def _adopt(self, handle: _native.Layer) -> None:
        self._handle = handle
        self._attributes = Attributes(handle.columns())

    @property
    def points(self) -> Doubles:
        """A read-only (n, 2) view of the vertices of all rows, in order."""
        return self._handle.points

    @property
    def z(self) -> Doubles | None:
        """The Z of each of `points`, NaN where it has none; or None if none has."""
        return z if len(z := self._handle.z) else None

    @property
    def m(self) -> Doubles | None:
        """Like `z`."""
        return m if len(m := self._handle.m) else None

    @property
    def point_rows(self) -> Indices:
        """For each of `points`, the row that it belongs to."""
        return self._handle.point_rows()

    @property
    def attributes(self) -> Mapping[str, NDArray[Any]]:
        """For each name, a read-only array with one value for each row.

        It is of int64, float64 or bool if that holds every value. Otherwise it has Python objects: int of any size,
        float, bool, str, list, dict, and None for a value that is null or absent. The layer itself keeps each value
        as it was spelled, so no digit is lost from one file to another.
        """
        return self._attributes

    @property
    def ids(self) -> NDArray[Any] | None:
        """The features' ids, in the form of an attribute; None if they have none."""
        return values_of(self._handle.ids) if len(self._handle.ids) else None

    @property
    def crs(self) -> str | None:
        """The coordinate reference system, such as "EPSG:4326"; None if it is unknown."""
        return self._handle.crs or None

    @property
    def __geo_interface__(self) -> dict[str, Any]:
        """A GeoJSON feature collection, which has no place for M or the CRS."""
        absent = object()
        features: list[dict[str, Any]] = [
            {"type": "Feature", "geometry": None if row is None else row.__geo_interface__, "properties": {}}
            for row in self
        ]
        for column in self._handle.columns():
            name = column.name
            for feature, value in zip(features, column.objects(absent), strict=True):
                if value is not absent:
                    feature["properties"][name] = value
        for feature, value in zip(features, self._handle.ids.objects(absent), strict=False):
            if value is not absent:
                feature["id"] = value
        return {"type": "FeatureCollection", "features": features}

    def __len__(self) -> int:
        return len(self._handle)

    def __iter__(self) -> Iterator[Geometry | None]:
        return map(self._row, range(len(self)))

    @overload
    def __getitem__(self, key: slice | list[int] | NDArray[Any]) -> Layer: ...
    @overload
    def __getitem__(self, key: int | np.integer[Any]) -> Geometry | None: ...
    def __getitem__(self, key: Any) -> Geometry | Layer | None:
        if isinstance(key, slice):
            rows = range(len(self))[key]
            return wrap_layer(self._handle.take(np.fromiter(rows, np.int32, len(rows))))
        if isinstance(key, SupportsIndex) and np.ndim(key) == 0:  # type: ignore[arg-type]
            row = operator.index(key)
            if not -len(self) <= row < len(self):
                raise IndexError(f"there is no row {row} among {len(self)}")
            return self._row(row % len(self))
        return wrap_layer(self._handle.take(_selected_rows(key, len(self))))

    def _row(self, row: int) -> Geometry | None:
        handle = self._handle.row(row)
        return None if handle.is_missing else wrap_geometry(handle)

    def __repr__(self) -> str:
        facts = [f"{len(self)} row{'' if len(self) == 1 else 's'}"]
        if self.attributes:
            facts.append(f"attributes {list(self.attributes)}")
        if self.crs:
            facts.append(self.crs)
        return f"<Layer of {', '.join(facts)}>"


LayerLike: TypeAlias = Layer | GeometryLike | Iterable[GeometryLike | None] | ArrayLike


def wrap_layer(handle: _native.Layer) -> Layer:
    layer = Layer.__new__(Layer)
    layer._adopt(handle)
    return layer


def _selected_rows(selection: object, count: int) -> Indices:
    key = np.asarray(selection)
    if isinstance(selection, tuple) or key.ndim != 1 or (key.size > 0 and key.dtype.kind not in "biu"):
        raise TypeError("a Layer takes an integer, a slice, a list of integers or a mask; names are in .attributes")
    if key.dtype.kind == "b":
        if len(key) != count:
            raise IndexError(f"a mask of {len(key)} values for {count} rows")
        return np.flatnonzero(key).astype(np.int32)
    if key.size > 0:
        for row in (int(key.min()), int(key.max())):
            if not -count <= row < count:
                raise IndexError(f"there is no row {row} among {count}")
    return key.astype(np.int32) % np.int32(max(count, 1))


def is_many(value: object) -> bool:
    """Whether it is a container of geometries, and not one that happens to be iterable."""
    return isinstance(value, Iterable) and not isinstance(value, str | bytes | bytearray | memoryview | Mapping)


def layer_of_features(native_call: _native.Call, geojson: Mapping[str, Any]) -> _native.Layer:
    return _native.read_geojson(native_call, json_text(geojson))


def _handle_of(native_call: _native.Call, value: Any) -> _native.Layer:
    if isinstance(value, Layer):
        return value._handle
    if (geojson := geojson_of(value)) is not None:
        if geojson.get("type") == "FeatureCollection":
            return layer_of_features(native_call, geojson)
        value = [geojson]
    elif value is None:
        raise TypeError("expected geometries or points, not None")
    elif not is_many(value):
        return _native.Rows.of(_native.decode(spell(value))).layer()
    elif not hasattr(value, "__array__"):
        value = list(value)
    if holds_numbers(value):
        return _native.Layer.of_points(as_points(value, widths=(2, 3)))

    mappings = [geojson_of(item) for item in value]
    features = [mapping for mapping in mappings if mapping is not None and mapping.get("type") == "Feature"]
    if not features:
        return decode_rows(native_call, list(value))[0].layer()
    if len(features) < len(mappings):
        raise InvalidInput("a Layer is made of features or of geometries, not of both")
    return layer_of_features(native_call, {"type": "FeatureCollection", "features": features})


def points_of(native_call: _native.Call, value: object) -> tuple[Doubles, _native.Layer | None]:
    """An array's points, or else the vertices of geometries and the layer that they are in."""
    if holds_numbers(value):
        return as_points(value), None
    layer = _handle_of(native_call, value)
    return layer.points, layer


class Result(ABC):
    """What an operation gives that `to_layer`, and so `write`, can turn into geometries."""

    __slots__ = ()

    @abstractmethod
    def _to_layer(self, native_call: _native.Call, source: _native.Layer | None) -> _native.Layer: ...


def to_layer(
    result: Result | LayerLike,
    source: LayerLike | None = None,
    *,
    threads: int | None = None,
    progress: Progress | None = None,
) -> Layer:
    """Any result as a layer.

    A `ConvexHull` gives one row. A `Triangulation` gives one polygon for each triangle, whose attributes `a`, `b` and
    `c` are the indices of its corners. Geometries and arrays of points give what `Layer` makes of them.

    Args:
        result: What to convert.
        source: The layer whose `points` the result was made from. Vertices then keep their Z and M, the CRS is kept,
            and `a`, `b` and `c` are rows of `source`. A result that was made from geometries knows its source.

    Raises:
        InvalidInput: If the result was not made from `source`.
    """
    native_call = call(threads, progress)
    if isinstance(result, Result):
        return wrap_layer(result._to_layer(native_call, None if source is None else _handle_of(native_call, source)))
    if source is not None:
        raise InvalidInput("only a result that indexes points has a source")
    return wrap_layer(_handle_of(native_call, result))
