"""What the readers, filters and writers have in common as parts of a pipeline."""

from __future__ import annotations

import ctypes
import sys
from typing import Any

from vtkmodules import vtkCommonCore as core
from vtkmodules.util.vtkAlgorithm import VTKPythonAlgorithmBase
from vtkmodules.vtkCommonDataModel import vtkDataObject
from vtkmodules.vtkCommonExecutionModel import vtkStreamingDemandDrivenPipeline as Pipeline

from .._library import Json, option_texts
from .to_vtk import CLASSES, TYPES, VtkHost, address_of, extent_of


def global_controller() -> Any:
    """None unless a parallel program has imported the module."""
    parallel = sys.modules.get("vtkmodules.vtkParallelCore")
    return parallel and parallel.vtkMultiProcessController.GetGlobalController()


class AlgorithmHost(VtkHost):
    def __init__(self, algorithm: Any) -> None:
        super().__init__()
        self._algorithm = algorithm

    def call(self, request: Json, reader: int | None = None) -> Json:
        return super().call({**request, "progress_interval": 0.02}, reader)

    def report(self, fraction: float) -> bool:
        # Each event may repaint a window or cross a network.
        if not -0.5 < fraction - self._algorithm.GetProgress() < 0.01:
            self._algorithm.UpdateProgress(fraction)
        return not self._algorithm.GetAbortExecute()

    def add_up(self, address: int, count: int) -> None:
        own, sums, sum_operation = self.allocate("float64", 1, count)[0], core.vtkDoubleArray(), 2
        ctypes.memmove(address_of(own), address, 8 * count)
        global_controller().AllReduce(own, sums, sum_operation)
        ctypes.memmove(address, address_of(sums), 8 * count)

    def gather(self, address: int, size: int, receiver: int) -> tuple[Any, int, int]:
        own, gathered = self.allocate("uint8", 1, size)[0], core.vtkUnsignedCharArray()
        ctypes.memmove(address_of(own), address, size)
        if receiver < 0:
            global_controller().AllGatherV(own, gathered)
        else:
            global_controller().GatherV(own, gathered, receiver)
        return gathered, address_of(gathered), gathered.GetNumberOfValues()


class Algorithm(VTKPythonAlgorithmBase):
    """A subclass gets accessors for the engine's options from `with_options`."""

    OPTIONS: list[Json] = []

    def __init__(self, inputs: int, outputs: int) -> None:
        super().__init__(inputs, "vtkDataObject", outputs, "vtkDataObject")
        self._values: dict[str, Any] = {}

    def FillInputPortInformation(self, port: int, information: Any) -> int:
        information.Set(self.INPUT_REQUIRED_DATA_TYPE(), "vtkDataObject")
        information.Append(self.INPUT_REQUIRED_DATA_TYPE(), "vtkCompositeDataSet")
        information.Set(self.INPUT_IS_REPEATABLE(), int(port > 0))
        return 1

    def GetOutput(self, port: int = 0) -> Any:
        return self.GetOutputDataObject(port)

    def SetInputData(self, *port_and_data: Any) -> None:
        self.SetInputDataObject(*port_and_data)

    def SetOption(self, name: str, *values: Any) -> None:
        """A lone number is clamped. Any other value is checked only when it is used."""
        value = values[0] if len(values) == 1 else values
        value = "" if value is None else value  # ParaView sends an empty text so.
        for option in self.OPTIONS:
            if option["name"] == name and len(option["defaults"]) == 1:
                value = min(max(value, option["least"]), option["most"])
        value = value if isinstance(value, (str, int, float)) else tuple(value)
        if value != self.GetOption(name):
            self._values[name] = value
            self.Modified()

    def GetOption(self, name: str) -> Any:
        for option in self.OPTIONS:
            if option["name"] == name and option["defaults"]:
                kind = {"flag": bool, "number": float}.get(option["kind"], int)
                usual = option["defaults"] if len(option["defaults"]) > 1 else option["defaults"][0]
                value = self._values.get(name, usual)
                return tuple(map(kind, value)) if isinstance(usual, list) else kind(value)
        return self._values.get(name)

    def _options(self) -> dict[str, str]:
        """An option that names an array is the algorithm's input array 0."""
        values = dict(self._values)
        for option in self.OPTIONS:
            array = self.GetInputArrayInformation(0) if option["kind"] == "array" else None
            if array is not None and array.Get(vtkDataObject.FIELD_NAME()):
                values[option["name"]] = array.Get(vtkDataObject.FIELD_NAME())
                association = array.Get(vtkDataObject.FIELD_ASSOCIATION())
                values["PrefersCells"] = association == vtkDataObject.FIELD_ASSOCIATION_CELLS
        return option_texts(values)

    def _log(self, level: str, message: str) -> None:
        """As vtkErrorMacro and vtkWarningMacro do."""
        # ParaView's list of messages shows only the first line, until the user unfolds it.
        text = f"{level.upper()}: {message}\nIn FieldReaders, {type(self).__name__} (Python)\n\n"
        if self.HasObserver(f"{level}Event"):
            self.InvokeEvent(f"{level}Event", text)
        elif self.GetGlobalWarningDisplay():
            getattr(core.vtkOutputWindow.GetInstance(), f"Display{level}Text")(text)

    def _run(self, host: AlgorithmHost, request: Json, asked: Any) -> Json:
        """Calls the engine, on all processes if each is asked for its piece, and logs the reply."""
        controller = global_controller()
        pieces = asked.Get(Pipeline.UPDATE_NUMBER_OF_PIECES())
        if controller and controller.GetNumberOfProcesses() == pieces:
            request = {**request, "rank": controller.GetLocalProcessId(), "ranks": pieces}
        reply = host.call({**request, "options": self._options()})
        self._log_reply(reply)
        return reply

    def _log_reply(self, reply: Json) -> str:
        """Gives the text of its error, if any."""
        for warning in reply["warnings"]:
            self._log("Warning", warning["message"])
        if error_of(reply):
            self._log("Error", error_of(reply))
        return error_of(reply)


