LINES = """name,wkt
lake,"POLYGON ((0 0, 9 0, 0 9, 0 0), (2 2, 3 2, 2 3, 2 2))"
pier,"LINESTRING (2 2, -1 -1)"
"""


def test_polygonize_gives_the_faces_and_counts_what_is_left(gnomon):
    done = gnomon("polygonize", "-", "--to", "wkt", given=LINES)
    assert [line.count("(") for line in done.stdout.splitlines()] == [3, 2]
    assert "2 polygons from 2 rows, leaving 1 dangle and 1 cut edge" in done.stderr


def test_leftovers_have_their_rows_attributes_and_their_kind(gnomon):
    features = gnomon.features("polygonize", "-", "--leftovers", given=LINES)
    assert [(row["properties"], row["geometry"]["coordinates"]) for row in features] == [
        ({"name": "pier", "kind": "dangle"}, [[0, 0], [-1, -1]]),
        ({"name": "pier", "kind": "cut edge"}, [[2, 2], [0, 0]]),
    ]


def test_a_grid_closes_a_gap(gnomon):
    line = "LINESTRING (0 0, 1 0, 1 1, 0 0.01)"
    assert gnomon.features("polygonize", "-", given=line) == []
    assert len(gnomon.features("polygonize", "-", "--grid-size", 0.1, given=line)) == 1
    assert "not positive" in gnomon("polygonize", "-", "--grid-size", 0, given=line, status=2).stderr
