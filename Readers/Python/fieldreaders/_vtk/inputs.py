"""Turns the inputs of a filter or a writer into the engine's operands."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator
from typing import Any

from vtkmodules.vtkCommonExecutionModel import vtkStreamingDemandDrivenPipeline as Pipeline

from .._library import Host, Json
from .from_vtk import time_of
from .upstream import blocks_at, times_of_source


def update_first_input(algorithm: Any) -> None:
    connection = algorithm.GetInputConnection(0, 0)
    connection.GetProducer().Update(connection.GetIndex())


def _operand(algorithm: Any, port: int, kept: list[Any]) -> Json:
    """The blocks of all connections, with the times of the first."""
    blocks = [
        block
        for i in range(algorithm.GetNumberOfInputConnections(port))
        for block in blocks_at(algorithm.GetInputConnection(port, i), kept)
    ]
    times = algorithm.GetInputInformation(port, 0).Get(Pipeline.TIME_STEPS()) or []
    time = time_of(algorithm.GetInputDataObject(port, 0)) if times else None
    of_source = times_of_source(algorithm.GetInputConnection(port, 0))
    return {"blocks": blocks, "times": times, "time": time, "source_times": of_source}


@contextlib.contextmanager
def operands_of(algorithm: Any, host: Host) -> Iterator[list[Json]]:
    """One for each port. The first one's other frames are read by updating the pipeline above."""
    kept: list[Any] = []
    ports = range(algorithm.GetNumberOfInputPorts())
    operands = [_operand(algorithm, port, kept) for port in ports]
    time_before: float | None = None

    def go_to(time: float) -> None:
        nonlocal time_before
        information, key = algorithm.GetInputInformation(0, 0), Pipeline.UPDATE_TIME_STEP()
        if time_before is None:
            time_before = information.Get(key) if information.Has(key) else operands[0]["times"][0]
        information.Set(key, time)
        update_first_input(algorithm)

    def read_frame(step: int) -> tuple[Json, object]:
        go_to(operands[0]["times"][step])
        arrays: list[Any] = []
        return blocks_at(algorithm.GetInputConnection(0, 0), arrays)[0], arrays

    host.read_frame = read_frame
    try:
        yield operands
    finally:
        host.read_frame = None
        if time_before is not None:
            go_to(time_before)
