"""Help, the reference page, and command lines that have no meaning."""

import re
import shutil
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
PAGE = (ROOT / "docs" / "commands.md").read_text()
COMMANDS = re.findall(r"^### (.+)", PAGE, re.MULTILINE)


def assert_fits_a_screen(text):
    lines = text.splitlines()
    assert len(lines) <= 24
    assert max(map(len, lines)) <= 80


def test_the_reference_page_is_current(gnomon):
    assert gnomon("help", "--markdown").stdout == PAGE, "run: gnomon help --markdown > docs/commands.md"


@pytest.mark.parametrize("command", COMMANDS)
def test_each_command_has_help_and_an_example_that_runs(gnomon, command):
    text = gnomon(command, "--help").stdout
    assert text == gnomon("help", command).stdout
    assert f"Usage: gnomon {command}" in text
    assert_fits_a_screen(text)
    example = text.split("Example:")[1]
    assert f"gnomon {command} " in example
    shutil.copytree(ROOT / "examples", gnomon.folder / "examples")
    result = gnomon.shell(example)
    assert result.returncode == 0, result.stderr
    assert result.stdout or len(gnomon.files()) > 1


@pytest.mark.parametrize("arguments", [[], ["--help"], ["-h"], ["help"]])
def test_the_overview_fits_one_screen(gnomon, arguments):
    text = gnomon(*arguments).stdout
    assert "convex-hull" in text
    assert_fits_a_screen(text)


def test_the_topics_lead_to_every_command_and_no_name_is_taken_twice(gnomon):
    topics = gnomon("--help").stdout.split("TOPIC':")[1].replace(",", " ").split()
    listing = "\n".join(gnomon("help", topic).stdout for topic in topics)
    assert listing == gnomon("help", "all").stdout
    assert re.findall(r"^  (\S+)", listing, re.MULTILINE) == COMMANDS
    names = COMMANDS + topics + re.findall(r"Also called `(.+?)`", PAGE)
    assert len(names) == len(set(names))


def test_version(gnomon):
    version = re.search(r"project\(gnomon VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text())[1]
    assert gnomon("--version").stdout == f"gnomon {version}\n"


@pytest.mark.parametrize(
    ("typed", "offered"),
    [
        ("hilb", "hilbert-order"),
        ("hull in.csv --keep", "--keep-collinear"),
        ("generate 5 --distribution ci", "circle"),
        ("help brio", "brio-order"),
        ("hull ci", ""),
    ],
)
def test_completion(gnomon, typed, offered):
    words = ["gnomon", *typed.split()]
    result = gnomon.shell(
        f"source <(gnomon completion); COMP_WORDS=({' '.join(words)}); COMP_CWORD={len(words) - 1}\n"
        f'_gnomon gnomon {words[-1]} {words[-2]} || true; echo "${{COMPREPLY[*]}}"'
    )
    assert (result.stdout, result.stderr) == (offered + "\n", "")


# The input does not exist, so status 2 shows that nothing was read before the check.
@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("delauney in.csv", "unknown command 'delauney'; did you mean 'delaunay'?"),
        ("convex_hull in.csv", "did you mean 'convex-hull'?"),
        ("hilbert in.csv", "did you mean 'hilbert-order'?"),
        ("AREA in.csv", "did you mean 'area'?"),
        ("hlul in.csv", "did you mean 'hull'?"),
        ("xyzzy", "unknown command 'xyzzy'\n"),
        ("--verison", "did you mean '--version'?"),
        ("--quiet hull in.csv", "expected a command before '--quiet'"),
        ("help delauney", "did you mean 'delaunay'?"),
        ("hull in.csv --keep-colinear", "unknown option '--keep-colinear'; did you mean '--keep-collinear'?"),
        ("hull in.csv --ouput=a.csv", "did you mean '--output'?"),
        ("hull in.csv -each", "did you mean '--each'?"),
        ("hull in.csv --each=no", "--each takes no value"),
        ("hull", "no input"),
        ("hull - -", "only once"),
        ("hull in.csv -o", "-o needs a value"),
        ("hull in.csv -o --each", "--output needs a value"),
        ("hull in.csv -o a.csv -o b.csv", "--output is given more than once"),
        ("hull in.csv -o out.gejson", "did you mean '.geojson'?"),
        ("hull in.csv -o out", "give --to"),
        ("hull in.csv --to cvs", "did you mean 'csv'?"),
        ("hull in.csv --from svg", "--from: 'svg' is not"),
        ("hull in.csv --threads -1", "--threads: -1 is negative"),
        ("hull in.csv --threads many", "--threads: 'many' is not a whole number"),
        ("info in.csv --to csv", "unknown option '--to'"),
        ("generate", "COUNT is required"),
        ("generate -5", "COUNT: -5 is negative"),
        ("generate 2.5", "not a whole number"),
        ("generate nan", "not a whole number"),
        ("generate 1e10", "more than 2147483647"),
        ("generate 5 6", "unexpected argument '6'"),
        ("generate 5 --seed 18446744073709551616", "too large"),
        ("generate 5 --distribution disk", "did you mean 'disc'?"),
    ],
)
def test_bad_usage_is_explained_before_any_work(gnomon, line, message):
    result = gnomon(*line.split(), status=2)
    assert message in result.stderr
    assert "--help" in result.stderr
    assert result.stdout == ""
    assert gnomon.files() == []
