"""Convex hulls."""

from typing import Any, TypedDict, Unpack, overload

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._arrays import Doubles, Indices, as_points, holds_numbers
from ._elementwise import Geometries, apply
from ._geometry import Geometry
from ._layer import Layer, LayerLike, Result
from ._options import Progress, call


class ConvexHull(Result):
    """The convex hull of points in the plane, from `convex_hull`. Indices refer to the input; arrays are read-only."""

    __slots__ = ("_handle",)

    def __init__(self, handle: _native.ConvexHull) -> None:
        self._handle = handle

    @property
    def vertices(self) -> Indices:
        """Counter-clockwise from the least point, by x and then y. If all lie on one line, in order along it."""
        return self._handle.vertices

    @property
    def coordinates(self) -> Doubles:
        """The point of each of the `vertices`."""
        return self._handle.coordinates

    @property
    def facets(self) -> Indices:
        """The edges, of shape (k, 2): each vertex with the next, and in dimension 2 the last with the first."""
        return self._handle.facets

    @property
    def dimension(self) -> int:
        """2 for a polygon; 1 if the points lie on one line; 0 if they are all equal; -1 if there are none."""
        return self._handle.dimension

    def _to_layer(self, native_call: _native.Call, source: _native.Layer | None) -> _native.Layer:
        return self._handle.to_layer(source)

    def __repr__(self) -> str:
        return f"<ConvexHull of {len(self.vertices)} vertices, dimension {self.dimension}>"


class _HullOptions(TypedDict, total=False):
    keep_collinear: bool
    threads: int | None
    progress: Progress | None


@overload
def convex_hull(points: Geometry | str | bytes, **options: Unpack[_HullOptions]) -> Geometry: ...
@overload
def convex_hull(points: Layer, **options: Unpack[_HullOptions]) -> Layer: ...
@overload
def convex_hull(
    points: NDArray[np.number[Any]] | list[tuple[float, float]] | list[list[float]], **options: Unpack[_HullOptions]
) -> ConvexHull: ...
@overload
def convex_hull(points: LayerLike | None, **options: Unpack[_HullOptions]) -> Any: ...
def convex_hull(
    points: object, *, keep_collinear: bool = False, threads: int | None = None, progress: Progress | None = None
) -> Any:
    """The smallest convex set that holds the points.

    1. Every decision is exact: each vertex is a strict corner, and no point lies outside.
    2. With `keep_collinear`, every distinct point on the boundary is a vertex.
    3. Of equal points, the first is used.
    4. The result is the same bytes for any number of threads.

    O(n log n) at worst.

    Args:
        points: An (n, 2) array, which gives a `ConvexHull`. Or geometries, which give geometries element by element:
            a polygon, a line or a point, with their Z, M and CRS. For one hull of a whole layer, pass its `points`.
        keep_collinear: List every point on the boundary, not only the corners.

    Raises:
        InvalidInput: If a coordinate is not finite.
    """
    keep_collinear = bool(keep_collinear)
    if holds_numbers(points):
        return ConvexHull(_native.convex_hull_of_points(call(threads, progress), as_points(points), keep_collinear))
    return apply(_native.convex_hull, [Geometries(points)], keep_collinear, threads=threads, progress=progress)
