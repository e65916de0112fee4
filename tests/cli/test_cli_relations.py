import pytest

ROWS = """name,wkt
square,"POLYGON ((0 0, 2 0, 2 2, 0 2, 0 0))"
bow,"POLYGON ((4 0, 6 2, 6 0, 4 2, 4 0))"
nothing,
flat,"POLYGON ((7 0, 8 0, 7 0))"
"""


@pytest.fixture(autouse=True)
def rows(gnomon):
    (gnomon.folder / "rows.csv").write_text(ROWS)


def test_validate_marks_each_invalid_row_at_its_defect(gnomon):
    bow, flat = gnomon.features("validate", "rows.csv")
    assert bow["geometry"] == {"type": "Point", "coordinates": [5, 1]}
    assert bow["properties"] == {"name": "bow", "row": 1, "reason": "self_intersection", "part": 0, "ring": 0}
    assert (flat["properties"]["row"], flat["properties"]["reason"]) == (3, "too_few_points")


def test_check_fails_on_a_defect_and_writes_nothing(gnomon):
    done = gnomon("validate", "rows.csv", "--check", "-o", "defects.csv", status=1)
    assert "row 1 (counting from 0): self_intersection at (5, 1)" in done.stderr
    assert gnomon.files() == ["rows.csv"]


def test_make_valid_says_what_it_changed_and_passes_the_check(gnomon):
    done = gnomon("make-valid", "rows.csv")
    assert "repaired 2 of 4 rows (1 without geometry): 1 too_few_points, 1 self_intersection" in done.stderr
    assert "1 row had no area" in done.stderr
    assert gnomon.features("validate", "-", "--check", given=done.stdout) == []


def test_relate_and_distance_take_the_only_row_or_the_same_one(gnomon):
    def values(command, attribute, other, given=""):
        return [row["properties"][attribute] for row in gnomon.features(command, "rows.csv", other, given=given)]

    assert values("relate", "relation", "-", "POINT (1 1)") == ["0F2FF1FF2", "FF2FF10F2", None, "FFFFFF0F2"]
    assert values("distance", "distance", "-", "POINT (1 1)") == [0, 3, None, None]
    assert values("relate", "relation", "rows.csv") == ["2FFF1FFF2", "2FFF1FFF2", None, "FFFFFFFF2"]
    done = gnomon("distance", "rows.csv", "-", given="POINT (0 0)\nPOINT (1 1)\n", status=1)
    assert "the second input has 2 rows, but needs one, or as many as the first, which has 4" in done.stderr
