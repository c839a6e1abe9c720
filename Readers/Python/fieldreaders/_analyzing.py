"""Runs one of the engine's analyses on frames and runs."""

from __future__ import annotations

import contextlib
from collections.abc import Sequence
from typing import Any

import numpy as np

from ._errors import UsageError
from ._frame import Array, Frame, NumpyHost, frame_of, frame_of_blocks
from ._grids import XarrayFrames, only_array_of
from ._inputs import frames_in, input_of_blocks, is_xarray, series_input, times_of
from ._library import Json, catalog, checked, option_texts
from ._progress import PROGRESS_INTERVAL, Progress, listener_for

# The outputs that have no mesh of their own, and whether the input's arrays stay beside theirs.
_ON_INPUT = {"added arrays": True, "arrays on mesh": False}


def _frames_of(data: Any, array: str | None) -> Sequence[Frame]:
    frames = (
        XarrayFrames(only_array_of(data, array), "cell") if is_xarray(data) else frames_in(data)
    )
    if frames is None:
        advice = "; the classes named vtk... take that" if hasattr(data, "GetClassName") else ""
        raise TypeError(
            "expected a Frame, a Run, a list of frames or an xarray DataArray, "
            f"found {type(data).__name__}{advice}"
        )
    return frames


def _analyze_once(
    name: str, inputs: list[Sequence[Frame]], options: dict[str, Any], progress: Progress
) -> Frame:
    about, host = catalog()["analyses"][name], NumpyHost(progress)
    request: Json = {"do": "analyze", "analysis": name, "brief": True}
    request.update(options=option_texts(options), progress_interval=PROGRESS_INTERVAL)
    with contextlib.ExitStack() as until_done:
        described, first = [], None
        if inputs:
            series = series_input(inputs[0], host, options.get("vectors"))
            own, first = until_done.enter_context(series)
            described = [own, *(input_of_blocks(frames, host) for frames in inputs[1:])]
        reply = host.call({**request, "inputs": described})
    if "Whole Run" in reply.get("error", {}).get("text", ""):
        reply["error"]["message"] += ". In Python, open the folder or give whole_run=True"
    blocks = checked(reply)["blocks"]
    time = None if about["reads_run"] or first is None else first.time
    if first is None or about["output"] not in _ON_INPUT:
        return Frame(time, blocks, host)
    keeps_arrays = _ON_INPUT[about["output"]]
    results = [old._with(new, host, keeps_arrays) for old, new in zip(first.blocks, blocks)]
    for result in results:
        result.time = time
    return frame_of_blocks(results)


def _findings(source: Frame, result: Frame) -> dict[str, tuple[Array, str]]:
    """What one row can hold of a result: a table's only row, or the new field data."""
    if len(result.blocks) > 1:
        return {}
    if result._mesh["kind"] == "table":
        rows = result.arrays.items()
        return {key: (row[0], result.units[key]) for key, row in rows if len(row) == 1}
    entries = result.field_data.items()
    return {
        key: (values.squeeze(), result.field_units[key])
        for key, values in entries
        if values is not source.field_data.get(key)
    }


def _analyze_over_time(
    name: str, inputs: list[Sequence[Frame]], options: dict[str, Any], progress: Progress
) -> Frame:
    """A table with a row for each frame."""
    frames, rows = inputs[0], []
    if catalog()["analyses"][name]["output"] not in ("table", "added arrays"):
        raise UsageError(f"expected one frame, such as run[-1]; found {len(frames)}")
    for step in range(len(frames)):
        frame, listen = frames[step], listener_for(progress, step, len(frames))
        rows.append(_findings(frame, _analyze_once(name, [[frame], *inputs[1:]], options, listen)))
        shapes = [{key: row[key][0].shape for key in row} for row in (rows[0], rows[-1])]
        if not rows[-1] or shapes[0] != shapes[1]:
            raise UsageError(f"the result of frame {step} makes no row of a table; give it alone")
    times = times_of(frames)
    columns = {"Time": np.array(times or range(len(frames)), float)}
    columns.update({key: np.array([row[key][0] for row in rows]) for key in rows[0]})
    table = frame_of(None, {"kind": "table"}, columns, "point")
    table.units.update({key: unit for key, (_, unit) in rows[0].items()})
    table.units["Time"] = "".join(frame.field_data.get("TimeUnit", "")) if times else "index"
    return table


def analyze(name: str, given: list[Any], options: dict[str, Any], progress: Progress) -> Frame:
    inputs = [_frames_of(data, options.get("vectors")) for data in given]
    for frames in inputs[1:]:
        if len(frames) > 1 and not isinstance(frames, (list, tuple)):
            raise UsageError(f"expected one frame or a list of them, found a run of {len(frames)}")
    is_by_frame = inputs and len(inputs[0]) > 1 and not catalog()["analyses"][name]["reads_run"]
    return (_analyze_over_time if is_by_frame else _analyze_once)(name, inputs, options, progress)
