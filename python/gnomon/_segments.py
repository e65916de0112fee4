"""Intersections of segments, circles and intervals."""

from typing import Any, Literal, NamedTuple, TypedDict, Unpack, overload

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _native
from ._arrays import Doubles, Indices, as_doubles, as_points, contiguous, holds_numbers
from ._errors import InvalidInput
from ._geometry import Geometry
from ._layer import Layer, LayerLike, Result, to_layer, wrap_layer
from ._options import Progress, call, choice, natural

_Method = Literal["boxes", "sweep", "trapezoidal"]
_KINDS = np.array(["none", "crossing", "touch", "overlap"])


class Meeting(NamedTuple):
    """How two segments or two circles meet, and their shared points as an array of shape (0, 2), (1, 2) or (2, 2)."""

    kind: str
    points: Doubles


class SegmentIntersections(Result):
    """Pairs of segments that meet, from `segment_intersections` or `red_blue_intersections`. Arrays are read-only."""

    __slots__ = ("_handle", "_kinds")

    def __init__(self, handle: _native.SegmentIntersections) -> None:
        self._handle = handle
        self._kinds: NDArray[np.str_] | None = None

    @property
    def pairs(self) -> Indices:
        """Positions in the input, of shape (k, 2); sorted, and each pair once."""
        return self._handle.pairs

    @property
    def points(self) -> Doubles:
        """For each pair, its least shared point, by x and then y."""
        return self._handle.points

    @property
    def kinds(self) -> NDArray[np.str_]:
        """For each pair, "crossing", "touch" or "overlap", as in `intersect_segments`."""
        if self._kinds is None:
            self._kinds = _KINDS[self._handle.kinds]
            self._kinds.flags.writeable = False
        return self._kinds

    @property
    def overlaps(self) -> Doubles:
        """For each pair whose kind is "overlap", in order, the whole shared stretch. The shape is (m, 2, 2)."""
        return self._handle.overlaps.reshape(-1, 2, 2)

    def _to_layer(self, native_call: _native.Call, source: _native.Layer | None) -> _native.Layer:
        if source is not None:
            raise InvalidInput("intersections have no source; pass the layer itself to segment_intersections")
        return self._handle.to_layer(native_call)

    def __repr__(self) -> str:
        return f"<SegmentIntersections of {len(self.pairs)} pairs>"


def _as_segments(value: object, name: str) -> Doubles:
    """One segment in each row of four."""
    array = as_doubles(value, name)
    if array.shape != (0,) and array.shape[1:] != (2, 2):
        raise InvalidInput(f"{name} must have shape (n, 2, 2), not {array.shape}")
    return contiguous(array).reshape(-1, 4)


def _numbers(value: ArrayLike, name: str, shape: tuple[int, ...]) -> list[float]:
    array = as_doubles(value, name)
    if array.shape != shape:
        raise InvalidInput(f"{name} must have shape {shape}, not {array.shape}")
    return [float(number) for number in array.flat]


def intersect_segments(a: ArrayLike, b: ArrayLike) -> Meeting:
    """What two closed segments share. Each is its two ends; one without length is a point, which can only touch.

    1. The kind is exact: "none"; "crossing" for one point strictly inside both; "touch" for one point that is an end
       of either; "overlap" for a stretch, whose two ends are the points, the least by x and then y first.
    2. A crossing is the exact point, correctly rounded. A touch and the ends of an overlap are ends of the input.
    3. Swapping the segments, or the ends of one, gives an equal result.

    Raises:
        InvalidInput: If a coordinate is not finite.
    """
    return Meeting(*_native.intersect_segments(_numbers(a, "a", (2, 2)), _numbers(b, "b", (2, 2))))


def intersect_circles(center_a: ArrayLike, radius_a: float, center_b: ArrayLike, radius_b: float) -> Meeting:
    """Where two circles meet, as curves.

    1. The kind is exact: "apart", "outer_touch", "crossing", "inner_touch", "nested" or "equal".
    2. A touch is the exact point, correctly rounded.
    3. A crossing has two points, first the one on the left of the way from a's centre to b's. A coordinate is off by at
       most 4 ulps of itself or of the smaller radius, whichever is larger, however nearly the circles touch.

    Raises:
        InvalidInput: If a number is not finite or a radius is negative.
        LimitExceeded: If a shared point lies beyond the largest double.
    """
    a = _numbers(center_a, "center_a", (2,)) + _numbers(radius_a, "radius_a", ())
    b = _numbers(center_b, "center_b", (2,)) + _numbers(radius_b, "radius_b", ())
    return Meeting(*_native.intersect_circles(a, b))


