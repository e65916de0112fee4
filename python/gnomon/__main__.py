"""`python -m gnomon` runs the command that was built with this package."""

import os
import sys
from collections.abc import Iterator
from importlib import metadata
from pathlib import Path


def _places() -> Iterator[Path]:
    """A CMake build puts the command inside the package, and a wheel among the environment's scripts."""
    yield Path(__file__).parent / "bin" / "gnomon"
    for distribution in metadata.distributions(name="gnomon"):
        yield from (Path(file.locate()) for file in distribution.files or () if file.name == "gnomon")


def main() -> None:
    for command in _places():
        if command.is_file():
            os.execv(command, ["gnomon", *sys.argv[1:]])
    sys.exit("gnomon: this package was built without the command; build it with -DGNOMON_CLI=ON")


if __name__ == "__main__":
    main()
