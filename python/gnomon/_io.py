"""Reading and writing files."""

import os
from typing import TypeAlias

from . import _native
from ._errors import InvalidInput
from ._layer import Layer, LayerLike, Result, to_layer, wrap_layer
from ._options import Progress, call, choice, text

FilePath: TypeAlias = str | bytes | os.PathLike[str] | os.PathLike[bytes]


def _name_of(path: FilePath) -> bytes:
    name = os.fsencode(path)
    if b"\0" in name:
        raise InvalidInput(f"the path {path!r} has a null character")
    return name


def _format_of(name: str | None) -> _native.Format | None:
    if name is None:
        return None
    found = _native.find_format(text(name, "format"))
    return choice(_native.Format, name, "format") if found is None else found


def read(
    path: FilePath,
    *,
    format: str | None = None,
    x: str | None = None,
    y: str | None = None,
    threads: int | None = None,
    progress: Progress | None = None,
) -> Layer:
    """The geometries and attributes of a file.

    1. Each coordinate is the double nearest to its digits, or the very bits of a binary file.
    2. Attributes, ids, Z, M and the CRS are kept. Whatever a layer cannot hold is named in a warning.
    3. An empty file is a layer without rows.

    Args:
        path: The file.
        format: Such as "geojson". Default: by the file's extension, or else by its content.
        x: The CSV column that holds x. Default: the one named x, lon, easting or the like.
        y: The same for y.

    Raises:
        FileError: If the file cannot be read. For a missing one it is a `FileNotFoundError`.
        ParseError: With the file, line, column and cause, if it does not follow its format.
    """
    name, chosen = _name_of(path), _format_of(format)
    return wrap_layer(_native.read(call(threads, progress), name, chosen, text(x, "x"), text(y, "y")))


def write(
    path: FilePath,
    result: Result | LayerLike,
    *,
    format: str | None = None,
    underlay: Result | LayerLike | None = None,
    threads: int | None = None,
    progress: Progress | None = None,
) -> None:
    """Writes a layer, or anything that `to_layer` takes, to a file.

    1. `read` gives every coordinate back bit for bit. Whatever the format cannot hold is named in a warning.
    2. The file is written aside and renamed into place, so a failure or Ctrl-C leaves an existing one untouched.
    3. The bytes are the same for any number of threads.

    Args:
        path: The file.
        result: What to write.
        format: Such as "geojson", or "svg" for a picture. Default: by the file's extension.
        underlay: A picture shows this too, as the input that the result came from.

    Raises:
        InvalidInput: If neither `format` nor the extension names a format.
        FileError: If the file cannot be written.
    """
    name, chosen = _name_of(path), _format_of(format)
    layer = to_layer(result, threads=threads, progress=progress)
    below = None if underlay is None else to_layer(underlay, threads=threads, progress=progress)._handle
    _native.write(call(threads, progress), name, layer._handle, chosen, below)
