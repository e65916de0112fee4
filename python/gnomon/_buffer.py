"""Buffers, Minkowski sums and the intersection of convex shapes."""

from typing import Any, Literal, TypeAlias

from numpy.typing import ArrayLike

from . import _native
from ._elementwise import Geometries, Numbers, apply
from ._options import Progress, choice
from ._signatures import GeometriesLike, pairs_give_geometries

JoinStyle: TypeAlias = Literal["round", "mitre", "bevel"]
CapStyle: TypeAlias = Literal["round", "flat", "square"]


def buffer(
    geometry: GeometriesLike,
    distance: ArrayLike,
    *,
    tolerance: float | None = None,
    join: JoinStyle = "round",
    cap: CapStyle = "round",
    mitre_limit: float = 5.0,
    threads: int | None = None,
    progress: Progress | None = None,
) -> Any:
    """The points within `distance` of a geometry; for a negative distance, the points that deep inside its polygons.

    1. With round joins and caps, the outline is never nearer to the geometry than `abs(distance)`, nor farther than
       `abs(distance) + tolerance`. So a buffer holds the true one, and a shrunken polygon lies in the true one.
    2. With other styles, what is added or taken away is a rectangle along each edge, with the joins and the caps.
    3. The result is a polygon or a multi-polygon that is valid as doubles, and an empty polygon if nothing is left.
    4. The geometry need not be valid: it means what it does to the Booleans. Distance 0 gives its valid polygons.
    5. The CRS is kept, and Z and M are not. The result is the same bytes for any number of threads.

    O((n + k) log n) for n vertices, those of arcs included, and k crossings of the offset curves. Many geometries and
    many distances are taken element by element.

    Args:
        tolerance: How far the outline may lie from the true one. Default: a thousandth of the distance.
        join: What fills the gap on the outer side of a corner.
        cap: How a line ends, and what a point becomes. A closed line has no ends.
        mitre_limit: A mitre is cut off square at this many times the distance from its corner. At least 1.

    Raises:
        InvalidInput: If a distance is not finite or an option is out of range.
        LimitExceeded: If the tolerance asks for over 2**20 sides to a circle or 2**26 vertices in all, or if the
            outline lies beyond the largest double.
    """
    options = _native.BufferOptions(
        None if tolerance is None else float(tolerance),
        choice(_native.JoinStyle, join, "join"),
        choice(_native.CapStyle, cap, "cap"),
        float(mitre_limit),
    )
    operands = [Geometries(geometry), Numbers(distance, "distance")]
    return apply(_native.buffer, operands, options, threads=threads, progress=progress)


@pairs_give_geometries
def minkowski_sum(
    a: GeometriesLike, b: GeometriesLike, *, threads: int | None = None, progress: Progress | None = None
) -> Any:
    """All points p + q for p in `a` and q in `b`: what `b` sweeps as its origin moves over `a`.

    1. Holes are kept where the other operand fits into them with room to spare. Sums of points and of parallel lines
       are points and lines.
    2. The operands need not be valid, and the result is valid as doubles. The CRS is kept, and Z and M are not.

    O(n + m) for two strictly convex polygons. Otherwise O((s + k) log s), where the `convolution` has s = O(nm) edges
    and k crossings.

    Raises:
        InvalidInput: If the operands name different CRSs.
        LimitExceeded: If the sum of two vertices lies beyond the largest double.
    """
    return apply(_native.minkowski_sum, [Geometries(a), Geometries(b)], threads=threads, progress=progress)


@pairs_give_geometries
def minkowski_difference(
    a: GeometriesLike, b: GeometriesLike, *, threads: int | None = None, progress: Progress | None = None
) -> Any:
    """The erosion of `a` by `b`: all points p for which p + `b` lies in `a`. It is not the sum with `b` turned about.

    The result is the area of that set, valid as doubles: places where `b` fits with no room to spare are left out.

    Raises:
        InvalidInput: If `b` is empty, as it then fits everywhere, or if the operands name different CRSs.
    """
    return apply(_native.minkowski_difference, [Geometries(a), Geometries(b)], threads=threads, progress=progress)


@pairs_give_geometries
def convolution(
    a: GeometriesLike, b: GeometriesLike, *, threads: int | None = None, progress: Progress | None = None
) -> Any:
    """The closed curves that the edges of both operands make when they are merged by direction, as a multi-line.

    1. Every vertex turns counter-clockwise, so a reflex one adds a loop. A line is followed there and back.
    2. Filled by the positive rule, the curves are the area of `minkowski_sum`.

    O(n + m + s) for s edges in the result, once the operands are valid (Guibas, Ramshaw and Stolfi 1983).
    """
    return apply(_native.convolution, [Geometries(a), Geometries(b)], threads=threads, progress=progress)


@pairs_give_geometries
def convex_intersection(
    a: GeometriesLike, b: GeometriesLike, *, threads: int | None = None, progress: Progress | None = None
) -> Any:
    """The points in both of two convex shapes, each a polygon, a straight line or a point, in O(n + m).

    1. Which vertices and crossings are in both is decided exactly. Vertices keep their bits, and a crossing is the
       double nearest to the exact one.
    2. The result is the convex hull of those, so it is convex and valid as doubles: a polygon, a line or a point.
    3. A ring may run either way and have repeated and collinear vertices. One without area is nothing.
    4. The CRS is kept, and Z and M are not.

    Raises:
        InvalidInput: If an operand is not convex, naming the vertex; or if they name different CRSs.
    """
    return apply(_native.convex_intersection, [Geometries(a), Geometries(b)], threads=threads, progress=progress)
