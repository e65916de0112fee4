"""The faces that segments cut the plane into."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _native
from ._arrays import Doubles, Indices, as_doubles, contiguous, holds_numbers
from ._errors import InvalidInput
from ._layer import Layer, LayerLike, Result, wrap_layer
from ._options import Progress, call, natural


def _lines_of(value: LayerLike) -> _native.Layer:
    if not holds_numbers(value):
        return Layer(value)._handle
    array = as_doubles(value, "segments")
    if array.shape != (0,) and array.shape[1:] != (2, 2):
        raise InvalidInput(f"segments must have shape (n, 2, 2), not {array.shape}")
    rows = contiguous(array).reshape(-1, 4)
    if not (is_finite := np.isfinite(rows).all(axis=1)).all():
        first = int(is_finite.argmin())
        raise InvalidInput(f"segment {first} is not finite: {array[first].tolist()}", first)
    return _native.layer_of_segments(rows)


def _coordinates(point: ArrayLike) -> tuple[float, float]:
    array = as_doubles(point, "point")
    if array.shape != (2,):
        raise InvalidInput(f"point must have shape (2,), not {array.shape}")
    return float(array[0]), float(array[1])


def _number(value: int, name: str) -> int:
    return natural(value, name, bits=31)


def _require_no_source(source: _native.Layer | None) -> None:
    if source is not None:
        raise InvalidInput("only a result that indexes points has a source")


class WingedEdge(NamedTuple):
    """The record of the winged-edge structure (Baumgart 1975) for an edge e, as seen along half-edge 2e.

    The four wings are the edges after and before it on a walk round each of its faces, with that face on the left.
    """

    origin: int
    destination: int
    left_face: int
    right_face: int
    left_next: int
    left_previous: int
    right_next: int
    right_previous: int


@dataclass(frozen=True, slots=True)
class QuadEdge:
    """A directed edge of a subdivision or of its dual, with the moves of Guibas and Stolfi (1985). Each takes O(1).

    It is a half-edge; or with `is_dual`, the dual edge that crosses that from right to left. In the dual, faces and
    vertices change roles. A face with holes has one ring of dual edges for each of its boundaries.
    """

    subdivision: Subdivision
    half_edge: int
    is_dual: bool = False

    def _ask(self) -> tuple[int, bool]:
        return _number(self.half_edge, "half_edge"), bool(self.is_dual)

    @property
    def origin(self) -> int:
        """A vertex, or in the dual a face."""
        return self.subdivision._handle.quad_origin(*self._ask())

    @property
    def destination(self) -> int:
        """A vertex, or in the dual a face."""
        return self.sym.origin

    @property
    def left(self) -> int:
        """A face, or in the dual a vertex."""
        return self.inverse_rot.origin

    @property
    def right(self) -> int:
        """A face, or in the dual a vertex."""
        return self.rot.origin

    @property
    def rot(self) -> QuadEdge:
        """Turned counter-clockwise by a quarter, into or out of the dual."""
        return QuadEdge(self.subdivision, *self.subdivision._handle.rot(*self._ask()))

    @property
    def sym(self) -> QuadEdge:
        """Reversed."""
        return self.rot.rot

    @property
    def inverse_rot(self) -> QuadEdge:
        """Turned clockwise by a quarter."""
        return self.sym.rot

    @property
    def onext(self) -> QuadEdge:
        """The next edge counter-clockwise with the same origin."""
        return QuadEdge(self.subdivision, *self.subdivision._handle.onext(*self._ask()))

    @property
    def dnext(self) -> QuadEdge:
        """The next edge counter-clockwise with the same destination."""
        return self.sym.onext.sym

    @property
    def lnext(self) -> QuadEdge:
        """The next edge counter-clockwise with the same left."""
        return self.inverse_rot.onext.rot

    @property
    def rnext(self) -> QuadEdge:
        """The next edge counter-clockwise with the same right."""
        return self.rot.onext.inverse_rot

    @property
    def oprev(self) -> QuadEdge:
        """The inverse of `onext`."""
        return self.rot.onext.rot

    @property
    def dprev(self) -> QuadEdge:
        """The inverse of `dnext`."""
        return self.inverse_rot.onext.inverse_rot

    @property
    def lprev(self) -> QuadEdge:
        """The inverse of `lnext`."""
        return self.onext.sym

    @property
    def rprev(self) -> QuadEdge:
        """The inverse of `rnext`."""
        return self.sym.onext


class Subdivision(Result):
    """The vertices, straight edges and faces that segments cut the plane into, as a doubly connected edge list.

    1. Two edges meet at most at their ends, as doubles. Every end of a segment is a vertex, with its bits, and so is
       the double nearest to each crossing. Where rounding makes edges cross anew, they move by at most 16 ulps of the
       largest coordinate; only then may an end move too.
    2. Segments that overlap share edges, and each edge knows its sources. A point is a vertex, isolated unless it lies
       on a segment.
    3. Each face is on the left of its half-edges. Face 0 is unbounded; any other has one counter-clockwise outer
       boundary. A face has any number of holes and isolated vertices.
    4. An edit keeps the edges apart and the faces right, or else raises `InvalidInput` and changes nothing.

    Vertices, edges and faces are numbered from 0 without gaps: when an edit removes one, the last of its kind takes its
    number. Half-edges 2e and 2e + 1 are the two directions of edge e, so the twin of h is `h ^ 1`. The arrays are
    read-only copies, made in O(n) when first asked for after an edit. `to_layer` gives a valid polygon for each bounded
    face, whose attribute `face` is its number.

    O((n + k) log n) for n segments and k crossings. An edit takes time in the size of the faces that it touches.

    Args:
        segments: An (n, 2, 2) array; or geometries, for all their points, lines and rings. The CRS is kept; Z and M are
            not.
        grid_size: Snap-round the vertices to multiples of this.

    Raises:
        InvalidInput: If a coordinate is not finite or the grid size is not positive.
    """

    __slots__ = ("_arrays", "_handle")

    def __init__(
        self,
        segments: LayerLike = (),
        *,
        grid_size: float | None = None,
        threads: int | None = None,
        progress: Progress | None = None,
    ) -> None:
        size = None if grid_size is None else float(grid_size)
        self._handle = _native.subdivide(call(threads, progress), _lines_of(segments), size)
        self._arrays: dict[str, NDArray[Any]] = {}

    def _array(self, name: str, make: Callable[[], NDArray[Any]]) -> NDArray[Any]:
        if (array := self._arrays.get(name)) is None:
            array = self._arrays[name] = make()
            array.flags.writeable = False
        return array

    def _for_editing(self) -> _native.Subdivision:
        self._arrays.clear()
        return self._handle

    @property
    def vertex_count(self) -> int:
        """Isolated ones included."""
        return self._handle.counts()[0]

    @property
    def edge_count(self) -> int:
        """Half the number of half-edges."""
        return self._handle.counts()[1]

    @property
    def face_count(self) -> int:
        """The unbounded one included."""
        return self._handle.counts()[2]

    @property
    def points(self) -> Doubles:
        """One for each vertex. No two are equal."""
        return self._array("points", self._handle.points)

    @property
    def origin(self) -> Indices:
        """For each half-edge, the vertex that it leaves."""
        return self._array("origin", self._handle.origins)

    @property
    def next(self) -> Indices:
        """For each half-edge, the one after it round its face. At a loose end that is its twin."""
        return self._array("next", self._handle.next)

    @property
    def previous(self) -> Indices:
        """For each half-edge, the one before it round its face."""
        return self._array("previous", self._handle.previous)

    @property
    def face(self) -> Indices:
        """For each half-edge, the face on its left."""
        return self._array("face", self._handle.faces)

    @property
    def edges(self) -> Indices:
        """For each edge e, the origin and the destination of half-edge 2e."""
        return self.origin.reshape(-1, 2)

    @property
    def dual(self) -> Indices:
        """The dual graph, whose vertices are the faces: for each edge e, the faces left and right of half-edge 2e."""
        return self.face.reshape(-1, 2)

    def sources(self, edge: int) -> Indices:
        """The segments or rows that run along an edge, in ascending order; none for an inserted edge."""
        return self._handle.sources(_number(edge, "edge"))

    def fan(self, vertex: int) -> Indices:
        """The half-edges that leave a vertex, counter-clockwise."""
        return self._handle.fan(_number(vertex, "vertex"))

    def face_at(self, vertex: int) -> int:
        """A face that the vertex touches; for an isolated one, the face that it lies in."""
        return self._handle.face_at(_number(vertex, "vertex"))

    def cycle(self, half_edge: int) -> Indices:
        """The half-edges of one boundary in order, from the given one."""
        return self._handle.cycle(_number(half_edge, "half_edge"))

    def outer_boundary(self, face: int) -> int | None:
        """A half-edge of the face's outer boundary; None for face 0."""
        return self._handle.outer_boundary(face) if _number(face, "face") > 0 else None

    def holes(self, face: int) -> Indices:
        """A half-edge round each connected set of edges that lies inside the face, even one that encloses nothing."""
        return self._handle.holes(_number(face, "face"))

    def isolated_vertices(self, face: int) -> Indices:
        """The vertices without an edge that lie in the face."""
        return self._handle.isolated_vertices(_number(face, "face"))

    def winged_edge(self, edge: int) -> WingedEdge:
        """The ends, the faces and the four neighbours of an edge."""
        return WingedEdge(*self._handle.winged_edge(_number(edge, "edge")))

    def edges_to_layer(self) -> Layer:
        """A line for each edge e, along half-edge 2e, with the attributes `left` and `right` for its faces."""
        return wrap_layer(self._handle.edges_to_layer())

    def insert_vertex(self, point: ArrayLike, face: int | None = None) -> int:
        """Adds an isolated vertex strictly inside a face, and returns it. If none is named, that takes O(n)."""
        return self._for_editing().insert_vertex(*_coordinates(point), None if face is None else _number(face, "face"))

    def insert_edge(self, origin: int, destination: int) -> int:
        """Joins two vertices by an edge that meets nothing else, and returns its half-edge from the first.

        If that splits a face, the new face is on the left, or on the right if the left is the outside of a hole.
        """
        return self._for_editing().insert_edge(_number(origin, "origin"), _number(destination, "destination"))

    def split_edge(self, edge: int, point: ArrayLike) -> int:
        """Puts a new vertex into an edge, and returns it. The half-edge 2e ends there, and a new edge goes on.

        A point beside the edge, as a rounded one is, bends it. The edge must not sweep over anything.
        """
        return self._for_editing().split_edge(_number(edge, "edge"), *_coordinates(point))

    def join_edges(self, vertex: int) -> int:
        """Removes a vertex of degree two, and returns the one edge that replaces its two and has the sources of both.

        Straightening a bend must not sweep over anything.
        """
        return self._for_editing().join_edges(_number(vertex, "vertex"))

    def remove_edge(self, edge: int) -> int:
        """Removes an edge and keeps its ends. Returns the face that it leaves: of two that it joins, the lower."""
        return self._for_editing().remove_edge(_number(edge, "edge"))

    def remove_vertex(self, vertex: int) -> None:
        """Removes an isolated vertex."""
        self._for_editing().remove_vertex(_number(vertex, "vertex"))

    def _to_layer(self, native_call: _native.Call, source: _native.Layer | None) -> _native.Layer:
        _require_no_source(source)
        return self._handle.to_layer()

    def __repr__(self) -> str:
        return f"<Subdivision of {self.vertex_count} vertices, {self.edge_count} edges, {self.face_count} faces>"


