"""The manual's examples work: `python` and `sh` blocks run, and `cpp` blocks are text of programs that CTest runs."""

import os
import re
import shutil
import subprocess
import sys
import textwrap
from pathlib import Path
from typing import NamedTuple

import pytest

ROOT = Path(__file__).resolve().parents[2]
PAGES = sorted([*ROOT.glob("README.md"), *ROOT.glob("docs/**/*.md")])

FENCE = re.compile(r"^(?P<fence> *```+)(?P<language>\w*)[^\n]*\n(?P<code>.*?)^(?P=fence)$", re.MULTILINE | re.DOTALL)
BUILDS_OR_INSTALLS = re.compile(
    r"(^|[;&|] *)(sudo +)?(\S*/)?(python3? -m )?(make|cmake|ctest|pip|git|apt|apt-get|\.ci/run)(\s|$)", re.MULTILINE
)

# Any failure ends a block, even inside a pipe, but for the SIGPIPE that `| head` causes. Variables and the folder
# carry over to the next block.
SHELL_SCRIPT = """\
source "$SHELL_STATE"; cd "$PWD"; set -a -u -o pipefail; trap '[ $? = 141 ] || exit 1' ERR
{code}
case $? in 0 | 141) ;; *) exit 1 ;; esac
export -p > "$SHELL_STATE"
"""


class Block(NamedTuple):
    language: str
    code: str
    line: int


def blocks_of(page):
    text = page.read_text(encoding="utf-8")
    return [
        Block(match["language"], textwrap.dedent(match["code"]), text.count("\n", 0, match.start("code")) + 1)
        for match in FENCE.finditer(text)
    ]


def is_runnable(block):
    return block.language == "python" or (block.language == "sh" and not BUILDS_OR_INSTALLS.search(block.code))


def run_page(page):
    """Run a page's blocks in order, in the current folder."""
    namespace = {"__name__": "__main__"}
    state = Path(".shell_state").resolve()
    state.touch()
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    for block in filter(is_runnable, blocks_of(page)):
        if block.language == "python":
            # The blank lines make a traceback point into the page.
            exec(compile("\n" * (block.line - 1) + block.code, str(page), "exec"), namespace)
            continue
        run = subprocess.run(
            ["bash", "-c", SHELL_SCRIPT.format(code=block.code)],
            env=os.environ | {"PATH": path, "SHELL_STATE": str(state)},
            stdin=subprocess.DEVNULL,
            capture_output=True,
            timeout=300,
            check=False,
        )
        assert run.returncode == 0, f"{page}:{block.line} failed:\n{block.code}\n{run.stderr.decode()}"


def without_indentation(code):
    return "\n" + "".join(f"{line.strip()}\n" for line in code.splitlines())


def pages_with(wanted):
    return [pytest.param(page, id=page.name) for page in PAGES if any(map(wanted, blocks_of(page)))]


@pytest.fixture
def scratch(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.mark.usefixtures("scratch")
@pytest.mark.parametrize("page", pages_with(is_runnable))
def test_python_and_shell_blocks_run(page):
    run_page(page)


@pytest.mark.parametrize("page", pages_with(lambda block: block.language == "cpp"))
def test_cpp_blocks_are_text_of_an_example(page):
    examples = [without_indentation(path.read_text(encoding="utf-8")) for path in ROOT.glob("examples/*.cpp")]
    for block in blocks_of(page):
        if block.language == "cpp":
            code = without_indentation(block.code)
            assert any(code in example for example in examples), f"{page}:{block.line} is in no file of examples/"


def write_page(folder, *blocks):
    page = folder / "page.md"
    page.write_text("".join(f"```{language}\n{code}\n```\n" for language, code in blocks))
    return page


def test_blocks_of_a_page_share_their_state(scratch):
    blocks = [
        ("sh", "word=yes; yes | head -1"),
        ("python", "name = 'out'"),
        ("sh", "echo $word > in"),
        ("sh", "cd nowhere && make test"),
        ("python", "import shutil; shutil.copy('in', name)"),
    ]
    run_page(write_page(scratch, *blocks))
    assert (scratch / "out").read_text() == "yes\n"


@pytest.mark.parametrize(
    "block", [("sh", "false\ntrue"), ("sh", "false | cat"), ("sh", "false && true"), ("python", "assert False")]
)
def test_a_broken_block_fails_its_page(scratch, block):
    with pytest.raises(AssertionError):
        run_page(write_page(scratch, block))
