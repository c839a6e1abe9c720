"""The reader through which pyvista.read and pyvista.get_reader read our files."""

from __future__ import annotations

import bisect
from typing import Any

import pyvista
from pyvista.core.utilities.reader import BaseVTKReader, TimeReader
from vtkmodules.vtkCommonCore import vtkCommand

from ._library import Handle, Json, catalog, checked, snake_case
from ._opening import Paths, open_request
from ._vtk.to_vtk import VtkHost

_OPTIONS = [option for about in catalog()["formats"].values() for option in about["options"]]
_PROPERTIES = {"arrays", *(snake_case(option["name"]) for option in _OPTIONS)}


def _wrapped(data: Any) -> Any:
    if not data.IsA("vtkPartitionedDataSetCollection"):
        return pyvista.wrap(data)
    blocks = pyvista.MultiBlock()
    for i in range(data.GetNumberOfPartitionedDataSets()):
        blocks.append(pyvista.wrap(data.GetPartition(i, 0)), data.GetMetaData(i).Get(data.NAME()))
    return blocks


class _Files(BaseVTKReader):
    """Stands where PyVista expects a VTK reader. It opens the files when they are first needed."""

    def __init__(self) -> None:
        super().__init__()
        self.properties: dict[str, Any] = {}
        # What the user has asked for. None is the first step.
        self.time: float | None = None
        self._fraction = 0.0
        self._is_aborted = False
        self.UpdateInformation()

    def SetDirectoryName(self, name: str) -> None:
        self.SetFileName(name)

    def UpdateInformation(self) -> None:
        self._opened: tuple[Handle, Json, list[float]] | None = None

    def open(self) -> tuple[Handle, Json, list[float]]:
        """The engine's reader, its choice of arrays, and the times."""
        if self._opened is None:
            reader = Handle()
            request, selection = open_request(self._filename, self.properties)
            checked(reader.call({**request, "checks": True}))
            times = checked(reader.call({"do": "outline"}))["times"]
            self._opened = reader, selection, times or [0.0]
        return self._opened

    def Update(self) -> None:
        reader, selection, _ = self.open()
        host, time = VtkHost(self._report), {} if self.time is None else {"time": self.time}
        self._is_aborted = False
        reply = checked(reader.call({"do": "read", **selection, **time}, host))
        self._data_object = _wrapped(host.step(reply, reply["has_blocks"]))

    def GetProgress(self) -> float:
        return self._fraction

    def AbortExecuteOn(self) -> None:
        self._is_aborted = True

    def _report(self, fraction: float) -> None:
        self._fraction = fraction
        self.UpdateObservers(vtkCommand.ProgressEvent)
        if self._is_aborted:
            raise KeyboardInterrupt


class Reader(pyvista.BaseReader, TimeReader):
    """Each property that fieldreaders.open takes is an attribute, such as whole_run."""

    _class_reader = _Files

    @property
    def number_time_points(self) -> int:
        return len(self.reader.open()[2])

    def time_point_value(self, time_point: int) -> float:
        return float(self.reader.open()[2][time_point])

    @property
    def active_time_value(self) -> float:
        return self.time_point_value(0) if self.reader.time is None else float(self.reader.time)

    def set_active_time_point(self, time_point: int) -> None:
        self.reader.time = self.time_point_value(time_point)

    def set_active_time_value(self, time_value: float) -> None:
        """Takes the step that is nearest in time."""
        times = self.reader.open()[2]
        after = bisect.bisect(times, time_value)
        near: list[float] = times[max(after - 1, 0) : after + 1]
        self.reader.time = min(near, key=lambda time: abs(time - time_value))

    def _set_time(self, time: float) -> None:
        self.reader.time = float(time)

    # As fieldreaders.read takes it, for pyvista.read(path, time=...).
    time = property(lambda self: self.reader.time, _set_time)


def _property(name: str) -> property:
    def change(self: Reader, value: Any) -> None:
        self.reader.properties[name] = value
        self.reader.UpdateInformation()

    return property(lambda self: self.reader.properties.get(name), change)


for _name in _PROPERTIES:
    setattr(Reader, _name, _property(_name))


def read(path: Paths, time: float | None = None, **properties: Any) -> Any:
    files = _Files()
    files.SetFileName(path)
    files.properties, files.time = properties, time
    files.Update()
    return files.GetOutputDataObject()


# PyVista 0.48 takes only functions.
entry_point = Reader if pyvista.version_info >= (0, 49) else read
