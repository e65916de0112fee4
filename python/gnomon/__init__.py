"""Exact, fast computational geometry on plain doubles."""

from . import _native
from ._boolean import difference, intersection, polygon_from_rings, symmetric_difference, union, union_all
from ._convex import ConvexHull, convex_hull
from ._core import bounds, brio_order, generate, hilbert_order, set_threads, threads
from ._errors import Cancelled, Error, FileError, InvalidInput, LimitExceeded, ParseError
from ._exact import area, centroid, circumcenter, in_circle, in_sphere, length, orientation
from ._geometry import Geometry
from ._io import read, write
from ._layer import Layer, to_layer
from ._triangulation import Triangulation, delaunay

__version__: str = _native.version()

__all__ = [
    "Cancelled",
    "ConvexHull",
    "Error",
    "FileError",
    "Geometry",
    "InvalidInput",
    "Layer",
    "LimitExceeded",
    "ParseError",
    "Triangulation",
    "area",
    "bounds",
    "brio_order",
    "centroid",
    "circumcenter",
    "convex_hull",
    "delaunay",
    "difference",
    "generate",
    "hilbert_order",
    "in_circle",
    "in_sphere",
    "intersection",
    "length",
    "orientation",
    "polygon_from_rings",
    "read",
    "set_threads",
    "symmetric_difference",
    "threads",
    "to_layer",
    "union",
    "union_all",
    "write",
]
