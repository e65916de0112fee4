"""Triangulations."""

from . import _native
from ._arrays import Doubles, Indices
from ._layer import LayerLike, Result, points_of
from ._options import Progress, call


class Triangulation(Result):
    """Triangles on a set of points, from `delaunay`.

    Every index refers to `points`, except those in `neighbors`. The arrays are read-only.
    """

    __slots__ = ("_edges", "_handle", "_source")

    def __init__(self, handle: _native.Triangulation, source: _native.Layer | None) -> None:
        self._handle = handle
        self._source = source
        self._edges: Indices | None = None

    @property
    def points(self) -> Doubles:
        """The input, in order and bit for bit."""
        return self._handle.points

    @property
    def triangles(self) -> Indices:
        """The corners of each triangle, counter-clockwise. No triangle is flat."""
        return self._handle.triangles

    @property
    def neighbors(self) -> Indices:
        """`neighbors[t, k]` is the triangle across the side opposite corner k of triangle t, or -1."""
        return self._handle.neighbors

    @property
    def representative(self) -> Indices:
        """For each point, the vertex that stands for it: the first point equal to it. Only those appear elsewhere."""
        return self._handle.representative

    @property
    def hull(self) -> Indices:
        """Every vertex on the convex hull, counter-clockwise from the least; if all lie on one line, along it."""
        return self._handle.hull

    @property
    def dimension(self) -> int:
        """2 if there are triangles; 1 if the points lie on one line; 0 if they are all equal; -1 if there are none."""
        return self._handle.dimension

    @property
    def edges(self) -> Indices:
        """Each edge once, with its lower index first. Points on one line are joined to their neighbours along it.

        O(n) when it is first asked for.
        """
        if self._edges is None:
            self._edges = self._handle.edges(call())
            self._edges.flags.writeable = False
        return self._edges

    def _to_layer(self, native_call: _native.Call, source: _native.Layer | None) -> _native.Layer:
        return self._handle.to_layer(native_call, self._source if source is None else source)

    def __repr__(self) -> str:
        return f"<Triangulation of {len(self.points)} points, {len(self.triangles)} triangles>"


def delaunay(points: LayerLike, *, threads: int | None = None, progress: Progress | None = None) -> Triangulation:
    """The Delaunay triangulation: no point lies inside the circle of any triangle.

    1. The triangles tile the convex hull, and every distinct point is a vertex, however close to another.
    2. Every decision is exact. Of four points on one circle, the greatest by x and then y counts as just outside it, so
       the set of triangles does not depend on the order of the input.
    3. The result is the same bytes for any number of threads.
    4. Equal points share a vertex. Points on one line give no triangle, and `dimension` says so.

    O(n log n) expected, and about 70 bytes a point, result included.

    Args:
        points: An (n, 2) array, or geometries for all their vertices. `to_layer` and `write` then keep their Z, M and
            CRS.

    Raises:
        InvalidInput: If a coordinate is not finite.
        LimitExceeded: Past 715,827,882 points.
    """
    native_call = call(threads, progress)
    coordinates, source = points_of(native_call, points)
    return Triangulation(_native.delaunay(native_call, coordinates), source)
