import itertools

import numpy as np
import oracles
import scipy.spatial
from hypothesis import given
from hypothesis import strategies as st

import gnomon as gn


@given(st.lists(oracles.points_2d, max_size=9))
def test_triangles_tile_the_hull_with_empty_circles(points):
    found = gn.delaunay(points)
    assert found.points.tobytes() == np.array(points).tobytes()
    assert found.representative.tolist() == [points.index(p) for p in points]
    triangles = [[points[i] for i in corners] for corners in found.triangles]
    assert all(oracles.orientation(*triangle) == 1 for triangle in triangles)
    assert all(oracles.side_of_sphere(triangle, p) <= 0 for triangle in triangles for p in points)
    assert sum(map(oracles.ring_area, triangles)) == oracles.ring_area([points[i] for i in found.hull])


def test_agrees_with_scipy(rng):
    points = rng.random((5000, 2))
    found, right = gn.delaunay(points), scipy.spatial.Delaunay(points)

    def across(triangles, neighbors):
        """For each triangle and corner, the triangle on the far side."""
        names = [frozenset(corners) for corners in triangles.tolist()]
        return {
            (names[t], triangles[t, k]): None if neighbors[t, k] == -1 else names[neighbors[t, k]]
            for t, k in np.ndindex(triangles.shape)
        }

    assert across(found.triangles, found.neighbors) == across(right.simplices, right.neighbors)
    assert set(found.hull) == set(right.convex_hull.flat)
    edges = {pair for corners in right.simplices.tolist() for pair in itertools.combinations(sorted(corners), 2)}
    assert sorted(map(tuple, found.edges.tolist())) == sorted(edges)


def test_flat_input_has_its_lower_dimension():
    line = gn.delaunay([(2, 2), (0, 0), (1, 1)])
    assert (line.dimension, line.triangles.shape, line.hull.tolist()) == (1, (0, 3), [1, 2, 0])
    assert line.edges.tolist() == [[1, 2], [0, 2]]
    assert gn.delaunay([(1, 1)] * 3).dimension == 0
    nothing = gn.delaunay([])
    assert (nothing.dimension, nothing.points.shape, nothing.edges.shape) == (-1, (0, 2), (0, 2))


def test_any_number_of_threads_gives_the_same_bytes():
    points = gn.generate(100_000, "grid")
    assert gn.delaunay(points, threads=1).triangles.tobytes() == gn.delaunay(points, threads=4).triangles.tobytes()


def test_triangles_of_a_layer_keep_its_z_crs_and_rows():
    source = gn.Layer([None, "LINESTRING Z (0 0 1, 4 0 2)", "POINT Z (0 3 3)"], crs="EPSG:3857")
    layer = gn.to_layer(gn.delaunay(source))
    assert (gn.area(layer).tolist(), set(layer.z), layer.crs) == ([6], {1, 2, 3}, "EPSG:3857")
    assert sorted(layer.attributes[name][0] for name in "abc") == [1, 1, 2]