class _Options(TypedDict, total=False):
    method: _Method
    seed: int
    threads: int | None
    progress: Progress | None


@overload
def segment_intersections(segments: Layer | Geometry | str | bytes, **options: Unpack[_Options]) -> Layer: ...
@overload
def segment_intersections(segments: NDArray[np.number[Any]], **options: Unpack[_Options]) -> SegmentIntersections: ...
@overload
def segment_intersections(segments: LayerLike, **options: Unpack[_Options]) -> Any: ...
def segment_intersections(
    segments: Any,
    *,
    method: _Method = "boxes",
    seed: int = 0,
    threads: int | None = None,
    progress: Progress | None = None,
) -> Any:
    """Every pair of closed segments that share a point.

    1. The pairs are exact, and each (i, j) has i < j. So m segments through one point give m (m - 1) / 2 pairs, and a
       segment without length meets all that hold its point.
    2. A crossing is the exact point, correctly rounded. An overlap is one pair, and keeps its extent in `overlaps`.
    3. The result is the same bytes for any method, seed and number of threads.

    Args:
        segments: An array of shape (n, 2, 2), which gives a `SegmentIntersections`. Or geometries, which give one
            `Layer` of the places where their lines and rings meet: points, and lines for overlaps, with the attributes
            `kind` and the rows `a` and `b`. The vertex between consecutive segments is no meeting.
        method: For k pairs, "boxes" and "sweep" take O((n + k) log n), and "trapezoidal" O(n log n + k) expected.
        seed: For the order in which "trapezoidal" inserts.

    Raises:
        InvalidInput: If a coordinate is not finite.
    """
    native_call = call(threads, progress)
    options = choice(_native.SegmentIntersectionsMethod, method, "method"), natural(seed, "seed")
    if holds_numbers(segments):
        rows = _as_segments(segments, "segments")
        return SegmentIntersections(_native.segment_intersections(native_call, rows, *options))
    layer = to_layer(segments, threads=threads, progress=progress)
    return wrap_layer(_native.segment_intersections_of_layer(native_call, layer._handle, *options))


def any_intersection(
    segments: ArrayLike, *, threads: int | None = None, progress: Progress | None = None
) -> tuple[int, int] | None:
    """Two of the segments that meet, or None if all are disjoint. A shared end counts.

    The shape is (n, 2, 2). Of the segments that hold the least shared point, by x and then y, they are the first two.
    O(n log n), however many pairs meet.

    Raises:
        InvalidInput: If a coordinate is not finite.
    """
    pair = _native.any_intersection(call(threads, progress), _as_segments(segments, "segments"))
    return None if pair is None else (pair[0], pair[1])


def red_blue_intersections(
    red: ArrayLike, blue: ArrayLike, *, threads: int | None = None, progress: Progress | None = None
) -> SegmentIntersections:
    """Every pair of a red and a blue segment that meet, where segments of one colour touch at most.

    Both have shape (n, 2, 2). A pair is a position in `red` and one in `blue`; all else is as in
    `segment_intersections`. O(n log n + k) for k pairs.

    Raises:
        InvalidInput: If a coordinate is not finite, or two segments of one colour cross or overlap.
    """
    colours = _as_segments(red, "red"), _as_segments(blue, "blue")
    return SegmentIntersections(_native.red_blue_intersections(call(threads, progress), *colours))


def interval_intersections(
    intervals: ArrayLike, *, threads: int | None = None, progress: Progress | None = None
) -> Indices:
    """Every pair of closed intervals that share a number. Each pair (i, j) has i < j, and the pairs are sorted.

    The intervals are rows of (min, max). O(n log n + k) for k pairs.

    Raises:
        InvalidInput: If an end is not finite, or an interval ends before it starts.
    """
    return _native.interval_intersections(call(threads, progress), as_points(intervals, "intervals"))
