"""Describes frames and runs to the engine, which then reads their values in place."""

from __future__ import annotations

import contextlib
import math
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from ._errors import UsageError
from ._frame import GRIDS, HIDDEN, Array, Frame
from ._grids import XarrayFrames
from ._library import Host, Json
from ._run import Run


def _array(name: str, given: Any, axes: int, kept: list[Any]) -> Json:
    """The first `axes` indices count the samples. `kept` gets what must outlive the call."""
    values = np.asarray(given)
    width = math.prod(values.shape[axes:])
    array = {"name": name, "width": width, "count": math.prod(values.shape[:axes])}
    if values.dtype.kind in "UO":
        texts, indices = np.unique(values.astype(str), return_inverse=True)
        array["texts"], values = texts.tolist(), indices.astype(np.int32).reshape(values.shape)
    elif values.dtype.kind not in "biuf" or width == 0:
        raise UsageError(f"expected real numbers in {name!r}, found {values.size} {values.dtype}")
    elif isinstance(given, np.ma.MaskedArray) and np.any(given.mask):
        values = np.where(given.mask, np.nan, values)
    elif values.dtype.kind == "b":
        values = values.astype(np.uint8)
    elif values.dtype.kind == "f" and values.itemsize not in (4, 8):
        values = values.astype(float)
    in_order = values.transpose(*range(axes)[::-1], *range(axes, values.ndim))
    kept.append(np.ascontiguousarray(in_order, values.dtype.newbyteorder("=")))
    return {**array, "type": kept[-1].dtype.name, "address": kept[-1].ctypes.data}


def _samples(frame: Frame, name: str, values: Any, place: str, kept: list[Any]) -> Json:
    counts = frame._counts(place)
    if frame._mesh["kind"] not in GRIDS:
        rows = frame.cells if place == "cell" else frame.points
        counts = (len(next(iter(frame.arrays.values())) if rows is None else rows),)
    if np.shape(values)[: len(counts)] != counts:
        raise UsageError(f"expected the shape {counts} for {name!r}, not {np.shape(values)}")
    return _array(name, values, len(counts), kept)


def _cell_list(cells: Array, points: int, kept: list[Any]) -> Json:
    if cells.ndim != 2 or cells.max(initial=-1) >= points:
        raise UsageError(f"expected cells as [n, corner], of points below {points}")
    is_corner = cells >= 0
    offsets = np.append(0, np.cumsum(is_corner.sum(axis=1))).astype(np.int64)
    corners = cells[is_corner].astype(np.int64)
    return {"offsets": _array("", offsets, 1, kept), "corners": _array("", corners, 1, kept)}


def _mesh(frame: Frame, kept: list[Any]) -> Json:
    members = "kind", "extent", "origin", "spacing", "shape"
    mesh = {key: frame._mesh[key] for key in members if key in frame._mesh}
    mesh["axes"] = [_array("", axis, 1, kept) for axis in frame._axes]
    if frame.points is not None:
        mesh["positions"] = _samples(frame, "points", frame.points, "point", kept)
        if mesh["positions"]["width"] != 3:
            raise UsageError(f"expected x, y and z for each point, not {frame.points.shape}")
        if frame.cells is not None:
            mesh["cell_lists"] = [_cell_list(frame.cells, mesh["positions"]["count"], kept)]
    return mesh


def data_set_of(frame: Frame, kept: list[Any]) -> Json:
    data: Json = {**_mesh(frame, kept), "point_arrays": [], "cell_arrays": []}
    for name, values in frame.arrays.items():
        place = frame.places.get(name, frame._place)
        array = _samples(frame, name, values, place, kept)
        array.update(unit=frame.units.get(name, ""), use=frame._uses.get(name, ""))
        data[f"{place}_arrays"].append(array)
    if frame.hidden is not None:
        flags = np.asarray(frame.hidden, bool) * np.uint8(HIDDEN[frame._place])
        data[f"{frame._place}_flags"] = _samples(frame, "hidden", flags, frame._place, kept)
    data["field_data"] = [
        {**_array(name, np.atleast_1d(values), 1, kept), "unit": frame.field_units.get(name, "")}
        for name, values in frame.field_data.items()
    ]
    return data


def input_of_blocks(frames: Sequence[Frame], host: Host) -> Json:
    """All their meshes as the blocks of one input. The host keeps their arrays alive."""
    kept = host.owners.setdefault(-1, [])
    blocks = [data_set_of(block, kept) for frame in frames for block in frame.blocks]
    return {"blocks": blocks, "time": frames[0].time}


def times_of(frames: Sequence[Frame]) -> list[float] | None:
    """Nothing unless each has a time, and those rise."""
    if isinstance(frames, (Run, XarrayFrames)):
        times = frames.times
    else:
        times = np.array([frame.time for frame in frames], float)
    rise = len(times) == len(frames) and np.all(np.diff(times, prepend=-np.inf) > 0)
    return [float(time) for time in times] if rise else None


def _input_of_series(frames: Sequence[Frame], host: Host) -> Json:
    times = times_of(frames)

    def read_frame(step: int) -> tuple[Json, object]:
        kept: list[Any] = []
        frame = frames[step]
        if len(frame.blocks) > 1:
            raise UsageError(f"expected one mesh in frame {step}, found {len(frame.blocks)} blocks")
        data = data_set_of(frame, kept)
        if times is None:
            others = [each for each in data["field_data"] if each["name"] != "TimeUnit"]
            data["field_data"] = [*others, _array("TimeUnit", ["index"], 1, kept)]
        return data, kept

    host.read_frame = read_frame
    first, host.owners[-2] = read_frame(0)
    steps = times or list(range(len(frames)))
    return {"blocks": [first], "time": steps[0], "times": steps}


@contextlib.contextmanager
def series_input(
    frames: Sequence[Frame], host: Host, array: str | None = None
) -> Iterator[tuple[Json, Frame]]:
    """An input whose frames are all read, and the first of them. A run also reads `array`."""
    if not isinstance(frames, Run):
        described = (_input_of_series if len(frames) > 1 else input_of_blocks)(frames, host)
        yield described, frames[0]
        return
    selection = frames._selection
    if array and array != "Automatic":
        selection = {"arrays": [*selection.get("arrays", ()), array]}
    first = frames.read(0, selection.get("arrays"))
    described = input_of_blocks([first], host)
    described.update(times=frames.times.tolist(), is_as_read=True)
    with frames._reader.lent() as address:
        yield {**described, "run": {"reader": address, **selection}}, first
    frames._count_again()  # A file may have turned out to hold other steps.


def frames_in(data: Any) -> Sequence[Frame] | None:
    """A frame, a run or a list of frames as a sequence. Nothing for any other kind of data."""
    if isinstance(data, (Frame, Run)):
        return [data] if isinstance(data, Frame) else data
    is_list = isinstance(data, (list, tuple)) and all(isinstance(each, Frame) for each in data)
    return data if is_list and data else None


def is_xarray(data: Any) -> bool:
    return hasattr(data, "coords") and hasattr(data, "dims")
