"""A layer's attribute columns as NumPy arrays, and back."""

import math
from collections.abc import Iterable, Iterator, Mapping
from decimal import Decimal
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._arrays import object_array
from ._errors import InvalidInput
from ._native import ValueType
from ._spelling import json_text


class Attributes(Mapping[str, NDArray[Any]]):
    """A read-only mapping from names to values. A column is converted when it is first asked for."""

    def __init__(self, columns: Iterable[_native.Column]) -> None:
        self._columns = {column.name: column for column in columns}
        self._values: dict[str, NDArray[Any]] = {}

    def __getitem__(self, name: str) -> NDArray[Any]:
        if name not in self._values:
            self._values[name] = values_of(self._columns[name])
        return self._values[name]

    def __contains__(self, name: object) -> bool:
        return name in self._columns

    def __iter__(self) -> Iterator[str]:
        return iter(self._columns)

    def __len__(self) -> int:
        return len(self._columns)

    def __repr__(self) -> str:
        return f"<Attributes {list(self)}>"


def values_of(column: _native.Column) -> NDArray[Any]:
    values = column.uniform_array()
    if values is None:
        values = object_array(column.objects(None))
    values.flags.writeable = False  # a change would not reach the layer
    return values


def columns_of(attributes: Mapping[str, Iterable[Any]]) -> list[_native.Column]:
    if isinstance(attributes, Attributes):
        return list(attributes._columns.values())  # with the very digits that were read
    return [column_of(name, values) for name, values in attributes.items()]


def column_of(name: str, values: Iterable[Any]) -> _native.Column:
    if not isinstance(name, str):
        raise TypeError(f"an attribute's name must be a str, not {type(name).__name__}")
    if isinstance(values, str | bytes | Mapping) or not isinstance(values, Iterable):
        raise TypeError(f"{name!r} must have one value for each row, not one {type(values).__name__}")

    def spell(value: object, row: int) -> tuple[ValueType, str]:
        try:
            return _spell(value)
        except ValueError as error:
            raise InvalidInput(f"row {row} of {name!r}: {error}", row) from None
        except TypeError as error:
            raise TypeError(f"row {row} of {name!r}: {error}") from None

    as_list = values.tolist() if isinstance(values, np.ndarray) and values.dtype.kind not in "Mm" else list(values)
    return _native.Column.of(name, as_list, spell)


def _spell(value: object) -> tuple[ValueType, str]:
    """For all but None, bool, str, finite floats and 64-bit integers, which native code takes as they are."""
    if isinstance(value, np.datetime64):
        return (ValueType.null, "") if np.isnat(value) else (ValueType.text, str(value))
    if isinstance(value, np.timedelta64):
        raise TypeError("a duration has no unit in a file; convert it to a number")
    if isinstance(value, np.floating | Decimal) and math.isnan(value):
        return ValueType.null, ""
    if isinstance(value, Decimal) and value.is_finite():
        return ValueType.number, str(value)
    if hasattr(value, "isoformat"):
        return ValueType.text, value.isoformat()
    text = json_text(value)
    text.encode()  # refuses a lone surrogate
    types = {"[": ValueType.json, "{": ValueType.json, "t": ValueType.boolean, "f": ValueType.boolean}
    if text.startswith('"'):
        return ValueType.text, str(value)
    return types.get(text[0], ValueType.number), text
