"""The base class of the readers. Pipeline/vtkFieldFileReader.h describes its methods."""

from __future__ import annotations

from typing import Any

from vtkmodules import vtkCommonCore as core
from vtkmodules.vtkCommonExecutionModel import vtkStreamingDemandDrivenPipeline as Pipeline
from vtkmodules.vtkCommonMisc import vtkErrorCode

from .._library import AnyPath, Handle, Host, Record, path_record
from .algorithm import (
    Algorithm,
    AlgorithmHost,
    error_of,
    keep_output_type,
    publish_grid,
    publish_times,
)
from .from_vtk import box_of
from .to_vtk import CLASSES

_NO_OUTLINE: Record = {"kind": "image", "times": [], "sample_counts": [0, 0, 0]}


class Reader(Algorithm):
    # Without it, the first file's extension tells.
    FORMAT: Record = {}

    def __init__(self) -> None:
        super().__init__(0, 1)
        self._names: list[AnyPath] = []
        self._is_for_display = False
        self._selection = core.vtkDataArraySelection()
        self._siblings: set[str] = set()
        # Finding them lists the folder, which a script that never asks for them is spared.
        self._lists_siblings = False
        self._engine: Handle | None = None
        self._open_time = -1
        self._outline = _NO_OUTLINE
        self._error = ""
        self._given_warnings: set[str] = set()
        self._watch_selection()

    def _watch_selection(self) -> None:
        # A bound method would keep the reader alive for good.
        reference = core.vtkWeakReference()
        reference.Set(self)

        def on_change(_selection: Any, _event: str) -> None:
            if reference.Get() is not None:
                reference.Get()._ask_again()

        self._selection.AddObserver("ModifiedEvent", on_change)

    def SetFileName(self, name: AnyPath | None) -> None:
        if self._names != [name]:
            self.ClearFileNames()
            self.AddFileName(name)

    def AddFileName(self, name: AnyPath | None) -> None:
        self._names += [name] if name else []
        self.Modified()

    def ClearFileNames(self) -> None:
        self._names = []
        self.Modified()

    def GetNumberOfFileNames(self) -> int:
        return len(self._names)

    def GetFileName(self, index: int = 0) -> AnyPath | None:
        return self._names[index] if 0 <= index < len(self._names) else None

    def CanReadFile(self, name: AnyPath | None) -> int:
        request = {"do": "identify", "path": path_record(name or ""), **self.FORMAT}
        return int(bool(name and Host().call(request).get("may_be")))

    def GetArraySelection(self) -> Any:
        was_listing, self._lists_siblings = self._lists_siblings, True
        if not was_listing and self._is_open():
            self._offer_arrays()
        return self._selection

    def GetSampleCounts(self) -> tuple[int, ...]:
        return tuple(self._outline["sample_counts"])

    def SetForDisplay(self, is_on: bool) -> None:
        if self._is_for_display != bool(is_on):
            self._is_for_display = bool(is_on)
            self.Modified()

    def GetForDisplay(self) -> bool:
        return self._is_for_display

    def FindNewFiles(self) -> None:
        if self._engine and self._is_open():
            self._engine.call({"do": "refresh"})
            # Also without new files, so that all processes go on alike.
            self._ask_again()

    def GetNeedsUpdate(self) -> bool:
        if not (self._engine and self._values.get("FollowRun") and self._is_open()):
            return False
        has_changed = bool(self._engine.call({"do": "refresh", "is_poll": True}).get("has_changed"))
        if has_changed:
            self._ask_again()
        return has_changed

    def GetErrorMessage(self) -> str:
        return self._error

    def GetErrorCode(self) -> int:
        return int(vtkErrorCode.FileFormatError if self._error else vtkErrorCode.NoError)

    def input_files(self) -> list[Any]:
        return [path_record(name) for name in self._names]

    def RequestDataObject(self, request: Any, inputs: Any, outputs: Any) -> int:
        if not self._is_open():
            self._open()
        self._offer_arrays()
        keep_output_type(outputs.GetInformationObject(0), CLASSES[self._outline["kind"]]())
        return 1

    def RequestInformation(self, request: Any, inputs: Any, outputs: Any) -> int:
        information, outline = outputs.GetInformationObject(0), self._outline
        grid, scalars = outline.get("grid"), outline.get("point_scalars")
        publish_grid(information, outline["kind"], grid, scalars)
        publish_times(information, outline["times"])
        ways = [self.CAN_HANDLE_PIECE_REQUEST(), self.CAN_PRODUCE_SUB_EXTENT()]
        information.Set(ways.pop("grid" in outline), 1)
        information.Remove(ways[0])
        return 1

    def RequestData(self, request: Any, inputs: Any, outputs: Any) -> int:
        information, output = outputs.GetInformationObject(0), self.GetOutputData(outputs, 0)
        output.Initialize()
        asked = self._request("read")
        asked["piece"] = information.Get(Pipeline.UPDATE_PIECE_NUMBER())
        asked["pieces"] = max(information.Get(Pipeline.UPDATE_NUMBER_OF_PIECES()), 1)
        asked["ghost_levels"] = information.Get(Pipeline.UPDATE_NUMBER_OF_GHOST_LEVELS())
        if information.Has(Pipeline.UPDATE_TIME_STEP()):
            asked["time"] = max(-1e308, min(information.Get(Pipeline.UPDATE_TIME_STEP()), 1e308))
        if "grid" in self._outline and information.Has(Pipeline.UPDATE_EXTENT()):
            asked["extent"] = box_of(information.Get(Pipeline.UPDATE_EXTENT()))
        if not self._names:
            self._report("no file is given: set FileName")
        if self._engine and asked["piece"] < asked["pieces"]:
            self._read(self._engine, asked, output)
        return 1

    def _read(self, engine: Handle, asked: Record, output: Any) -> None:
        host = AlgorithmHost(self)
        reply = engine.call(asked, host)
        self._report(error_of(reply))
        if "error" in reply:
            if reply["error"]["kind"] == "steps changed":
                self._ask_again()
            return
        output.ShallowCopy(host.step(reply, self._outline["kind"] == "collection"))
        if reply["time"] is not None:
            output.GetInformation().Set(output.DATA_TIME_STEP(), float(reply["time"]))
        for message in (warning["message"] for warning in reply["warnings"]):
            if message not in self._given_warnings:
                self._given_warnings.add(message)
                self._log("Warning", message)

    def _is_open(self) -> bool:
        return bool(self._open_time == self.GetMTime())

    def _ask_again(self) -> None:
        """Makes the pipeline ask again, without opening the files again."""
        was_open = self._is_open()
        self.Modified()
        if was_open:
            self._open_time = self.GetMTime()

    def _report(self, error: str) -> None:
        # The pipeline asks again and again for an output that stays empty.
        if error and error != self._error:
            self._log("Error", error)
        self._error = error

    def _open(self) -> None:
        self._engine, self._outline, self._error = None, _NO_OUTLINE, ""
        self._given_warnings.clear()
        if not self._names:
            return
        engine, paths = Handle(), [path_record(name) for name in self._names]
        request = {"do": "open", "paths": paths, "options": self._options(), **self.FORMAT}
        reply = engine.call(request, AlgorithmHost(self))
        self._engine = None if "error" in reply else engine
        if self._engine or error_of(reply):
            self._open_time = self.GetMTime()
        self._report(error_of(reply))

    def _settings(self) -> dict[str, bool]:
        names = map(self._selection.GetArrayName, range(self._selection.GetNumberOfArrays()))
        return {name: bool(self._selection.GetArraySetting(i)) for i, name in enumerate(names)}

    def _request(self, verb: str) -> Record:
        return {"do": verb, "for_display": self._is_for_display, "switches": self._settings()}

    def _offer_arrays(self) -> None:
        """A name stays as the user set it, unless it turns from a sibling into the files' own."""
        if not self._engine:
            return
        before = self._settings()
        own = {name: before[name] for name in before if name not in self._siblings}
        request = self._request("outline")
        request.update(switches=own, lists_siblings=self._lists_siblings)
        self._outline = {**_NO_OUTLINE, **self._engine.call(request)}
        if not self._outline.get("is_readable"):
            return
        offers = self._outline["arrays"]
        after = {each["name"]: own.get(each["name"], each["is_on"]) for each in offers}
        after.update({name: before.get(name, False) for name in self._outline["siblings"]})
        self._siblings = set(self._outline["siblings"])
        if after != before:
            self._selection.RemoveAllArrays()
            for name, is_on in after.items():
                self._selection.AddArray(name, is_on)
