"""Exact, fast computational geometry on plain doubles."""

from . import _native
from ._boolean import difference, intersection, polygon_from_rings, symmetric_difference, union, union_all
from ._buffer import buffer, convex_intersection, convolution, minkowski_difference, minkowski_sum
from ._convex import ConvexHull, convex_hull
from ._core import bounds, brio_order, generate, hilbert_order, set_threads, threads
from ._errors import Cancelled, Error, FileError, InvalidInput, LimitExceeded, ParseError
from ._exact import area, centroid, circumcenter, in_circle, in_sphere, length, orientation
from ._geometry import Geometry
from ._io import read, write
from ._layer import Layer, to_layer
from ._overlay import clip, dissolve, overlay, simplify, snap_to_grid
from ._relations import (
    contains,
    covered_by,
    covers,
    crosses,
    disjoint,
    distance,
    equals,
    intersects,
    overlaps,
    relate,
    touches,
    within,
)
from ._segments import (
    Meeting,
    SegmentIntersections,
    any_intersection,
    intersect_circles,
    intersect_segments,
    interval_intersections,
    red_blue_intersections,
    segment_intersections,
)
from ._subdivision import Polygonization, QuadEdge, Subdivision, WingedEdge, polygonize
from ._triangulation import Triangulation, delaunay
from ._validity import Defect, is_simple, is_valid, make_valid, validate

__version__: str = _native.version()

__all__ = [
    "Cancelled",
    "ConvexHull",
    "Defect",
    "Error",
    "FileError",
    "Geometry",
    "InvalidInput",
    "Layer",
    "LimitExceeded",
    "Meeting",
    "ParseError",
    "Polygonization",
    "QuadEdge",
    "SegmentIntersections",
    "Subdivision",
    "Triangulation",
    "WingedEdge",
    "any_intersection",
    "area",
    "bounds",
    "brio_order",
    "buffer",
    "centroid",
    "circumcenter",
    "clip",
    "contains",
    "convex_hull",
    "convex_intersection",
    "convolution",
    "covered_by",
    "covers",
    "crosses",
    "delaunay",
    "difference",
    "disjoint",
    "dissolve",
    "distance",
    "equals",
    "generate",
    "hilbert_order",
    "in_circle",
    "in_sphere",
    "intersect_circles",
    "intersect_segments",
    "intersection",
    "intersects",
    "interval_intersections",
    "is_simple",
    "is_valid",
    "length",
    "make_valid",
    "minkowski_difference",
    "minkowski_sum",
    "orientation",
    "overlaps",
    "overlay",
    "polygon_from_rings",
    "polygonize",
    "read",
    "red_blue_intersections",
    "relate",
    "segment_intersections",
    "set_threads",
    "simplify",
    "snap_to_grid",
    "symmetric_difference",
    "threads",
    "to_layer",
    "touches",
    "union",
    "union_all",
    "validate",
    "within",
    "write",
]
