"""Mends what two of ParaView's filters make of the cells that our readers hide.

Clip keeps them in ParaView 5.11, which then draws no face beside them, so a body loses its skin.
Gradient leaves their memory unwritten, and 5.11 counts what it finds there in the array's range.
No flag on the cells and no property of the filters prevents either. So this changes the filters'
output, which a client can reach only where it is its own server.
"""

from __future__ import annotations

import math
import re
from array import array
from typing import Any

from vtkmodules.vtkCommonDataModel import vtkDataSetAttributes as Attributes
from vtkmodules.vtkCommonExecutionModel import vtkStreamingDemandDrivenPipeline as Pipeline

from .proxies import has, observe_algorithm, proxy_in


def _hidden_ranges(samples: Any, flag: int) -> list[tuple[int, int]]:
    flags = samples.GetArray(Attributes.GhostArrayName())
    if flags is None or not flags.GetNumberOfValues():
        return []
    hidden = bytes(flags).translate(bytes(bool(value & flag) for value in range(256)))
    return [match.span() for match in re.finditer(b"\x01+", hidden)]


def _drop_hidden_cells(_input: Any, output: Any) -> None:
    is_grid = output.IsA("vtkUnstructuredGrid")
    if is_grid and _hidden_ranges(output.GetCellData(), Attributes.HIDDENCELL):
        output.RemoveGhostCells()


def _fill_new_arrays_with_nan(given: Any, output: Any) -> None:
    for place, flag in (given.POINT, Attributes.HIDDENPOINT), (given.CELL, Attributes.HIDDENCELL):
        samples = output.GetAttributes(place)
        ranges = _hidden_ranges(samples, flag)
        for i in range(samples.GetNumberOfArrays() if ranges else 0):
            made = samples.GetAbstractArray(i)
            code = {"float": "f", "double": "d"}.get(made.GetDataTypeAsString())
            if code and made is not given.GetAttributes(place).GetAbstractArray(made.GetName()):
                values, width = memoryview(made).cast("B"), made.GetNumberOfComponents()
                nan = array(code, [math.nan] * width).tobytes()
                for begin, end in ranges:
                    values[begin * len(nan) : end * len(nan)] = nan * (end - begin)
                made.Modified()


_REPAIRS = {"Clip": _drop_hidden_cells, "Gradient": _fill_new_arrays_with_nan}


def _repair(proxy: Any) -> None:
    source = proxy
    while source is not None and not has(source, "ForDisplay"):
        source = proxy_in(source, "Input")
    algorithm = proxy.GetClientSideObject()
    given, output = algorithm.GetInputDataObject(0, 0), algorithm.GetOutputDataObject(0)
    # The other ranks would be left as they are.
    is_whole = algorithm.GetOutputInformation(0).Get(Pipeline.UPDATE_NUMBER_OF_PIECES()) <= 1
    if source is not None and is_whole and given.IsA("vtkDataSet") and output.IsA("vtkDataSet"):
        _REPAIRS[proxy.GetXMLName()](given, output)


def adopt_source(source: Any, _is_restored: bool) -> None:
    if source.GetXMLName() in _REPAIRS and source.GetClientSideObject() is not None:
        observe_algorithm(source, "EndEvent", _repair)
