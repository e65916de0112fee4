import numpy as np
import pytest
import shapely

import gnomon as gn

SQUARE = "POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0))"


def test_polygonize_agrees_with_shapely_on_noded_lines(rng):
    segments = rng.random((60, 1, 2)) + 0.5 * rng.random((60, 2, 2))
    noded = shapely.get_parts(shapely.node(shapely.multilinestrings(segments)))
    polygons, cut_edges, dangles, _ = shapely.polygonize_full(noded)
    ours = gn.polygonize(segments)
    assert np.sort(gn.area(ours.polygons)) == pytest.approx(np.sort(shapely.area(polygons.geoms)))
    assert shapely.is_valid(shapely.from_wkb([face.wkb for face in ours.polygons])).all()
    assert gn.length(ours.dangles).sum() == pytest.approx(dangles.length)
    assert gn.length(ours.cut_edges).sum() == pytest.approx(cut_edges.length)


def test_polygonize_carries_attributes_to_what_is_left_over():
    rows = [SQUARE, None, "LINESTRING (2 2, 6 2)"]
    result = gn.polygonize(gn.Layer(rows, attributes={"name": ["field", "", "path"]}, crs="EPSG:3857"))
    assert list(result.dangles.attributes["name"]) == ["path", "path"]
    assert (gn.to_layer(result)[0].area, result.polygons.crs, len(result.cut_edges)) == (16, "EPSG:3857", 0)
    assert len(gn.polygonize([]).polygons) == 0
    assert len(gn.polygonize("LINESTRING (0 0, 1 0, 1 1, 0 0.01)", grid_size=0.1).polygons) == 1


def test_the_arrays_are_a_doubly_connected_edge_list(rng):
    mesh = gn.Subdivision(rng.integers(0, 7, (30, 2, 2)) / 10)
    halves = np.arange(2 * mesh.edge_count)
    assert (mesh.previous[mesh.next] == halves).all()
    assert (mesh.origin[mesh.next] == mesh.origin[halves ^ 1]).all()
    assert (mesh.face[mesh.next] == mesh.face).all()
    parts = sum(len(mesh.holes(face)) + len(mesh.isolated_vertices(face)) for face in range(mesh.face_count))
    assert mesh.vertex_count - mesh.edge_count + mesh.face_count == 1 + parts
    assert mesh.edges_to_layer().attributes["right"].tolist() == mesh.dual[:, 1].tolist()
    assert mesh.outer_boundary(0) is None
    assert (mesh.face[mesh.cycle(mesh.outer_boundary(1))] == 1).all()


def test_edits_show_in_the_arrays_and_undo_each_other():
    mesh = gn.Subdivision(SQUARE)
    before = mesh.points
    middle = mesh.split_edge(0, (1, 0))
    half = mesh.insert_edge(middle, 2)
    lone = mesh.insert_vertex((1, 3))
    assert gn.area(gn.to_layer(mesh)).tolist() == [6, 10]
    assert mesh.face_at(lone) == mesh.face[half] == 2
    assert (len(mesh.fan(middle)), mesh.sources(4).tolist(), mesh.sources(half // 2).tolist()) == (3, [0], [])
    assert (len(before), len(mesh.points)) == (4, 6)
    mesh.remove_vertex(lone)
    assert mesh.remove_edge(half // 2) == 1
    assert mesh.join_edges(middle) == 0
    assert mesh.edges.tolist() == gn.Subdivision(SQUARE).edges.tolist()


def test_quad_edges_and_winged_edges_follow_the_half_edges(rng):
    mesh = gn.Subdivision(rng.random((8, 2, 2)))
    for edge in range(mesh.edge_count):
        e = gn.QuadEdge(mesh, 2 * edge)
        wings = (move.half_edge // 2 for move in (e.lnext, e.lprev, e.rnext, e.rprev))
        assert mesh.winged_edge(edge) == (e.origin, e.destination, e.left, e.right, *wings)
        assert e.lnext.half_edge == mesh.next[2 * edge]
        assert e == e.onext.oprev == e.dnext.dprev == e.rnext.rprev == e.rot.inverse_rot == e.rot.onext.rot.onext


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda mesh: mesh.insert_edge(0, 1), "edge 0 is in the way"),
        (lambda mesh: mesh.split_edge(0, (9, 0)), "not between the ends"),
        (lambda mesh: mesh.insert_vertex((1, 2, 3)), "shape"),
        (lambda mesh: mesh.fan(4), "no vertex 4 among 4"),
        (lambda mesh: mesh.holes(-1), "face must be"),
        (lambda mesh: gn.QuadEdge(mesh, 8).onext, "no half-edge 8"),
        (lambda _: gn.Subdivision([(0, 0), (1, 1)]), r"\(n, 2, 2\)"),
        (lambda _: gn.polygonize([[(0, 0), (1, 1)], [(0, 0), (np.nan, 1)]]), "segment 1 is not finite"),
        (lambda _: gn.polygonize(SQUARE, grid_size=-1), "grid_size"),
    ],
)
def test_bad_input_is_named(call, words):
    with pytest.raises(gn.InvalidInput, match=words):
        call(gn.Subdivision(SQUARE))
