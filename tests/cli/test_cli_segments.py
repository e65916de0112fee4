import json

import pytest

ROADS = "LINESTRING (0 0, 4 4, 4 0, 0 4)\nLINESTRING (4 1, 4 2, 9 2)\nPOLYGON ((9 2, 10 2, 10 3, 9 2))\n"


@pytest.mark.parametrize("method", ["boxes", "sweep", "trapezoidal"])
def test_segment_intersections_names_the_rows_and_the_kind(gnomon, method):
    done = gnomon("segment-intersections", "-", "--method", method, given=ROADS)
    assert [(row["geometry"]["coordinates"], row["properties"]) for row in json.loads(done.stdout)["features"]] == [
        ([2, 2], {"a": 0, "b": 0, "kind": "crossing"}),
        ([[4, 1], [4, 2]], {"a": 0, "b": 1, "kind": "overlap"}),
        ([9, 2], {"a": 1, "b": 2, "kind": "touch"}),
    ]
    assert "1 crossing, 1 touch and 1 overlap in the lines and rings of 3 rows" in done.stderr


def test_segment_intersections_of_points_are_none(gnomon):
    assert gnomon.features("segment-intersections", "-", given="POINT (1 1)\nPOINT (1 1)\n") == []
