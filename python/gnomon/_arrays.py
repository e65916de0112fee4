"""Turns what users call an array into one that native code can read, without changing a value."""

from collections.abc import Sequence
from numbers import Integral, Number
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ._errors import InvalidInput

Doubles: TypeAlias = NDArray[np.float64]
Indices: TypeAlias = NDArray[np.int32]

_EXACT_INTEGERS = 2.0**53


def holds_numbers(value: Any) -> bool:
    """Whether an argument is meant as coordinates, not as geometries. Its first element decides."""
    if hasattr(value, "__array__") and not hasattr(type(value), "__geo_interface__"):
        array = np.asarray(value)
        if array.dtype != object:
            return array.dtype.kind not in "SUT"
        return array.size > 0 and _is_numeric(array.flat[0])
    return isinstance(value, list | tuple) and (not value or _is_numeric(value[0]))


def _is_numeric(element: object) -> bool:
    return isinstance(element, Number | list | tuple | np.ndarray)


def _is_plain(element: object) -> bool:
    return isinstance(element, float) or (type(element) is int and abs(element) <= _EXACT_INTEGERS)


def as_doubles(value: Any, name: str) -> Doubles:
    """The same numbers as float64, in the same memory if they are that already."""
    # The checks below would take longer than most operations on a few points.
    if type(value) is np.ndarray and value.dtype == np.float64:
        return value
    if type(value) in (list, tuple) and all(map(_is_plain, value)):
        return np.array(value, np.float64)

    if hasattr(value, "mask") and isinstance(value, np.ma.MaskedArray) and np.ma.is_masked(value):
        raise InvalidInput(f"{name} has masked values")
    try:
        array = np.asarray(value)
    except ValueError:
        raise InvalidInput(f"{name} is not an array: its rows differ in length") from None
    if array.dtype.kind == "f" and isinstance(value, list | tuple) and np.any(np.abs(array) >= np.float64(2**53)):
        array = np.asarray(value, dtype=object)  # NumPy has rounded any large integer among the floats
    if array.dtype.kind not in "fiuO":
        raise TypeError(f"{name} must hold real numbers, not {array.dtype.name}")
    if array.dtype.kind == "O":
        return _from_objects(array, name)
    with np.errstate(over="ignore"):
        doubles = array.astype(np.float64, copy=False)
    if (rounded := _rounded(array, doubles)) is not None and rounded.any():
        raise _inexact(array, int(rounded.argmax()), name)
    return doubles


def _rounded(array: NDArray[Any], doubles: Doubles) -> NDArray[np.bool_] | None:
    """Where the conversion changed a value; None if it cannot have."""
    if array.dtype.kind == "f":
        return (doubles != array) & ~np.isnan(array) if array.itemsize > 8 else None
    if array.itemsize < 8 or array.size == 0 or max(doubles.max(), -doubles.min()) < _EXACT_INTEGERS:
        return None
    in_range = doubles < float(np.iinfo(array.dtype).max)
    return np.asarray(np.where(in_range, doubles, 0).astype(array.dtype) != array)


def _from_objects(array: NDArray[Any], name: str) -> Doubles:
    doubles = np.empty(array.size)
    for position, element in enumerate(array.flat):
        number: Any = int(element) if isinstance(element, Integral) else element
        if not isinstance(element, Number):
            raise TypeError(f"{name} must hold real numbers, not {type(element).__name__}")
        try:
            doubles[position] = double = float(number)
        except OverflowError:
            raise _inexact(array, position, name) from None
        if double != number and not np.isnan(double):
            raise _inexact(array, position, name)
    return doubles.reshape(array.shape)


def _inexact(array: NDArray[Any], position: int, name: str) -> InvalidInput:
    index = [int(i) for i in np.unravel_index(position, array.shape)]
    return InvalidInput(
        f"a double cannot hold {name}{index or ''} exactly; convert to float first to round it",
        index[0] if array.ndim > 1 else None,
    )


def contiguous(array: Doubles) -> Doubles:
    return array if array.flags.c_contiguous and array.flags.aligned else array.copy()


def as_points(value: Any, name: str = "points", widths: Sequence[int] = (2,)) -> Doubles:
    """A contiguous matrix with one point in each row."""
    array = as_doubles(value, name)
    if array.shape == (0,):
        return array.reshape(0, widths[0])
    if array.ndim != 2 or array.shape[1] not in widths:
        shapes = " or ".join(f"(n, {width})" for width in widths)
        raise InvalidInput(f"{name} must have shape {shapes}, not {array.shape}")
    return contiguous(array)


def object_array(items: Sequence[object]) -> NDArray[np.object_]:
    """One element for each item, even if the items are lists."""
    return np.fromiter(items, dtype=object, count=len(items))
