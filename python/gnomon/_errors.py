"""The exceptions, and the way out for warnings. `native/errors.cpp` finds them here by name."""

import inspect
import warnings
from typing import Any


class Error(Exception):
    """The base of everything that Gnomon raises, but for `TypeError` and the like."""

    __module__ = "gnomon"

    element: int | None = None
    """The position of the offending point or row, where there is one. Rows of a matrix count in C order."""


class InvalidInput(Error, ValueError):
    """An argument has no meaning. The message says which element, and why."""

    __module__ = "gnomon"

    def __init__(self, message: str, element: int | None = None) -> None:
        super().__init__(message)
        self.element = element


class ParseError(Error, ValueError):
    """Text or bytes that do not follow their format.

    `file` is None if the input was not a file. `line` and `column` count from 1. Binary input has line 0, and its
    column is the byte's number.
    """

    __module__ = "gnomon"

    def __init__(self, message: str, file: str | None = None, line: int = 0, column: int = 0) -> None:
        super().__init__(message)
        self.file = file
        self.line = line
        self.column = column


class FileError(Error, OSError):
    """The system would not read or write a file.

    It is also the subclass of `OSError` that `errno` stands for, such as `FileNotFoundError`.
    """

    __module__ = "gnomon"

    def __reduce__(self) -> tuple[Any, ...]:
        return file_error, (str(self), self.errno)


class LimitExceeded(Error):
    """The input or the result is larger than Gnomon can hold. The message names the limit."""

    __module__ = "gnomon"


class Cancelled(Error):
    """The call was asked to stop. A `progress` function may raise it to that end."""

    __module__ = "gnomon"


_FILE_ERRORS: dict[type[OSError], type[FileError]] = {
    base: type("FileError", (FileError, base), {"__module__": "gnomon"})
    for base in (FileExistsError, FileNotFoundError, IsADirectoryError, NotADirectoryError, PermissionError)
}


def file_error(message: str, errno: int | None) -> FileError:
    error = _FILE_ERRORS.get(type(OSError(errno, message)), FileError)(message)
    error.errno = errno
    return error


def in_row(error: Error, row: int) -> Error:
    error.args = (f"row {row}: {error}",)
    error.element = row
    return error


def warn(message: str) -> None:
    """Warns at the line that called the package."""
    frame, level = inspect.currentframe(), 1
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, UserWarning, stacklevel=level)
