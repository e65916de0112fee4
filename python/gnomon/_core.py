"""Bounds, spatial orders, sample points and the number of threads."""

from typing import Literal

from . import _native
from ._arrays import Doubles, Indices, as_points, holds_numbers
from ._elementwise import Geometries, apply
from ._layer import LayerLike, points_of
from ._options import Progress, call, choice, natural


def set_threads(count: int) -> None:
    """Sets the number of threads that calls use by default. 0, the initial value, means one for each core.

    Results are the same bytes for any number. Small inputs stay on the calling thread.
    """
    _native.set_threads(natural(count, "count", bits=32))


def threads() -> int:
    """The number of threads that calls use by default."""
    return _native.threads()


def bounds(geometry: LayerLike | None, *, threads: int | None = None, progress: Progress | None = None) -> Doubles:
    """The smallest box that holds every vertex, as [xmin, ymin, xmax, ymax]; all NaN if there is none. Exact, O(n).

    An (n, 2) array of points has one box. Many geometries have one each, so that of a whole layer is
    `bounds(layer.points)`.

    Raises:
        InvalidInput: If a coordinate is not finite.
    """
    if holds_numbers(geometry):
        return _native.bounds_of_points(call(threads, progress), as_points(geometry))
    boxes: Doubles = apply(_native.bounds, [Geometries(geometry)], threads=threads, progress=progress)
    return boxes


def hilbert_order(points: LayerLike, *, threads: int | None = None, progress: Progress | None = None) -> Indices:
    """The indices of the points along a Hilbert curve, so that neighbours in the order are near in the plane.

    1. The result is a permutation. The sequence of points does not depend on the input's order, and equal points keep
       theirs.
    2. The curve starts at the lower left and ends at the lower right. On a square grid whose side is a power of two,
       each step goes to an adjacent point.
    3. A crowded cell of the curve gets a curve of its own, so clusters and far outliers keep their locality.

    O(n) for evenly spread points; at worst O(n log s) for a spread s (diameter over least distance).

    Args:
        points: An (n, 2) array, or geometries for their vertices.

    Raises:
        InvalidInput: If a coordinate is not finite.
    """
    native_call = call(threads, progress)
    return _native.hilbert_order(native_call, points_of(native_call, points)[0])


def brio_order(
    points: LayerLike, *, seed: int = 0, threads: int | None = None, progress: Progress | None = None
) -> Indices:
    """A biased randomised insertion order (Amenta, Choi and Rote 2003, along a curve as in Buchin 2005).

    1. The result is a permutation, made of rounds. A point is in the last round with probability 1/2, else in the one
       before with probability 1/2, and so on, until a handful remain.
    2. Each round follows `hilbert_order`, alternately forwards and backwards; the last runs forwards.

    Its input, time and errors are those of `hilbert_order`.
    """
    native_call = call(threads, progress)
    return _native.brio_order(native_call, points_of(native_call, points)[0], natural(seed, "seed"))


def generate(
    count: int,
    distribution: Literal["square", "disc", "circle", "grid", "clusters"] = "square",
    *,
    seed: int = 0,
    threads: int | None = None,
    progress: Progress | None = None,
) -> Doubles:
    """A (count, 2) array of points to try things on. The same arguments give the same bits on every platform. O(n).

    Args:
        count: How many.
        distribution: "square" is uniform in the unit square, "disc" in the disc of radius 1 about the origin, and
            "circle" on that disc's circle. "grid" has the integer points of a square, row by row. "clusters" are tight
            and bell-shaped, about places in the unit square.

    Raises:
        LimitExceeded: Past 2**31 - 1 points.
    """
    kind = choice(_native.Distribution, distribution, "distribution")
    return _native.generate(call(threads, progress), natural(count, "count"), kind, natural(seed, "seed"))
