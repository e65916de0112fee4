"""Runs a native operation over single values or whole arrays alike. `native/elementwise.hpp` is the other half.

An operation says what each argument is, and `apply` does the rest:

    return apply(_native.convex_hull, [Geometries(geometry)], keep_collinear, threads=threads, progress=progress)
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from . import _native, _shapely
from ._arrays import as_doubles, contiguous, holds_numbers, object_array
from ._errors import InvalidInput
from ._geometry import geometries_of
from ._layer import Layer, is_many, layer_of_features, wrap_layer
from ._options import Progress, call
from ._spelling import decode_rows, geojson_of, spell

Shape = tuple[int, ...]


class Operand(ABC):
    """An argument that may vary by row."""

    shape: Shape

    @abstractmethod
    def flat(self, native_call: _native.Call, shape: Shape) -> object:
        """For native code: one element for each row of `shape`, or one that all share."""

    def _needs_spreading(self, shape: Shape) -> bool:
        return math.prod(self.shape) not in (1, math.prod(shape))


class Numbers(Operand):
    """Numbers, or with a `width` points, whose coordinates lie along the last axis."""

    def __init__(self, value: object, name: str, width: int | None = None) -> None:
        self._element: Shape = () if width is None else (width,)
        self._array = as_doubles(value, name)
        if self._array.shape == (0,):
            self._array = self._array.reshape(0, *self._element)
        if width is not None and self._array.shape[-1:] != self._element:
            raise InvalidInput(f"{name} must have shape ({width},) or (..., {width}), not {self._array.shape}")
        self.shape = self._array.shape[: self._array.ndim - len(self._element)]

    def flat(self, native_call: _native.Call, shape: Shape) -> object:
        array = np.broadcast_to(self._array, shape + self._element) if self._needs_spreading(shape) else self._array
        return contiguous(array.reshape(-1, *self._element))


class Geometries(Operand):
    """One geometry in any form, a layer, or a list or an array of geometries."""

    def __init__(self, value: Any) -> None:
        self.layer = value._handle if isinstance(value, Layer) else None
        self.is_array = False
        self.is_shapely = isinstance(value, _shapely.geometry_types())
        self._items: list[object] = []
        geojson = None if self.layer is not None else geojson_of(value)
        if geojson is not None and geojson.get("type") == "FeatureCollection":
            self.layer = layer_of_features(call(), geojson)

        if self.layer is not None:
            self.shape = (len(self.layer),)
        elif geojson is not None or not is_many(value):
            self._items, self.shape = [value if geojson is None else geojson], ()
        elif isinstance(value, np.ndarray):
            if value.size > 0 and holds_numbers(value):
                raise TypeError("expected geometries, not an array of numbers; Layer(points) makes points of them")
            if value.dtype.kind == "S":
                raise TypeError("an array of dtype bytes drops the zeros at the end of WKB; use dtype=object")
            self._items, self.shape, self.is_array = value.ravel().tolist(), value.shape, True
        else:
            self._items = list(value)
            self.shape = (len(self._items),)

    def flat(self, native_call: _native.Call, shape: Shape) -> object:
        if self.layer is not None:
            rows = _native.Rows(self.layer)
        elif self.shape == () and not self.is_array:
            rows = _native.Rows.of(_native.decode(spell(self._items[0])))
        else:
            rows, self.is_shapely = decode_rows(native_call, self._items)
        if not self._needs_spreading(shape):
            return rows
        positions = np.arange(math.prod(self.shape), dtype=np.int32).reshape(self.shape)
        return rows.take(np.broadcast_to(positions, shape).flatten())


def apply(
    operation: Callable[..., Any],
    operands: Sequence[Operand],
    *options: object,
    threads: int | None,
    progress: Progress | None,
) -> Any:
    """Calls `operation(batch, *operands, *options)` once, for all rows of the broadcast operands."""
    shape = _common_shape([operand.shape for operand in operands])
    native_call = call(threads, progress)
    arguments = [operand.flat(native_call, shape) for operand in operands]
    result = operation(_native.Batch(native_call, math.prod(shape), shape == ()), *arguments, *options)
    if isinstance(result, _native.Rows):
        return _like(native_call, result, shape, [operand for operand in operands if isinstance(operand, Geometries)])
    array = object_array(result) if isinstance(result, list) else result
    array = array.reshape(shape + array.shape[1:])
    return array.item() if array.ndim == 0 else array


def reduce(
    operation: Callable[..., _native.Rows],
    geometries: Geometries,
    *options: object,
    threads: int | None,
    progress: Progress | None,
) -> Any:
    """Calls `operation(call, rows, *options)`, which makes one geometry of all rows."""
    native_call = call(threads, progress)
    result = operation(native_call, geometries.flat(native_call, geometries.shape), *options)
    return _like(native_call, result, (), [geometries])


def transform(
    operation: Callable[..., _native.Rows],
    geometries: Geometries,
    *options: object,
    threads: int | None,
    progress: Progress | None,
) -> Any:
    """Calls `operation(call, rows, *options)`, which looks at all rows together and replaces each."""
    native_call = call(threads, progress)
    result = operation(native_call, geometries.flat(native_call, geometries.shape), *options)
    return _like(native_call, result, geometries.shape, [geometries])


def _common_shape(shapes: list[Shape]) -> Shape:
    if len(set(shapes)) == 1:
        return shapes[0]
    try:
        return np.broadcast_shapes(*shapes)
    except ValueError:
        raise InvalidInput(f"rows of shapes {' and '.join(map(str, shapes))} do not broadcast") from None


def _like(native_call: _native.Call, rows: _native.Rows, shape: Shape, given: list[Geometries]) -> object:
    """The geometries in the kind of container, and of the kind of object, that went in."""
    count = math.prod(shape)
    layers = [operand.layer for operand in given if operand.layer is not None]
    if layers and len(shape) == 1:
        source = next((layer for layer in layers if len(layer) == count), None)
        return wrap_layer(rows.layer_like(layers[0].take(np.zeros(count, np.int32)) if source is None else source))
    if any(operand.is_shapely for operand in given):
        geometries = _shapely.from_rows(native_call, rows, count)
    else:
        geometries = object_array(geometries_of(rows))
    if shape == ():
        return geometries[0]
    if len(shape) == 1 and not any(operand.is_array for operand in given):
        return geometries.tolist()
    return geometries.reshape(shape)
