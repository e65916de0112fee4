import ast
import pickle
import re
import subprocess
import sys
from pathlib import Path

import pytest

import gnomon as gn


def test_the_version_is_the_projects():
    project = (Path(__file__).parents[2] / "CMakeLists.txt").read_text()
    assert gn.__version__ == re.search(r"project\(gnomon VERSION (\S+)", project)[1]


def test_every_public_name_is_listed_and_documented():
    assert sorted(name for name in vars(gn) if not name.startswith("_")) == sorted(gn.__all__)
    assert [name for name in gn.__all__ if not getattr(gn, name).__doc__] == []


def test_the_stub_lists_what_the_extension_has():
    folder = Path(gn.__file__).parent
    stub = ast.parse((folder / "_native.pyi").read_text())
    names = {node.name for node in stub.body if isinstance(node, ast.ClassDef | ast.FunctionDef)}
    assert {name for name in names if name[0] != "_"} == {name for name in vars(gn._native) if name[0] != "_"}
    assert (folder / "py.typed").exists()


def test_only_numpy_is_needed(run_python):
    script = """
        import sys, gnomon as gn

        gn.centroid(["POINT (1 2)", {"type": "Point", "coordinates": [1, 2]}])
        print([name for name in ("shapely", "scipy") if name in sys.modules])
    """
    assert run_python(script) == "[]"


def test_errors_share_a_base_and_cross_processes():
    assert all(issubclass(kind, gn.Error) for kind in (gn.ParseError, gn.FileError, gn.LimitExceeded, gn.Cancelled))
    with pytest.raises(ValueError, match="point 1 is not finite") as caught:
        gn.delaunay([(0, 0), (float("inf"), 0)])
    copy = pickle.loads(pickle.dumps(caught.value))
    assert (type(copy), str(copy), copy.element) == (gn.InvalidInput, str(caught.value), 1)


def test_the_module_runs_the_command():
    done = subprocess.run([sys.executable, "-m", "gnomon", "--version"], capture_output=True, text=True)
    if "built without the command" in done.stderr:
        pytest.skip("built with GNOMON_CLI off")
    assert (done.returncode, gn.__version__ in done.stdout) == (0, True)
