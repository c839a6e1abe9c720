"""The base class of the filters. VTK/vtkFieldAnalysis.h describes how they behave."""

from __future__ import annotations

import contextlib
from typing import Any

from vtkmodules.vtkCommonCore import vtkStringArray
from vtkmodules.vtkCommonExecutionModel import vtkStreamingDemandDrivenPipeline as Pipeline

from .._library import Json
from .algorithm import (
    Algorithm,
    AlgorithmHost,
    ask_for_piece,
    keep_output_type,
    publish_grid,
    publish_times,
)
from .from_vtk import leaves
from .inputs import operands_of, update_first_input
from .to_vtk import CLASSES, FLAGS
from .upstream import reader_at


class Analysis(Algorithm):
    NAME = ""
    # Its entry in the catalog.
    ABOUT: Json = {}

    def __init__(self) -> None:
        has_second_port = self.ABOUT["has_caption"] or self.ABOUT["has_paths"]
        super().__init__(len(self.ABOUT["inputs"]), 2 if has_second_port else 1)
        self._caption = ""
        # Its axes are no lengths, so the field data of its sources does not hold for it.
        self.has_own_axes = self.ABOUT["output"] == "image"

    def GetCaption(self) -> str:
        return self._caption

    def ClearSecondInput(self) -> None:
        """ParaView's command that clears a port's connections cannot name the port."""
        self.RemoveAllInputConnections(1)

    def RequestDataObject(self, request: Any, inputs: Any, outputs: Any) -> int:
        keep_output_type(outputs.GetInformationObject(0), self._new_output(self._first_input()))
        if self.ABOUT["has_caption"]:
            keep_output_type(outputs.GetInformationObject(1), CLASSES["table"]())
        if self.ABOUT["has_paths"]:
            keep_output_type(outputs.GetInformationObject(1), CLASSES["surface"]())
        return 1

    def RequestInformation(self, request: Any, inputs: Any, outputs: Any) -> int:
        for port in range(self.GetNumberOfOutputPorts()):
            information = outputs.GetInformationObject(port)
            if port == 0 and self.ABOUT["output"] == "image":
                self._publish_image(information)
            elif port > 0 or self.ABOUT["output"] in CLASSES:
                publish_grid(information, "table")
            if not self.ABOUT["inputs"]:
                information.Set(self.CAN_HANDLE_PIECE_REQUEST(), 1)
            # VTK hands on the times of the first input only.
            for other in inputs[1:]:
                if not information.Has(Pipeline.TIME_STEPS()):
                    times = other.GetInformationObject(0).Get(Pipeline.TIME_STEPS())
                    publish_times(information, times or [])
            if self.ABOUT["reads_run"]:
                publish_times(information, [])
        return 1

    def RequestUpdateExtent(self, request: Any, inputs: Any, outputs: Any) -> int:
        asked = _asked(request, outputs)
        piece = asked.Get(Pipeline.UPDATE_PIECE_NUMBER())
        pieces = max(asked.Get(Pipeline.UPDATE_NUMBER_OF_PIECES()), 1)
        ghost_levels = asked.Get(Pipeline.UPDATE_NUMBER_OF_GHOST_LEVELS())
        if self.ABOUT["needs_ghosts"] and pieces > 1:
            ghost_levels += 1
        for port in range(self.GetNumberOfInputPorts()):
            for i in range(self.GetNumberOfInputConnections(port)):
                ask_for_piece(self.GetInputInformation(port, i), piece, pieces, ghost_levels)
        return 1

    def RequestData(self, request: Any, inputs: Any, outputs: Any) -> int:
        # The pipeline has given the outputs the input's field data, which a failure must not leave.
        for port in range(self.GetNumberOfOutputPorts()):
            self.GetOutputData(outputs, port).Initialize()
        host, output = AlgorithmHost(self), self.GetOutputData(outputs, 0)
        asked = _asked(request, outputs)
        with operands_of(self, host) as operands, contextlib.ExitStack() as loans:
            if self.ABOUT["reads_run"] and asked.Get(Pipeline.UPDATE_NUMBER_OF_PIECES()) <= 1:
                if reader := reader_at(self.GetInputConnection(0, 0)):
                    operands[0]["run"] = {"reader": loans.enter_context(reader.engine.lent())}
            work = {"do": "analyze", "analysis": self.NAME, "inputs": operands}
            results = self._run(host, work, asked).get("blocks")
        self._caption = results[0]["caption"] if results else ""
        if not results:
            return 1
        source = self._first_input()
        if output.IsA("vtkCompositeDataSet"):
            output.CopyStructure(source)
            for result, leaf in zip(results, leaves(source)):
                output.SetDataSet(leaf, self._block(host, leaf.GetCurrentDataObject(), result))
        else:
            output.ShallowCopy(self._block(host, source, results[0]))
        if self.ABOUT["has_caption"]:
            text = vtkStringArray()
            text.SetName("Text")
            text.InsertNextValue(self._caption)
            self.GetOutputData(outputs, 1).AddColumn(text)
        if results[0].get("paths"):
            self.GetOutputData(outputs, 1).ShallowCopy(host.data_set(results[0]["paths"]))
        return 1

    def _first_input(self) -> Any:
        is_connected = self.ABOUT["inputs"] and self.GetNumberOfInputConnections(0)
        return self.GetInputDataObject(0, 0) if is_connected else None

    def _new_output(self, source: Any) -> Any:
        is_collection = source is not None and source.IsA("vtkCompositeDataSet")
        is_by_block = is_collection and not self.ABOUT["takes_collections"]
        if source is not None and (is_by_block or self.ABOUT["output"] not in CLASSES):
            return source.NewInstance()
        return CLASSES.get(self.ABOUT["output"], CLASSES["image"])()

    def _block(self, host: AlgorithmHost, source: Any, result: Json) -> Any:
        if self.ABOUT["output"] in CLASSES:
            return host.data_set(result) if source is not None or result["points"] else None
        if source is None:
            return None
        output = source.NewInstance()
        output.ShallowCopy(source)
        drops_arrays = self.ABOUT["output"] == "arrays on mesh"
        for place in (source.POINT, source.CELL) if drops_arrays else ():
            output.GetAttributes(place).Initialize()
            if source.GetAttributes(place).HasArray(FLAGS):
                output.GetAttributes(place).AddArray(source.GetAttributes(place).GetArray(FLAGS))
        host.add_arrays(result, output)
        return output

    def _publish_image(self, information: Any) -> None:
        """An error shows when the data is asked for."""
        if self.ABOUT["inputs"]:
            ask_for_piece(self.GetInputInformation(0, 0), 0, 1, 0)
            update_first_input(self)
        host = AlgorithmHost(self)
        with operands_of(self, host) as operands:
            work = {"do": "analyze", "analysis": self.NAME, "inputs": operands}
            reply = host.call({**work, "outline_only": True, "options": self._options()})
        image = reply["blocks"][0] if "blocks" in reply else None
        publish_grid(information, "image", image, image and image["point_arrays"][0])


def _asked(request: Any, outputs: Any) -> Any:
    """The information of the port that is being updated."""
    return outputs.GetInformationObject(max(request.Get(Pipeline.FROM_OUTPUT_PORT()), 0))
