"""Operations on whole layers, whose rows keep their shared borders."""

from collections.abc import Iterable
from typing import Any, Literal, TypeAlias

from . import _native
from ._boolean import boolean_options
from ._elementwise import Geometries, transform
from ._layer import Layer, LayerLike, wrap_layer
from ._options import Progress, call, choice, text
from ._signatures import GeometriesLike, gives_geometries

OverlayKind: TypeAlias = Literal["intersection", "union", "difference", "symmetric_difference", "identity"]
Names: TypeAlias = str | Iterable[str] | None


def _names(value: Names, option: str) -> list[str]:
    if value is None:
        return []
    names = [value] if isinstance(value, str) or not isinstance(value, Iterable) else value
    return [text(name, f"a name in {option}") for name in names]


def overlay(
    a: LayerLike,
    b: LayerLike,
    how: OverlayKind = "intersection",
    *,
    grid_size: float | None = None,
    min_area: float = 0.0,
    keep_touches: bool = False,
    threads: int | None = None,
    progress: Progress | None = None,
) -> Layer:
    """Cuts two layers by each other. Rows may be points, lines or polygons, valid or not, and may overlap.

    1. Each piece is valid as doubles and not empty, and neighbouring pieces have identical vertices.
    2. A piece has the attributes of its rows, and their own Z and M. The attributes `row_a` and `row_b` name the rows,
       or are None. Ids become `id_a` and `id_b`. A name that both layers have, or one of these four, gets the suffix
       `_a` or `_b` until it is free. A difference has nothing of `b`.
    3. A point or a line on an area's boundary counts as inside it.

    Args:
        how: Which pieces to keep. An intersection is what each row of `a` has in common with each row of `b`, and a
            difference is the rest of each row of `a`. An identity is both. A symmetric difference is the rest of each
            row of either layer, and a union is that and the intersection.
        grid_size: Snap-round all pieces together to multiples of this.
        min_area: Leave out each polygon that is smaller.
        keep_touches: Keep the lines and points where an area only touches an area or a line.

    Raises:
        InvalidInput: If the layers name different CRSs, or an option is out of range.
    """
    kind = choice(_native.OverlayKind, how, "how")
    options = boolean_options(grid_size, min_area)
    return wrap_layer(
        _native.overlay(call(threads, progress), Layer(a)._handle, Layer(b)._handle, kind, options, bool(keep_touches))
    )


def clip(
    layer: LayerLike,
    mask: LayerLike,
    *,
    grid_size: float | None = None,
    min_area: float = 0.0,
    keep_touches: bool = False,
    row_attribute: str | None = None,
    threads: int | None = None,
    progress: Progress | None = None,
) -> Layer:
    """What each row has in common with the union of the mask's rows, in order and with its attributes and id.

    Rows outside the mask are left out. The guarantees and the other options are those of `overlay`.

    Args:
        row_attribute: A new attribute for the row that each piece is from.
    """
    options = boolean_options(grid_size, min_area)
    name = text(row_attribute, "row_attribute")
    layers = Layer(layer)._handle, Layer(mask)._handle
    return wrap_layer(_native.clip(call(threads, progress), *layers, options, bool(keep_touches), name))


def dissolve(
    layer: LayerLike,
    by: Names = None,
    *,
    sum: Names = None,
    first: Names = None,
    grid_size: float | None = None,
    min_area: float = 0.0,
    row_attribute: str | None = None,
    threads: int | None = None,
    progress: Progress | None = None,
) -> Layer:
    """Unites the rows of each group.

    1. There is one row for each group, in order of first appearance, with the guarantees of `union_all`. Numbers are
       compared by value, and rows without a value are a group too.
    2. Neighbouring groups have identical vertices along their border.
    3. Any other attribute, and the id, keeps its value where the rows of a group agree. Where they differ it is None,
       and a warning names it.

    Args:
        by: Rows that agree in these attributes are a group. With none, all rows are.
        sum: Attributes to add up over each group. Missing values are skipped.
        first: Attributes to take from each group's first row.
        grid_size: Snap-round all groups together to multiples of this.
        min_area: Leave out each polygon that is smaller.
        row_attribute: A new attribute that lists the rows of each group.

    Raises:
        InvalidInput: If an attribute is unknown or named twice, a value to add up is not a number, or an option is out
            of range.
    """
    names = _names(by, "by"), _names(sum, "sum"), _names(first, "first")
    options = boolean_options(grid_size, min_area)
    name = text(row_attribute, "row_attribute")
    return wrap_layer(_native.dissolve(call(threads, progress), Layer(layer)._handle, *names, options, name))


@gives_geometries
def simplify(
    geometry: GeometriesLike, tolerance: float, *, threads: int | None = None, progress: Progress | None = None
) -> Any:
    """Drops vertices, and keeps how all parts lie to each other. Many geometries are simplified together.

    1. Each dropped vertex is within `tolerance` of the segment that replaces it, exactly. No vertex moves.
    2. Borders that rows or parts share stay shared, with identical vertices.
    3. No crossing or contact appears or goes, no ring vanishes, and no part jumps over another. Points, the ends of
       lines and the places where paths meet all stay; a crossing becomes a vertex.
    4. The result is valid as doubles. Lines keep their direction and stay in one piece.
    5. Rows keep their order, attributes, Z and M.

    Raises:
        InvalidInput: Unless the tolerance is finite and not negative.
    """
    return transform(_native.simplify, Geometries(geometry), float(tolerance), threads=threads, progress=progress)


@gives_geometries
def snap_to_grid(
    geometry: GeometriesLike, grid_size: float, *, threads: int | None = None, progress: Progress | None = None
) -> Any:
    """Rounds to multiples of `grid_size`, by snap rounding. Many geometries are rounded together.

    1. Every vertex is on the grid, and no boundary moves by more than half a cell along either axis.
    2. Shared borders stay shared, with identical vertices, and areas that did not overlap still do not.
    3. The result is valid as doubles. An area that is left without width and a line that is left without length go, and
       a warning counts the rows that became empty.
    4. Rows keep their order, attributes, Z and M.

    Raises:
        InvalidInput: Unless the size is positive, finite, and coarser than the doubles at the largest coordinate.
    """
    return transform(_native.snap_to_grid, Geometries(geometry), float(grid_size), threads=threads, progress=progress)
