"""The base class of the readers. VTK/vtkFieldFileReader.h describes its methods."""

from __future__ import annotations

import os
import sys
from typing import Any

from vtkmodules import vtkCommonCore as core
from vtkmodules.vtkCommonExecutionModel import vtkStreamingDemandDrivenPipeline as Pipeline
from vtkmodules.vtkCommonMisc import vtkErrorCode

from .._library import AnyPath, Handle, Host, Json, path_to_json
from .algorithm import Algorithm, AlgorithmHost, keep_output_type, publish_grid, publish_times
from .from_vtk import box_of
from .to_vtk import CLASSES

_NOTHING_OPEN: Json = {"kind": "image", "times": [], "sample_counts": [0, 0, 0]}


def _path_of(name: AnyPath) -> Any:
    path = os.path.expanduser(os.fsdecode(name))
    return path_to_json(path if os.path.isabs(path) else os.path.join(os.getcwd(), path))


class Reader(Algorithm):
    # Without it, the first file's extension tells.
    FORMAT: Json = {}

    def __init__(self) -> None:
        super().__init__(0, 1)
        self.engine = Handle()
        self._names: list[AnyPath] = []
        self._paths: list[Any] = []
        self._is_for_display = False
        self._selection = core.vtkDataArraySelection()
        self._offers_siblings = False
        self._revision = 1
        self._open_revision = 0
        self._information = _NOTHING_OPEN
        self._error = ""
        self._watch_selection()

    def _watch_selection(self) -> None:
        # A bound method would keep the reader alive for good.
        reference = core.vtkWeakReference()
        reference.Set(self)

        def on_change(_selection: Any, _event: str) -> None:
            if reference.Get() is not None:
                reference.Get()._ask_again()

        self._selection.AddObserver("ModifiedEvent", on_change)

    def Modified(self) -> None:
        self._revision += 1
        super().Modified()

    def SetFileName(self, name: AnyPath | None) -> None:
        if not name or (self._names, self._paths) != ([name], [_path_of(name)]):
            self.ClearFileNames()
            self.AddFileName(name)

    def AddFileName(self, name: AnyPath | None) -> None:
        if name:
            self._names.append(name)
            self._paths.append(_path_of(name))
        self.Modified()

    def ClearFileNames(self) -> None:
        self._names, self._paths = [], []
        self.Modified()

    def GetNumberOfFileNames(self) -> int:
        return len(self._names)

    def GetFileName(self, index: int = 0) -> AnyPath | None:
        return self._names[index] if 0 <= index < len(self._names) else None

    def CanReadFile(self, name: AnyPath | None) -> int:
        if not name:
            return 0
        reply = Host().call({"do": "identify", "path": _path_of(name), **self.FORMAT})
        return int(reply.get("may_be", False))

    def GetArraySelection(self) -> Any:
        if not self._offers_siblings:
            self._offers_siblings = True
            if self._is_open():
                self._update()
        return self._selection

    def GetSampleCounts(self) -> tuple[int, ...]:
        return tuple(self._information["sample_counts"])

    def SetForDisplay(self, is_on: bool) -> None:
        if self._is_for_display != bool(is_on):
            self._is_for_display = bool(is_on)
            self.Modified()

    def GetForDisplay(self) -> bool:
        return self._is_for_display

    def FindNewFiles(self) -> None:
        if self._is_open():
            self._call("find new files")

    def GetNeedsUpdate(self) -> bool:
        return self._is_open() and bool(self._call("follow").get("has_other_steps"))

    def GetErrorMessage(self) -> str:
        return self._error

    def GetErrorCode(self) -> int:
        return int(vtkErrorCode.FileFormatError if self._error else vtkErrorCode.NoError)

    def input_files(self) -> list[Any]:
        """Those that a writer must spare."""
        return list(self._call("list files").get("files", []))

    def RequestDataObject(self, request: Any, inputs: Any, outputs: Any) -> int:
        self._update()
        keep_output_type(outputs.GetInformationObject(0), CLASSES[self._information["kind"]]())
        return 1

    def RequestInformation(self, request: Any, inputs: Any, outputs: Any) -> int:
        port, grid = outputs.GetInformationObject(0), self._information.get("grid")
        publish_grid(port, self._information["kind"], grid, self._information.get("point_scalars"))
        publish_times(port, self._information["times"])
        port.Remove(self.CAN_HANDLE_PIECE_REQUEST() if grid else self.CAN_PRODUCE_SUB_EXTENT())
        port.Set(self.CAN_PRODUCE_SUB_EXTENT() if grid else self.CAN_HANDLE_PIECE_REQUEST(), 1)
        return 1

    def RequestData(self, request: Any, inputs: Any, outputs: Any) -> int:
        port, output = outputs.GetInformationObject(0), self.GetOutputData(outputs, 0)
        asked = {
            "piece": port.Get(Pipeline.UPDATE_PIECE_NUMBER()),
            "pieces": max(port.Get(Pipeline.UPDATE_NUMBER_OF_PIECES()), 1),
            "ghost_levels": port.Get(Pipeline.UPDATE_NUMBER_OF_GHOST_LEVELS()),
        }
        if port.Has(Pipeline.UPDATE_TIME_STEP()):
            largest = sys.float_info.max  # JSON has no infinities.
            asked["time"] = max(-largest, min(port.Get(Pipeline.UPDATE_TIME_STEP()), largest))
        if "grid" in self._information and port.Has(Pipeline.UPDATE_EXTENT()):
            asked["extent"] = box_of(port.Get(Pipeline.UPDATE_EXTENT()))
        output.Initialize()
        host = AlgorithmHost(self)
        reply = self._call("read", host, **asked)
        if reply.get("blocks"):
            output.ShallowCopy(host.step(reply, self._information["kind"] == "collection"))
        if reply.get("time") is not None:
            output.GetInformation().Set(output.DATA_TIME_STEP(), float(reply["time"]))
        return 1

    def _is_open(self) -> bool:
        return self._open_revision == self._revision

    def _ask_again(self) -> None:
        """Makes the pipeline ask again. The files stay open."""
        super().Modified()

    def _update(self) -> None:
        """Brings the information and the array selection up to date."""
        selection = self._selection
        reply = self._call(
            "update",
            AlgorithmHost(self),
            revision=self._revision,
            paths=self._paths,
            options=self._options(),
            for_display=self._is_for_display,
            offers_siblings=self._offers_siblings,
            arrays={
                selection.GetArrayName(i): bool(selection.GetArraySetting(i))
                for i in range(selection.GetNumberOfArrays())
            },
            **self.FORMAT,
        )
        self._open_revision = self._revision
        self._information = {**_NOTHING_OPEN, **reply}
        if "arrays" in reply:
            selection.RemoveAllArrays()
            for name, is_on in reply["arrays"]:
                selection.AddArray(name, is_on)

    def _call(self, action: str, host: Host | None = None, **members: Any) -> Json:
        """Logs the engine's messages."""
        reply = self.engine.call({"do": "pipeline", "action": action, **members}, host)
        self._error = self._log_reply(reply) or reply.get("error_message", "")
        for message in reply.get("new_warnings", []):
            self._log("Warning", message)
        for message in reply.get("new_errors", []):
            self._log("Error", message)
        if reply.get("has_other_steps"):
            self._ask_again()
        return reply
