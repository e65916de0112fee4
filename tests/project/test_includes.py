"""Modules include only what lies below them, and public headers stand alone."""

import os
import re
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
PUBLIC = ROOT / "include"
UMBRELLA = PUBLIC / "gnomon" / "gnomon.hpp"
HEADERS = sorted(set(PUBLIC.rglob("*.hpp")) - {UMBRELLA})

# A module may include itself and the modules of earlier rows.
LAYERS = [
    ["core"],
    ["exact"],
    ["search", "convex", "io"],
    ["arrangement"],
    ["polygon"],
    ["triangulation"],
    ["voronoi", "mesh", "location", "solid"],
    ["network", "motion", "matching", "fitting", "cartography", "combinatorics"],
]
ROW = {module: row for row, modules in enumerate(LAYERS) for module in modules}


def includes(path):
    """Each include with its delimiters, such as `<span>`."""
    return re.findall(r'^\s*#\s*include\s*([<"][^>"]+[>"])', path.read_text(encoding="utf-8"), re.MULTILINE)


def module_of(include):
    return include.strip('<">').removeprefix("gnomon/").split("/")[0]


def files_by_module():
    for top in (ROOT / "src", PUBLIC / "gnomon"):
        for path in sorted(top.rglob("*.[ch]pp")):
            if path != UMBRELLA:
                yield path.relative_to(top).parts[0], path


def may_include(module, include):
    other = module_of(include)
    if other not in ROW or "/" not in include:
        return include.startswith("<") and not include.startswith("<gnomon/")
    return ".." not in include and (other == module or ROW[other] < ROW[module])


def test_every_module_has_a_row():
    modules = {module for module, _ in files_by_module()}
    assert "core" in modules
    assert modules <= set(ROW)


def test_a_module_includes_only_earlier_rows():
    breaches = [
        f"{path.relative_to(ROOT)} includes {include}"
        for module, path in files_by_module()
        for include in includes(path)
        if not may_include(module, include)
    ]
    assert breaches == []


@pytest.mark.parametrize(
    "include",
    ['"io/text.hpp"', '"gnomon/polygon/buffer.hpp"', '"gnomon/gnomon.hpp"', "<gnomon/gnomon.hpp>", '"../io/text.hpp"'],
)
def test_the_rule_notices_a_breach(include):
    assert not may_include("convex", include)


def test_public_headers_include_only_standard_and_public_headers():
    public = {f'"{path.relative_to(PUBLIC).as_posix()}"' for path in HEADERS}
    breaches = [
        f"{path.relative_to(ROOT)} includes {include}"
        for path in [*HEADERS, UMBRELLA]
        for include in includes(path)
        if include not in public and not re.fullmatch(r"<[a-z_]+>", include)
    ]
    assert breaches == []


def test_the_umbrella_header_includes_all_the_others():
    assert sorted(includes(UMBRELLA)) == sorted(f'"{path.relative_to(PUBLIC).as_posix()}"' for path in HEADERS)


def standard_includes(path):
    """What a public header includes from the standard library, itself or through other public headers."""
    found = set()
    for include in includes(path):
        found |= {include} if include.startswith("<") else standard_includes(PUBLIC / include.strip('"'))
    return found


def test_public_headers_include_the_standard_types_that_they_use():
    """The test below cannot see these omissions, because it has the standard headers precompiled."""
    types = r"std::(array|map|optional|span|stop_token|string|string_view|tuple|variant|vector|filesystem)\b"
    missing = [
        f"{path.relative_to(ROOT)} lacks <{name}>"
        for path in HEADERS
        for name in set(re.findall(types, re.sub("//.*", "", path.read_text(encoding="utf-8"))))
        if f"<{name}>" not in standard_includes(path)
    ]
    assert missing == []


def test_each_public_header_compiles_alone(tmp_path):
    compiler = [os.environ.get("CXX", "c++"), "-std=c++20", "-x", "c++-header", f"-I{PUBLIC}"]
    # Parsing the standard library is nearly all of the cost, so it is done once.
    standard = tmp_path / "standard.hpp"
    names = sorted({include for path in HEADERS for include in includes(path) if include.startswith("<")})
    standard.write_text("".join(f"#include {name}\n" for name in names), encoding="utf-8")
    subprocess.run([*compiler, standard, "-o", f"{standard}.gch"], check=True, timeout=300)
    result = subprocess.run(
        [*compiler, "-include", standard, "-fsyntax-only", *HEADERS],
        capture_output=True,
        text=True,
        check=False,
        timeout=600,
    )
    assert result.returncode == 0, result.stderr