def with_options(options: list[Json]) -> dict[str, Any]:
    """The members of a class that has these options."""
    members: dict[str, Any] = {"OPTIONS": options}

    def add(option: Json) -> None:
        name = option["name"]
        members[f"Set{name}"] = lambda self, *values: self.SetOption(name, *values)
        members[f"Get{name}"] = lambda self: self.GetOption(name)
        if option["kind"] == "flag":
            members[f"{name}On"] = lambda self: self.SetOption(name, True)
            members[f"{name}Off"] = lambda self: self.SetOption(name, False)
        elif len(option["defaults"]) == 1:
            kind = float if option["kind"] == "number" else int
            members[f"Get{name}MinValue"] = lambda self: kind(option["least"])
            members[f"Get{name}MaxValue"] = lambda self: kind(option["most"])

    for option in options:
        if option["kind"] != "array" and option["name"] != "PrefersCells":
            add(option)
    return members


def error_of(reply: Json) -> str:
    """Empty also if the user has cancelled."""
    error = reply.get("error")
    return str(error["message"]) if error and error["kind"] != "cancelled" else ""


def keep_output_type(information: Any, wanted: Any) -> None:
    output = information.Get(vtkDataObject.DATA_OBJECT())
    if output is None or output.GetDataObjectType() != wanted.GetDataObjectType():
        information.Set(vtkDataObject.DATA_OBJECT(), wanted)


def ask_for_piece(information: Any, piece: int, pieces: int, ghost_levels: int) -> None:
    if information.Has(Pipeline.WHOLE_EXTENT()):
        information.Set(Pipeline.UPDATE_EXTENT(), information.Get(Pipeline.WHOLE_EXTENT()), 6)
    information.Set(Pipeline.UPDATE_PIECE_NUMBER(), piece)
    information.Set(Pipeline.UPDATE_NUMBER_OF_PIECES(), pieces)
    information.Set(Pipeline.UPDATE_NUMBER_OF_GHOST_LEVELS(), ghost_levels)


def publish_grid(
    information: Any, kind: str, grid: Json | None = None, scalars: Json | None = None
) -> None:
    """Tells the pipeline what every result will be."""
    for key in "ORIGIN", "SPACING", "POINT_DATA_VECTOR":
        information.Remove(getattr(vtkDataObject, key)())
    information.Remove(Pipeline.WHOLE_EXTENT())
    if hasattr(CLASSES[kind], "SetExtent"):
        extent = extent_of(grid["extent"]) if grid else [0, -1] * 3
        information.Set(Pipeline.WHOLE_EXTENT(), extent, 6)
    if grid and kind == "image":
        information.Set(vtkDataObject.ORIGIN(), grid["origin"], 3)
        information.Set(vtkDataObject.SPACING(), grid["spacing"], 3)
    if scalars:
        type_code = TYPES[scalars["type"]]
        vtkDataObject.SetPointDataActiveScalarInfo(information, type_code, scalars["width"])


def publish_times(information: Any, times: list[float]) -> None:
    information.Remove(Pipeline.TIME_STEPS())
    information.Remove(Pipeline.TIME_RANGE())
    if times:
        information.Set(Pipeline.TIME_STEPS(), times, len(times))
        information.Set(Pipeline.TIME_RANGE(), [times[0], times[-1]], 2)
