"""The base class of the writers. VTK/vtkFieldFileWriter.h describes its methods."""

from __future__ import annotations

from typing import Any

from vtkmodules.vtkCommonMisc import vtkErrorCode

from .._library import AnyPath, Json, path_to_json
from .algorithm import Algorithm, AlgorithmHost, ask_for_piece, error_of, global_controller
from .inputs import operands_of
from .upstream import history_of


class Writer(Algorithm):
    FORMAT: Json = {}

    def __init__(self) -> None:
        super().__init__(1, 0)
        self._name: AnyPath = ""
        self._uses_all_processes = False
        self._error = ""
        self._has_written = False

    def SetFileName(self, name: AnyPath | None) -> None:
        self._name = name or ""
        self.Modified()

    def GetFileName(self) -> AnyPath:
        return self._name

    def SetUseAllProcesses(self, is_on: bool) -> None:
        self._uses_all_processes = bool(is_on)

    def GetUseAllProcesses(self) -> bool:
        return self._uses_all_processes

    def GetErrorMessage(self) -> str:
        return self._error

    def GetErrorCode(self) -> int:
        return int(vtkErrorCode.UnknownError if self._error else vtkErrorCode.NoError)

    def Write(self) -> int:
        self._has_written = False
        self.Modified()
        self.Update()
        return int(self._has_written)

    def RequestUpdateExtent(self, request: Any, inputs: Any, outputs: Any) -> int:
        every = self._uses_all_processes and global_controller()
        share = (every.GetLocalProcessId(), every.GetNumberOfProcesses()) if every else (0, 1)
        ask_for_piece(self.GetInputInformation(0, 0), *share, 0)
        return 1

    def RequestData(self, request: Any, inputs: Any, outputs: Any) -> int:
        host = AlgorithmHost(self)
        with operands_of(self, host) as (operand,):
            operand.update(history_of(self.GetInputConnection(0, 0)))
            path = path_to_json(self._name)
            work = {"do": "write", "path": path, "input": operand, **self.FORMAT}
            reply = self._run(host, work, self.GetInputInformation(0, 0))
        self._error, self._has_written = error_of(reply), "error" not in reply
        return 1
