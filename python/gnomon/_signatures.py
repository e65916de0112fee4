"""Tells type checkers what an element-wise operation returns for each kind of argument.

The decorators change nothing at run time. They spare each operation a list of overloads.
"""

from collections.abc import Callable, Iterable
from typing import Any, Concatenate, ParamSpec, Protocol, TypeAlias, TypeVar, cast, overload

import numpy as np
from numpy.typing import NDArray

from ._arrays import Doubles
from ._geometry import Geometry
from ._layer import Layer
from ._spelling import GeometryLike

P = ParamSpec("P")

GeometriesLike: TypeAlias = GeometryLike | Layer | Iterable[GeometryLike | None] | None
Value = TypeVar("Value", covariant=True)
_Plain: TypeAlias = Geometry | str | bytes


class GivesNumbers(Protocol[P]):
    @overload
    def __call__(self, geometry: _Plain, *args: P.args, **kwargs: P.kwargs) -> float: ...
    @overload
    def __call__(
        self, geometry: Layer | list[Any] | NDArray[np.object_], *args: P.args, **kwargs: P.kwargs
    ) -> Doubles: ...
    @overload
    def __call__(self, geometry: GeometriesLike, *args: P.args, **kwargs: P.kwargs) -> Any: ...


class GivesFlags(Protocol[P]):
    @overload
    def __call__(self, geometry: _Plain, *args: P.args, **kwargs: P.kwargs) -> bool: ...
    @overload
    def __call__(self, geometry: GeometriesLike, *args: P.args, **kwargs: P.kwargs) -> Any: ...


class GivesGeometries(Protocol[P]):
    @overload
    def __call__(self, geometry: _Plain, *args: P.args, **kwargs: P.kwargs) -> Geometry: ...
    @overload
    def __call__(self, geometry: Layer, *args: P.args, **kwargs: P.kwargs) -> Layer: ...
    @overload
    def __call__(self, geometry: list[Any], *args: P.args, **kwargs: P.kwargs) -> list[Any]: ...
    @overload
    def __call__(self, geometry: GeometriesLike, *args: P.args, **kwargs: P.kwargs) -> Any: ...


class PairsGive(Protocol[P, Value]):
    @overload
    def __call__(self, a: _Plain, b: _Plain, *args: P.args, **kwargs: P.kwargs) -> Value: ...
    @overload
    def __call__(self, a: GeometriesLike, b: GeometriesLike, *args: P.args, **kwargs: P.kwargs) -> Any: ...


def gives_numbers(operation: Callable[Concatenate[GeometriesLike, P], Any]) -> GivesNumbers[P]:
    return cast("GivesNumbers[P]", operation)


def gives_flags(operation: Callable[Concatenate[GeometriesLike, P], Any]) -> GivesFlags[P]:
    return cast("GivesFlags[P]", operation)


def gives_geometries(operation: Callable[Concatenate[GeometriesLike, P], Any]) -> GivesGeometries[P]:
    return cast("GivesGeometries[P]", operation)


def pairs_give_geometries(
    operation: Callable[Concatenate[GeometriesLike, GeometriesLike, P], Any],
) -> PairsGive[P, Geometry]:
    return cast("PairsGive[P, Geometry]", operation)


def pairs_give_flags(operation: Callable[Concatenate[GeometriesLike, GeometriesLike, P], Any]) -> PairsGive[P, bool]:
    return cast("PairsGive[P, bool]", operation)


def pairs_give_numbers(operation: Callable[Concatenate[GeometriesLike, GeometriesLike, P], Any]) -> PairsGive[P, float]:
    return cast("PairsGive[P, float]", operation)


def pairs_give_text(operation: Callable[Concatenate[GeometriesLike, GeometriesLike, P], Any]) -> PairsGive[P, str]:
    return cast("PairsGive[P, str]", operation)
