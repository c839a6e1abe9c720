"""What the pipeline above a connection knows about the data that comes through it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from vtkmodules.vtkCommonExecutionModel import vtkStreamingDemandDrivenPipeline as Pipeline

from .._library import Json
from .from_vtk import blocks_of, field_data_of, parts_of
from .reader import Reader


def _data_at(connection: Any) -> Any:
    return connection.GetProducer().GetOutputDataObject(connection.GetIndex())


def _inputs_of(algorithm: Any) -> list[Any]:
    inputs = (
        algorithm.GetInputConnection(port, i)
        for port in range(algorithm.GetNumberOfInputPorts())
        for i in range(algorithm.GetNumberOfInputConnections(port))
    )
    return [each for each in inputs if each is not None]


def _connections_from(connection: Any) -> Iterator[Any]:
    """The connection and all above it, each once, depth first."""
    found, waiting = [], [connection]
    while waiting:
        above = waiting.pop()
        if above not in found:
            found.append(above)
            yield above
            waiting += reversed(_inputs_of(above.GetProducer()))


def _field_data_of_source(connection: Any, kept: list[Any]) -> list[Json]:
    """That of the first source which has any."""
    for above in _connections_from(connection):
        if getattr(above.GetProducer(), "has_own_axes", False):
            break
        if _inputs_of(above.GetProducer()):
            continue
        for part in parts_of(_data_at(above)):
            if part is not None and (entries := field_data_of(part, kept)):
                return entries
    return []


def blocks_at(connection: Any, kept: list[Any]) -> list[Json]:
    """At least one. Where a filter has dropped the field data of its source, they get it back."""
    blocks = blocks_of(_data_at(connection), kept)
    of_source = None
    for entries in (block.setdefault("field_data", []) for block in blocks):
        names = {entry["name"] for entry in entries}
        if "FileArray" not in names:
            of_source = of_source or _field_data_of_source(connection, kept)
            entries += [entry for entry in of_source if entry["name"] not in names]
    return blocks


def times_of_source(connection: Any) -> list[float]:
    """Those at the top of the chain of first inputs."""
    while inputs := _inputs_of(connection.GetProducer()):
        connection = inputs[0]
    information = connection.GetProducer().GetOutputInformation(connection.GetIndex())
    return list(information.Get(Pipeline.TIME_STEPS()) or [])


def _identities(connection: Any) -> Iterator[tuple[str, int]]:
    for part in parts_of(_data_at(connection)):
        for place in () if part is None else (part.POINT, part.CELL):
            arrays = part.GetAttributes(place)
            for i in range(0 if arrays is None else arrays.GetNumberOfArrays()):
                array = arrays.GetAbstractArray(i)
                if isinstance(array.GetName(), str):
                    yield array.GetName(), int(array.__this__.split("_")[1], 16)


def reader_at(connection: Any) -> Reader | None:
    """The reader whose output comes through the connection unchanged, if it is one of ours."""
    producer = connection.GetProducer()
    # ParaView puts it after every source. It converts the arrays that a filter asks for.
    if producer.IsA("vtkPVPostFilter"):
        above = producer.GetInputConnection(0, 0)
        if list(_identities(above)) == list(_identities(connection)):
            producer = above.GetProducer()
    return producer if isinstance(producer, Reader) else None


def history_of(connection: Any) -> Json:
    """What only writers get: the files and the filters that the data comes from."""
    producers = (above.GetProducer() for above in _connections_from(connection))
    files = [path for each in producers if isinstance(each, Reader) for path in each.input_files()]
    filters = []
    while inputs := _inputs_of(connection.GetProducer()):
        given = [array for each in inputs for array in _identities(each)]
        filters.append({"inputs": given, "outputs": list(_identities(connection))})
        connection = inputs[0]
    is_as_read = isinstance(connection.GetProducer(), Reader)
    return {"files": files, "history": filters, "is_as_read": is_as_read}
