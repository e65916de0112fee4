"""Booleans on points, lines, polygons and collections."""

from collections.abc import Iterable
from typing import Any, Literal, TypeAlias

from numpy.typing import ArrayLike

from . import _native
from ._arrays import as_points, holds_numbers
from ._elementwise import Geometries, apply, reduce
from ._options import Progress, choice
from ._signatures import GeometriesLike, pairs_give_geometries

FillRule: TypeAlias = Literal["even_odd", "nonzero", "positive", "negative"]


def boolean_options(grid_size: float | None, min_area: float = 0.0, areas_only: bool = False) -> _native.BooleanOptions:
    return _native.BooleanOptions(None if grid_size is None else float(grid_size), float(min_area), bool(areas_only))


@pairs_give_geometries
def intersection(
    a: GeometriesLike,
    b: GeometriesLike,
    *,
    grid_size: float | None = None,
    min_area: float = 0.0,
    areas_only: bool = False,
    threads: int | None = None,
    progress: Progress | None = None,
) -> Any:
    """The points in both.

    1. An operand is a closed set of points, valid or not. Each ring is filled by the non-zero rule, holes are taken
       from their own shell, and parts are united.
    2. The result is valid as doubles, and has the lines and points where operands only touch.
    3. Input vertices keep their bits, and a crossing is the double nearest to the exact one. Where rounding makes edges
       cross anew, a boundary moves by at most 16 ulps of the largest coordinate.
    4. Z and M are kept, and interpolated at new vertices. The CRS is kept.
    5. The result is the same bytes for any number of threads.

    O((n + k) log n) for n vertices and k crossings. Many geometries are taken element by element.

    Args:
        grid_size: Snap-round the result to multiples of this, which closes gaps and slivers that are narrower.
        min_area: Leave out each polygon of the result that is smaller.
        areas_only: Leave out lines and points.

    Raises:
        InvalidInput: If the operands name different CRSs, or an option is out of range.
    """
    options = boolean_options(grid_size, min_area, areas_only)
    return apply(_native.intersection, [Geometries(a), Geometries(b)], options, threads=threads, progress=progress)


@pairs_give_geometries
def union(
    a: GeometriesLike,
    b: GeometriesLike,
    *,
    grid_size: float | None = None,
    min_area: float = 0.0,
    areas_only: bool = False,
    threads: int | None = None,
    progress: Progress | None = None,
) -> Any:
    """The points in either. The guarantees and options are those of `intersection`."""
    options = boolean_options(grid_size, min_area, areas_only)
    return apply(_native.union, [Geometries(a), Geometries(b)], options, threads=threads, progress=progress)


@pairs_give_geometries
def difference(
    a: GeometriesLike,
    b: GeometriesLike,
    *,
    grid_size: float | None = None,
    min_area: float = 0.0,
    areas_only: bool = False,
    threads: int | None = None,
    progress: Progress | None = None,
) -> Any:
    """The points in `a` and not in `b`. The guarantees and options are those of `intersection`."""
    options = boolean_options(grid_size, min_area, areas_only)
    return apply(_native.difference, [Geometries(a), Geometries(b)], options, threads=threads, progress=progress)


@pairs_give_geometries
def symmetric_difference(
    a: GeometriesLike,
    b: GeometriesLike,
    *,
    grid_size: float | None = None,
    min_area: float = 0.0,
    areas_only: bool = False,
    threads: int | None = None,
    progress: Progress | None = None,
) -> Any:
    """The points in exactly one. The guarantees and options are those of `intersection`."""
    options = boolean_options(grid_size, min_area, areas_only)
    return apply(
        _native.symmetric_difference, [Geometries(a), Geometries(b)], options, threads=threads, progress=progress
    )


def union_all(
    geometries: GeometriesLike,
    *,
    grid_size: float | None = None,
    min_area: float = 0.0,
    areas_only: bool = False,
    threads: int | None = None,
    progress: Progress | None = None,
) -> Any:
    """The points in any of one or many geometries, as one geometry.

    Missing geometries are skipped. Neighbours are united first, on all threads, so edges deep inside the result cost
    little. The guarantees and options are those of `intersection`.
    """
    options = boolean_options(grid_size, min_area, areas_only)
    return reduce(_native.union_all, Geometries(geometries), options, threads=threads, progress=progress)


def polygon_from_rings(
    rings: GeometriesLike | Iterable[ArrayLike],
    *,
    fill_rule: FillRule = "even_odd",
    grid_size: float | None = None,
    threads: int | None = None,
    progress: Progress | None = None,
) -> Any:
    """The valid area that rings fill together, however they nest, touch or cross. An open ring is closed.

    Args:
        rings: A list of (n, 2) arrays. Or geometries, element by element, whose rings and lines are used.
        fill_rule: Which winding numbers are inside. A counter-clockwise ring adds 1 to what it encloses.
        grid_size: Snap-round the result to multiples of this.
    """
    if isinstance(rings, list | tuple) and all(holds_numbers(ring) for ring in rings):
        rings = {"type": "MultiLineString", "coordinates": [as_points(ring).tolist() for ring in rings]}
    rule = choice(_native.FillRule, fill_rule, "fill_rule")
    options = boolean_options(grid_size)
    return apply(_native.polygon_from_rings, [Geometries(rings)], rule, options, threads=threads, progress=progress)
