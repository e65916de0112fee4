"""Reduces the many ways to give a geometry to the few that native code reads."""

import json
from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import Any, Protocol, TypeAlias

import numpy as np

from . import _native, _shapely
from ._errors import InvalidInput, in_row


class HasGeoInterface(Protocol):
    @property
    def __geo_interface__(self) -> Mapping[str, Any]: ...


GeometryLike: TypeAlias = str | bytes | bytearray | memoryview | Mapping[str, Any] | HasGeoInterface
Spelling: TypeAlias = _native.Geometry | str | bytes | None


def geojson_of(value: object) -> Mapping[str, Any] | None:
    """The mapping of a value that has no more direct spelling than GeoJSON."""
    if isinstance(value, Mapping):
        return value
    if hasattr(value, "_geometry_handle") or isinstance(value, _shapely.geometry_types()):
        return None
    return getattr(value, "__geo_interface__", None)


def _plain(value: object) -> object:
    """What JSON can write in place of a value that it cannot."""
    if isinstance(value, np.floating | Decimal):
        return float(value)
    if isinstance(value, np.ndarray | np.generic):
        return value.tolist()
    if isinstance(value, Mapping):
        return dict(value)
    if hasattr(value, "isoformat"):
        return value.isoformat()
    if (geojson := getattr(value, "__geo_interface__", None)) is not None:
        return geojson
    raise TypeError(f"JSON has no place for a {type(value).__name__}")


def json_text(value: object) -> str:
    try:
        return json.dumps(value, default=_plain, allow_nan=False, ensure_ascii=False, separators=(",", ":"))
    except ValueError as error:
        raise InvalidInput(f"a value is not finite, or holds itself ({error})") from None


def spell(value: object) -> Spelling:
    if value is None or isinstance(value, str | bytes):
        return value
    if isinstance(handle := getattr(value, "_geometry_handle", None), _native.Geometry):
        return handle
    if isinstance(value, bytearray | memoryview):
        return bytes(value)
    if isinstance(value, _shapely.geometry_types()):
        return _shapely.to_wkb([value])[0]
    if (geojson := geojson_of(value)) is None:
        raise TypeError(f"expected a Geometry, WKT, WKB, GeoJSON or a Shapely geometry, not {type(value).__name__}")
    if geojson.get("type") == "FeatureCollection":
        raise InvalidInput("expected one geometry, not a collection of features; that makes a Layer")
    return json_text(geojson)


def decode_rows(call: _native.Call, values: Sequence[object]) -> tuple[_native.Rows, bool]:
    """The geometries, and whether any was Shapely's. Those are encoded in one call."""
    shapely_types = _shapely.geometry_types()
    shapes = [value for value in values if isinstance(value, shapely_types)]
    encoded = iter(_shapely.to_wkb(shapes) if shapes else ())
    spellings: list[Spelling] = []
    try:
        for value in values:
            spellings.append(next(encoded) if isinstance(value, shapely_types) else spell(value))
    except InvalidInput as error:
        raise in_row(error, len(spellings)) from None
    except TypeError as error:
        raise TypeError(f"row {len(spellings)}: {error}") from None
    return _native.decode_rows(call, tuple(spellings)), bool(shapes)
