"""How two geometries lie to each other."""

from typing import Any

from . import _native
from ._elementwise import Geometries, apply
from ._options import Progress
from ._signatures import GeometriesLike, pairs_give_flags, pairs_give_numbers, pairs_give_text


@pairs_give_text
def relate(
    a: GeometriesLike, b: GeometriesLike, *, threads: int | None = None, progress: Progress | None = None
) -> Any:
    """The DE-9IM matrix: the dimension of what the interior, boundary and exterior of `a` share with those of `b`.

    Each of the nine characters is 0, 1, 2, or F for nothing. Here and in the named predicates, such as `intersects`:

    1. The answer is exact: no crossing is rounded.
    2. An operand is the union of its parts, and an invalid one has the meaning that `make_valid` gives it.
    3. The boundary of lines is where an odd number of them end. A point has none.

    O((n + k) log n) for n vertices and k crossings. Many geometries are taken element by element. A missing one gives
    None here, and False in every predicate.

    Raises:
        InvalidInput: If the operands name different CRSs.
    """
    return apply(_native.relate, [Geometries(a), Geometries(b)], threads=threads, progress=progress)


@pairs_give_flags
def intersects(
    a: GeometriesLike, b: GeometriesLike, *, threads: int | None = None, progress: Progress | None = None
) -> Any:
    """Whether they share a point. Exact and element-wise, like `relate`."""
    return apply(_native.intersects, [Geometries(a), Geometries(b)], threads=threads, progress=progress)


@pairs_give_flags
def disjoint(
    a: GeometriesLike, b: GeometriesLike, *, threads: int | None = None, progress: Progress | None = None
) -> Any:
    """Whether they share no point. Exact and element-wise, like `relate`."""
    return apply(_native.disjoint, [Geometries(a), Geometries(b)], threads=threads, progress=progress)


@pairs_give_flags
def covers(
    a: GeometriesLike, b: GeometriesLike, *, threads: int | None = None, progress: Progress | None = None
) -> Any:
    """Whether `b` has points, and all of them are in `a`. Exact and element-wise, like `relate`."""
    return apply(_native.covers, [Geometries(a), Geometries(b)], threads=threads, progress=progress)


@pairs_give_flags
def covered_by(
    a: GeometriesLike, b: GeometriesLike, *, threads: int | None = None, progress: Progress | None = None
) -> Any:
    """Whether `b` covers `a`. Exact and element-wise, like `relate`."""
    return apply(_native.covered_by, [Geometries(a), Geometries(b)], threads=threads, progress=progress)


@pairs_give_flags
def contains(
    a: GeometriesLike, b: GeometriesLike, *, threads: int | None = None, progress: Progress | None = None
) -> Any:
    """Whether `a` covers `b`, and their interiors meet. Exact and element-wise, like `relate`."""
    return apply(_native.contains, [Geometries(a), Geometries(b)], threads=threads, progress=progress)


@pairs_give_flags
def within(
    a: GeometriesLike, b: GeometriesLike, *, threads: int | None = None, progress: Progress | None = None
) -> Any:
    """Whether `b` contains `a`. Exact and element-wise, like `relate`."""
    return apply(_native.within, [Geometries(a), Geometries(b)], threads=threads, progress=progress)


@pairs_give_flags
def touches(
    a: GeometriesLike, b: GeometriesLike, *, threads: int | None = None, progress: Progress | None = None
) -> Any:
    """Whether they share a point, but their interiors do not. Exact and element-wise, like `relate`."""
    return apply(_native.touches, [Geometries(a), Geometries(b)], threads=threads, progress=progress)


@pairs_give_flags
def crosses(
    a: GeometriesLike, b: GeometriesLike, *, threads: int | None = None, progress: Progress | None = None
) -> Any:
    """Whether two lines' interiors meet in points only, or the one of lower dimension runs into and out of the other.

    Exact and element-wise, like `relate`.
    """
    return apply(_native.crosses, [Geometries(a), Geometries(b)], threads=threads, progress=progress)


@pairs_give_flags
def overlaps(
    a: GeometriesLike, b: GeometriesLike, *, threads: int | None = None, progress: Progress | None = None
) -> Any:
    """Whether both have the dimension of what their interiors share, and each reaches outside the other.

    Exact and element-wise, like `relate`.
    """
    return apply(_native.overlaps, [Geometries(a), Geometries(b)], threads=threads, progress=progress)


@pairs_give_flags
def equals(
    a: GeometriesLike, b: GeometriesLike, *, threads: int | None = None, progress: Progress | None = None
) -> Any:
    """Whether they have the same points, however they are written. Exact and element-wise, like `relate`."""
    return apply(_native.equals, [Geometries(a), Geometries(b)], threads=threads, progress=progress)


@pairs_give_numbers
def distance(
    a: GeometriesLike, b: GeometriesLike, *, threads: int | None = None, progress: Progress | None = None
) -> Any:
    """The least distance from a point of `a` to a point of `b`; NaN if either has none. Element-wise.

    1. It is 0 if and only if they intersect.
    2. Otherwise its relative error is below 2**-44, unless it is subnormal. Nothing overflows on the way.
    3. An invalid polygon has the meaning that `make_valid` gives it, and may be measured after that repair.

    It searches a tree of boxes: O(n log n), unless the boxes of many segments are nearer than the answer.
    """
    return apply(_native.distance, [Geometries(a), Geometries(b)], threads=threads, progress=progress)
