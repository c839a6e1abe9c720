"""The package's errors and warnings."""

from __future__ import annotations

import sys
import warnings


class ReadError(OSError):
    """A file cannot be read. The message names the file, the place and the cause."""

    kind = ""
    file = ""
    place = ""


class WriteError(OSError):
    """Data cannot be written. The old file, if there is one, is as it was."""


class UsageError(ReadError, WriteError, ValueError):
    """A property, or the data given to an analysis or to `write`, does not suit."""

    kind = "usage"


class ReadWarning(UserWarning):
    """A file was read, but a guess had to be made."""


def warn(message: str) -> None:
    """Issues a ReadWarning at the line of the user's that led here."""
    level, frame = 1, sys._getframe()
    while frame.f_back and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    warnings.warn(message, ReadWarning, stacklevel=level)
