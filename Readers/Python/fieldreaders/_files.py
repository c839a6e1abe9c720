"""The functions open, read and write."""

from __future__ import annotations

import os
import sys
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, Union

from ._errors import WriteError
from ._library import AnyPath, Handle, Record, option_texts, path_from, path_record
from ._library import checked as checked

if TYPE_CHECKING:
    from vtkmodules.vtkCommonDataModel import vtkDataObject

    from ._run import Run

Paths = Union[AnyPath, Sequence[AnyPath]]


def open_files(path: Paths, properties: dict[str, Any]) -> tuple[Handle, Record]:
    """The engine's reader, and what each request must say of the arrays."""
    paths = [path] if isinstance(path, (str, bytes, os.PathLike)) else list(path)
    options = {name: value for name, value in properties.items() if name.lower() != "arrays"}
    names = properties.get("arrays", properties.get("Arrays"))
    reader = Handle()
    request = {"paths": [path_record(each) for each in paths], "options": option_texts(options)}
    checked(reader.call({"do": "open", **request}))
    if names is None:
        return reader, {}
    return reader, {"arrays": [names] if isinstance(names, str) else list(names)}


def open(path: Paths, **properties: Any) -> Run:
    """Open a file, a list of files or the run in a folder. No frame is read yet.

    A property is any of the reader's, in snake case, such as whole_run=True, stride=(2, 2, 1),
    length_unit="m" or arrays=["m"]. Raises ReadError.
    """
    from ._run import Run

    return Run(path, properties)


def read(path: Paths, time: float | None = None, **properties: Any) -> vtkDataObject:
    """Read a file, or one step of a list of files, with the properties that `open` takes.

    The step is the last one that is not after `time`; by default it is the first.
    The result is a vtkDataSet, a vtkTable, or a vtkPartitionedDataSetCollection if the file
    has several meshes. Raises ReadError.
    """
    from ._vtk.to_vtk import VtkHost

    reader, request = open_files(path, properties)
    if time is not None:
        request["time"] = max(-sys.float_info.max, min(float(time), sys.float_info.max))
    host = VtkHost()
    reply = checked(reader.call({"do": "read", **request}, host))
    return host.step(reply, reply["has_blocks"])


def write(path: AnyPath, data: Any, **properties: Any) -> list[str]:
    """Save one array of an image as OVF or OpenDX, by the extension. Gives the files' names.

    `data` is a VTK or PyVista data set, a Frame, or a Run, which becomes numbered files.
    The properties are array="NAME" and, for OVF, encoding="Text". Raises WriteError.
    """
    if hasattr(data, "GetDataObjectType"):
        from ._vtk.from_vtk import operand_of
    else:
        from ._run import operand_of
    host, operand = operand_of(data)
    options = option_texts({"write_time_steps": True, **properties})
    reply = host.call(
        {"do": "write", "path": path_record(path), "input": operand, "options": options}
    )
    if "error" in reply:
        raise WriteError(reply["error"]["message"])
    return [path_from(each) for each in checked(reply)["paths"]]
