"""Exact predicates, correctly rounded constructions, and measures."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import _native
from ._arrays import Doubles
from ._elementwise import Geometries, Numbers, apply
from ._options import Progress
from ._signatures import GeometriesLike, gives_geometries, gives_numbers


def _of_points(
    operation: Callable[..., Any], width: int, points: list[ArrayLike], threads: int | None, progress: Progress | None
) -> Any:
    operands = [Numbers(value, name, width) for value, name in zip(points, "abcde", strict=False)]
    return apply(operation, operands, threads=threads, progress=progress)


def orientation(
    a: ArrayLike,
    b: ArrayLike,
    c: ArrayLike,
    d: ArrayLike | None = None,
    *,
    threads: int | None = None,
    progress: Progress | None = None,
) -> Any:
    """1 if a, b, c turn counter-clockwise, -1 if they turn clockwise, and 0 if they lie on one line.

    Of four points in space: 1 if a, b, c turn counter-clockwise as seen from the side away from d, -1 if they turn the
    other way, and 0 if all lie in one plane.

    The sign is that of exact arithmetic, for any finite doubles. Single points give an int; arrays of points broadcast,
    and give an array of int8.

    Raises:
        InvalidInput: If a coordinate is not finite.
    """
    if d is None:
        return _of_points(_native.orientation_2d, 2, [a, b, c], threads, progress)
    return _of_points(_native.orientation_3d, 3, [a, b, c, d], threads, progress)


def in_circle(
    a: ArrayLike,
    b: ArrayLike,
    c: ArrayLike,
    d: ArrayLike,
    *,
    threads: int | None = None,
    progress: Progress | None = None,
) -> Any:
    """For counter-clockwise a, b, c: 1 if d is inside their circle, -1 if it is outside, and 0 if it is on it.

    Swapping two arguments negates it. It is exact, and broadcasts, like `orientation`.
    """
    return _of_points(_native.in_circle, 2, [a, b, c, d], threads, progress)


def in_sphere(
    a: ArrayLike,
    b: ArrayLike,
    c: ArrayLike,
    d: ArrayLike,
    e: ArrayLike,
    *,
    threads: int | None = None,
    progress: Progress | None = None,
) -> Any:
    """For a, b, c, d of positive `orientation`: 1 if e is inside their sphere, -1 if it is outside, and 0 if on it.

    Swapping two arguments negates it. It is exact, and broadcasts, like `orientation`.
    """
    return _of_points(_native.in_sphere, 3, [a, b, c, d, e], threads, progress)


def circumcenter(
    a: ArrayLike,
    b: ArrayLike,
    c: ArrayLike,
    d: ArrayLike | None = None,
    *,
    threads: int | None = None,
    progress: Progress | None = None,
) -> Doubles | None:
    """The centre of the circle through three points, or of the sphere through four in space.

    Each coordinate is the double nearest to the exact one, so the order of the arguments does not matter. Single points
    on one line, or in one plane, give None. Arrays of points broadcast, and have NaN in such a row.

    Raises:
        InvalidInput: If a coordinate is not finite.
        LimitExceeded: If the centre lies beyond the largest double.
    """
    centers: Doubles
    if d is None:
        centers = _of_points(_native.circumcenter_2d, 2, [a, b, c], threads, progress)
    else:
        centers = _of_points(_native.circumcenter_3d, 3, [a, b, c, d], threads, progress)
    return None if centers.ndim == 1 and np.isnan(centers[0]) else centers


@gives_numbers
def area(geometry: GeometriesLike, *, threads: int | None = None, progress: Progress | None = None) -> Any:
    """The area of all polygons: what each shell encloses, less what its holes do. Element-wise, O(n).

    1. The result is the double nearest to the exact value, however far from the origin the polygon lies.
    2. Rings may run either way. Nothing is repaired: parts that overlap count twice, and where a ring crosses itself,
       loops that run opposite ways cancel.
    """
    return apply(_native.area, [Geometries(geometry)], threads=threads, progress=progress)


@gives_numbers
def length(geometry: GeometriesLike, *, threads: int | None = None, progress: Progress | None = None) -> Any:
    """The length of all lines and rings. Element-wise, O(n).

    The relative error is below 2**-50, unless edges are of subnormal length.
    """
    return apply(_native.length, [Geometries(geometry)], threads=threads, progress=progress)


@gives_geometries
def centroid(geometry: GeometriesLike, *, threads: int | None = None, progress: Progress | None = None) -> Any:
    """The centre of mass, as a point: of the area if there is any, else of the length, else of the points.

    1. For an area or for points, each coordinate is the double nearest to the exact one. For a length it is the nearest
       to the mean of the edges' middles weighted by their lengths, each of which is within 2**-51 of the truth.
    2. An empty geometry gives an empty point. The CRS is kept; Z and M are not.

    Element-wise, O(n).

    Raises:
        LimitExceeded: If the rings of an invalid polygon so nearly cancel that the centre is beyond every double.
    """
    return apply(_native.centroid, [Geometries(geometry)], threads=threads, progress=progress)
