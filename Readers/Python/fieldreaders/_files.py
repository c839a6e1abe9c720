"""The functions open, read and write. Each imports numpy or VTK only if it needs them."""

from __future__ import annotations

import contextlib
import sys
from typing import TYPE_CHECKING, Any

from ._errors import WriteError
from ._library import AnyPath, Handle, Host, Json, checked, option_texts, path_from, path_to_json
from ._opening import Paths, open_request
from ._progress import PROGRESS_INTERVAL, Progress

if TYPE_CHECKING:
    from vtkmodules.vtkCommonDataModel import vtkDataObject

    from ._run import Run


def open(path: Paths, *, progress: Progress = None, **properties: Any) -> Run:
    """Open a file, a list of files or the run in a folder. No frame is read yet.

    A property is any of the reader's, in snake case, such as whole_run=True, stride=(2, 2, 1),
    length_unit="m" or arrays=["m"]. Raises ReadError.
    """
    from ._run import Run

    return Run(path, properties, progress)


def read(
    path: Paths, time: float | None = None, *, progress: Progress = None, **properties: Any
) -> vtkDataObject:
    """Read a file, or one step of a list of files, with the properties that `open` takes.

    The step is the one that ParaView shows at `time`; by default it is the first.
    The result is a vtkDataSet, a vtkTable, or a vtkPartitionedDataSetCollection if the file
    has several meshes. Raises ReadError.
    """
    from ._vtk.to_vtk import VtkHost

    reader, host = Handle(), VtkHost(progress)
    request, selection = open_request(path, properties)
    checked(reader.call(request))
    if time is not None:
        selection["time"] = max(-sys.float_info.max, min(float(time), sys.float_info.max))
    reply = checked(reader.call({"do": "read", **selection}, host))
    return host.step(reply, reply["has_blocks"])


def write(path: AnyPath, data: Any, *, progress: Progress = None, **properties: Any) -> list[str]:
    """Save one array of an image as OVF, OpenDX or PNG, by the extension. Gives the files' names.

    `data` is a Frame, a numpy array, an xarray DataArray, or a VTK or PyVista data set. A Run, a
    list of frames or a DataArray along time becomes numbered files.

    The properties are the writer's, in snake case, such as array="m" or encoding="Text".
    A numpy array is indexed [x, y, z] or [x, y, z, component]. It needs `spacing`, and may have
    an `origin`, a `name`, a `unit` and a `time`. In OVF its values are those of cells, and its
    lengths are in meters; in OpenDX they are those of points. Raises WriteError.
    """
    request: Json = {"do": "write", "path": path_to_json(path)}
    request["progress_interval"] = PROGRESS_INTERVAL
    with contextlib.ExitStack() as until_written:
        if hasattr(data, "GetDataObjectType"):
            from ._vtk.from_vtk import operand_of

            host, request["input"] = operand_of(data)
            host.progress = progress
        else:
            from ._saving import input_to_save

            host = Host(progress)
            writer = Host().call({"do": "identify", "path": request["path"]}).get("writer", "")
            described = input_to_save(data, writer, properties, host)
            request["input"] = until_written.enter_context(described)
        request["options"] = option_texts({"write_time_steps": True, **properties})
        reply = host.call(request)
    if "error" in reply and reply["error"]["kind"] != "usage":
        raise WriteError(reply["error"]["message"])
    return [path_from(each) for each in checked(reply)["paths"]]
