"""Run clang-tidy on all cores, skipping each file that passed before with the same inputs.

A pass is recorded under the hash of the tool, its settings, the compiler's arguments and the source, and lists the hash
of every header that was read. Paths inside the repository are relative, so all clones share the records.
"""

import argparse
import functools
import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CLANG_TIDY = Path(sys.executable).with_name("clang-tidy")
CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "gnomon" / "tidy"
EXTRA_ARGUMENTS = [
    # The commands were written for GCC.
    "-Wno-unknown-warning-option",
    "-Wno-ignored-optimization-argument",
    # Clang finds these inside libstdc++ 12's stable_sort. GCC reports the project's own.
    "-Wno-deprecated-declarations",
    # Vector code is checked once, not once for each instruction set.
    "-DHWY_COMPILE_ONLY_STATIC",
]


def relative(text: str) -> str:
    return text.replace(f"{ROOT}/", "")


@functools.cache
def digest(path: str) -> str:
    try:
        return hashlib.sha256((ROOT / path).read_bytes()).hexdigest()
    except FileNotFoundError:
        return ""


def compiler_arguments(build: Path) -> dict[str, list[str]]:
    """For each source, its command less the compiler, the output and the source itself."""
    arguments = {}
    for entry in json.loads((build / "compile_commands.json").read_text()):
        words = shlex.split(entry["command"])
        # Without -Werror, a compiler warning is a finding like any other, and NOLINT applies.
        kept = [word for word in words[1 : words.index("-o")] if word != "-Werror"]
        arguments[relative(os.path.realpath(entry["file"]))] = kept + EXTRA_ARGUMENTS
    return arguments


def record_path(source: str, arguments: list[str], version: str) -> Path:
    settings = [digest(str(folder / ".clang-tidy")) for folder in Path(source).parents]
    key = relative(json.dumps([version, settings, arguments, source, digest(source)]))
    return CACHE / hashlib.sha256(key.encode()).hexdigest()


def passed_before(record: Path) -> bool:
    try:
        headers = json.loads(record.read_text())
    except (FileNotFoundError, json.JSONDecodeError):
        return False
    return all(digest(header) == content for header, content in headers.items())


def read_depfile(path: Path) -> list[str]:
    words = re.findall(r"(?:\\ |\S)+", path.read_text().replace("\\\n", " "))
    return [relative(word.replace("\\ ", " ")) for word in words[1:]]


def check(source: str, arguments: list[str], record: Path) -> bool:
    with tempfile.NamedTemporaryFile(suffix=".d") as depfile:
        # clang-tidy drops a plain -MD.
        command = [str(CLANG_TIDY), "--quiet", str(ROOT / source), "--", *arguments, f"-Wp,-MD,{depfile.name}"]
        run = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, check=False)
        if run.returncode != 0:
            print(f"clang-tidy {source}: failed\n{relative(run.stdout)}", flush=True)
            return False
        record.write_text(json.dumps({header: digest(header) for header in read_depfile(Path(depfile.name))}))
    print(f"clang-tidy {source}", flush=True)
    return True


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path, help="the folder with compile_commands.json")
    parser.add_argument("sources", type=Path, nargs="+", help="the .cpp files to check")
    options = parser.parse_args()

    arguments = compiler_arguments(options.build)
    sources = [relative(str(source.resolve())) for source in options.sources]
    if strays := [source for source in sources if source not in arguments]:
        parser.error(f"no target in {options.build} compiles {', '.join(strays)}")

    # Hashing the project's headers first keeps an edit made during the run from being recorded as checked.
    for header in ROOT.glob("[!.]*/**/*.hpp"):
        digest(relative(str(header)))

    CACHE.mkdir(parents=True, exist_ok=True)
    version = subprocess.check_output([CLANG_TIDY, "--version"], text=True)
    records = {source: record_path(source, arguments[source], version) for source in sources}
    stale = [source for source in sources if not passed_before(records[source])]
    stale.sort(key=lambda source: (ROOT / source).stat().st_size, reverse=True)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        passes = list(pool.map(lambda source: check(source, arguments[source], records[source]), stale))

    print(f"clang-tidy: {len(stale)} checked, {len(sources) - len(stale)} unchanged, {passes.count(False)} failed")
    return 0 if all(passes) else 1


if __name__ == "__main__":
    sys.exit(main())
