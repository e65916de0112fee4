"""Checks of the options that many calls share."""

import enum
import operator
from collections.abc import Callable
from typing import TypeAlias, TypeVar

from . import _native
from ._errors import InvalidInput

Progress: TypeAlias = Callable[[str, float], object]
"""Hears the name of the current stage and how much of it is done, from 0 to 1."""

Choice = TypeVar("Choice", bound=enum.Enum)


def natural(value: int, name: str, bits: int = 64) -> int:
    try:
        number = operator.index(value)
    except TypeError:
        raise TypeError(f"{name} must be an integer, not {type(value).__name__}") from None
    if not 0 <= number < 2**bits:
        raise InvalidInput(f"{name} must be from 0 to 2**{bits} - 1, not {number}")
    return number


def text(value: str | None, name: str) -> str:
    """Native code takes an empty string for an option that was left out."""
    if value is not None and not isinstance(value, str):
        raise TypeError(f"{name} must be a str, not {type(value).__name__}")
    return value or ""


def choice(choices: type[Choice], value: str, name: str) -> Choice:
    if value not in choices.__members__:
        raise InvalidInput(f"{name} must be one of {', '.join(choices.__members__)}, not {value!r}")
    return choices[value]


def call(threads: int | None = None, progress: Progress | None = None) -> _native.Call:
    if progress is not None and not callable(progress):
        raise TypeError(f"progress must be a function of (stage, done), not {type(progress).__name__}")
    return _native.Call(0 if threads is None else natural(threads, "threads", bits=32), progress)