@dataclass(frozen=True, slots=True)
class Polygonization(Result):
    """What `polygonize` gives. `to_layer` and `write` take its polygons.

    Attributes:
        polygons: One for each face.
        dangles: Lines with a loose end, and those that have one once these are gone.
        cut_edges: The other lines that have the same face on both sides, such as a bridge to an island.
    """

    polygons: Layer
    dangles: Layer
    cut_edges: Layer

    def _to_layer(self, native_call: _native.Call, source: _native.Layer | None) -> _native.Layer:
        _require_no_source(source)
        return self.polygons._handle


def polygonize(
    lines: LayerLike, *, grid_size: float | None = None, threads: int | None = None, progress: Progress | None = None
) -> Polygonization:
    """The faces that lines and rings enclose. They may cross, overlap and end anywhere; points are ignored.

    1. There is one polygon for each bounded face, even for one that is a hole in another. Each is valid as doubles, and
       neighbours have the same vertices.
    2. Every stretch of the input either bounds a polygon, or is one dangle or one cut edge. These end wherever lines
       meet, and have the direction, attributes and id of the first row that runs along them.
    3. Input vertices keep their bits, and a crossing is the double nearest to the exact one. Where rounding makes edges
       cross anew, they move by at most 16 ulps of the largest coordinate; only then may a vertex move too.
    4. Z and M are kept, and interpolated at new vertices. The CRS is kept.

    O((n + k) log n) for n vertices and k crossings.

    Args:
        lines: One geometry or many, all taken together; or an (n, 2, 2) array of segments.
        grid_size: Snap-round the lines to multiples of this, which closes narrower gaps.

    Raises:
        InvalidInput: If a coordinate is not finite or the grid size is not positive.
    """
    size = None if grid_size is None else float(grid_size)
    return Polygonization(*map(wrap_layer, _native.polygonize(call(threads, progress), _lines_of(lines), size)))
