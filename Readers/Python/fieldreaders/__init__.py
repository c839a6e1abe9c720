"""Read OVF, BOV, OpenDX, AVS field and PQR files into VTK data sets."""

from __future__ import annotations

import os
import warnings
from collections.abc import Sequence
from typing import Union

from vtkmodules.util.misc import calldata_type
from vtkmodules.vtkCommonCore import VTK_STRING
from vtkmodules.vtkCommonDataModel import vtkDataObject

from .vtkFieldReadersIO import (
    vtkAverageMagnetization,
    vtkAVSFieldReader,
    vtkBOVReader,
    vtkFieldFileReader,
    vtkFieldReaderFactory,
    vtkMolecularSurface,
    vtkOpenDXReader,
    vtkOVFReader,
    vtkPQRReader,
    vtkSkyrmionNumber,
    vtkVectorArrows,
)

__all__ = [
    "ReadError",
    "ReadWarning",
    "read",
    "vtkAverageMagnetization",
    "vtkAVSFieldReader",
    "vtkBOVReader",
    "vtkFieldFileReader",
    "vtkFieldReaderFactory",
    "vtkMolecularSurface",
    "vtkOpenDXReader",
    "vtkOVFReader",
    "vtkPQRReader",
    "vtkSkyrmionNumber",
    "vtkVectorArrows",
]

_Path = Union[str, "os.PathLike[str]"]


class ReadError(OSError):
    """A file cannot be read. The message names the file, the place and the cause."""


class ReadWarning(UserWarning):
    """A file was read, but a guess had to be made."""


def read(path: _Path | Sequence[_Path], time: float | None = None) -> vtkDataObject:
    """Read a file, or one step of a list of files.

    The step is the last one that is not after `time`; by default it is the first.
    The result is a vtkDataSet, or a vtkPartitionedDataSetCollection if the file has
    several meshes. Raises ReadError.
    """
    paths = [path] if isinstance(path, (str, os.PathLike)) else list(path)
    if not paths:
        raise ReadError("no file is given")
    reader = vtkFieldReaderFactory.CreateReader(os.fsencode(paths[0]))
    if reader is None:
        raise ReadError(
            f"{os.fspath(paths[0])}: expected the extension of an OVF, BOV, OpenDX, "
            "AVS field or PQR file"
        )
    for each in paths:
        reader.AddFileName(os.fsencode(each))

    guesses = _capture_messages(reader)
    if time is None:
        reader.Update()
    else:
        reader.UpdateTimeStep(time)
    if reader.GetErrorMessage():
        raise ReadError(reader.GetErrorMessage())
    for guess in guesses:
        warnings.warn(guess, ReadWarning, stacklevel=2)
    return reader.GetOutputDataObject(0)


def _capture_messages(reader: vtkFieldFileReader) -> list[str]:
    """Keep VTK from printing, and give the list that the warnings will go to."""
    messages: list[str] = []

    def keep(_reader: object, _event: str, text: str) -> None:
        # VTK puts its source line and the object's address first.
        messages.append(text.partition("): ")[2].strip())

    reader.AddObserver("WarningEvent", calldata_type(VTK_STRING)(keep))
    reader.AddObserver("ErrorEvent", lambda _reader, _event: None)
    return messages
