"""The DE-9IM matrix and the distance in rational numbers, by brute force and straight from the definitions.

A shape is a list of parts: ("Point", p), ("LineString", points) or ("Polygon", rings), as GeoJSON has them.
"""

from fractions import Fraction
from itertools import pairwise

INTERIOR, BOUNDARY, EXTERIOR = range(3)


def rational(coordinates):
    if isinstance(coordinates, list | tuple):
        return tuple(map(rational, coordinates))
    return Fraction(coordinates)


def minus(p, q):
    return p[0] - q[0], p[1] - q[1]


def cross(u, v):
    return u[0] * v[1] - u[1] * v[0]


def along(a, b, t):
    return a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])


def lies_on(p, a, b):
    return min(a, b) <= p <= max(a, b) and cross(minus(b, a), minus(p, a)) == 0


class Shape:
    def __init__(self, parts):
        parts = [(kind, rational(coordinates)) for kind, coordinates in parts]
        self.polygons = [rings for kind, rings in parts if kind == "Polygon"]
        self.lines = [(c, c) if kind == "Point" else c for kind, c in parts if kind != "Polygon"]
        paths = self.lines + [ring for rings in self.polygons for ring in rings]
        self.segments = [segment for path in paths for segment in pairwise(path)]

    def fills(self, p, step):
        """Whether the polygons cover p, moved a vanishing way along `step`, then far less to the left of that."""
        left = (-step[1], step[0])

        def is_above(q):
            return (q[1] - p[1], -step[1], -left[1]) > (0, 0, 0)

        def winds(ring):
            number = 0
            for a, b in pairwise(ring):
                if rise := is_above(b) - is_above(a):
                    u = minus(b, a)
                    is_left = (cross(u, minus(p, a)), cross(u, step), cross(u, left)) > (0, 0, 0)
                    number += rise if is_left == (rise > 0) else 0
            return number != 0

        return any(winds(shell) and not any(map(winds, holes)) for shell, *holes in self.polygons)

    def locate(self, p, sectors):
        if any(sectors):
            return INTERIOR if all(sectors) else BOUNDARY
        if sum((line[0] == p) + (line[-1] == p) for line in self.lines) % 2:
            return BOUNDARY
        return INTERIOR if any(lies_on(p, *s) for line in self.lines for s in pairwise(line)) else EXTERIOR


def nodes_of(segments):
    nodes = {end for segment in segments for end in segment}
    for i, (a, b) in enumerate(segments):
        for c, d in segments[:i]:
            if weight := cross(minus(b, a), minus(d, c)):
                t, u = cross(minus(c, a), minus(d, c)) / weight, cross(minus(c, a), minus(b, a)) / weight
                if 0 < t < 1 and 0 < u < 1:
                    nodes.add(along(a, b, t))
    return nodes


def cells_of(shapes):
    """For each node, edge and face, perhaps many times: its ends, and where it lies in each shape."""
    segments = [segment for shape in shapes for segment in shape.segments]
    nodes = nodes_of(segments)
    edges = {edge for s in segments for edge in pairwise(sorted(p for p in nodes if lies_on(p, *s)))}
    sectors = {p: [] for p in nodes}
    for p, q in edges:
        sides = [[shape.fills(a, minus(b, a)) for shape in shapes] for a, b in ((p, q), (q, p))]
        sectors[p] += sides
        sectors[q] += sides
        yield from ((2, None, [INTERIOR if is_in else EXTERIOR for is_in in side]) for side in sides)
        middle = along(p, q, Fraction(1, 2))
        yield 1, (p, q), [shape.locate(middle, [side[k] for side in sides]) for k, shape in enumerate(shapes)]
    for p, found in sectors.items():
        around = found or [[shape.fills(p, (1, 0)) for shape in shapes]]
        yield 0, (p, p), [shape.locate(p, [side[k] for side in around]) for k, shape in enumerate(shapes)]


def relate(a, b):
    matrix = [-1] * 8 + [2]
    for dimension, _, (in_a, in_b) in cells_of([Shape(a), Shape(b)]):
        matrix[3 * in_a + in_b] = max(matrix[3 * in_a + in_b], dimension)
    return "".join("F012"[dimension + 1] for dimension in matrix)


def squared_distance(a, b):
    """For shapes that share no point; None if one is empty."""

    def to_segment(p, start, end):
        u, v = minus(end, start), minus(p, start)
        t = (u[0] * v[0] + u[1] * v[1]) / (u[0] ** 2 + u[1] ** 2 or 1)
        return sum(w * w for w in minus(p, along(start, end, min(max(t, 0), 1))))

    first, second = ([ends for _, ends, (at,) in cells_of([Shape(g)]) if ends and at != EXTERIOR] for g in (a, b))
    pairs = [pair for s in first for t in second for pair in ((s, t), (t, s))]
    return min((to_segment(p, *t) for s, t in pairs for p in s), default=None)
