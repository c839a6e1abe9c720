"""Turns what `write` is given into an input of the engine's."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from ._errors import UsageError
from ._frame import Frame
from ._grids import XarrayFrames, frame_of_array, only_array_of
from ._inputs import frames_in, is_xarray, series_input
from ._library import Host, Json, catalog
from ._run import Run


def _take(properties: dict[str, Any], *names: str) -> dict[str, Any]:
    return {name: properties.pop(name) for name in names if name in properties}


def _frames_of(data: Any, writer: str, properties: dict[str, Any]) -> Sequence[Frame]:
    """Takes those properties that describe the data."""
    # An unknown extension is for the engine to refuse.
    place = catalog()["writers"].get(writer, {}).get("place", "cell")
    if is_xarray(data):
        array = only_array_of(data, properties.pop("array", None))
        return XarrayFrames(array, place, **_take(properties, "spacing", "name"))
    if isinstance(data, np.ndarray):
        if "spacing" not in properties:
            raise UsageError("a bare array needs its spacing=(dx, dy, dz)")
        given = _take(properties, "spacing", "origin", "name", "unit", "time")
        return [frame_of_array(data, place, **given)]
    frames = frames_in(data)
    if frames is None:
        raise TypeError(
            "expected a Frame, a Run, a list of frames, an array of numpy's or xarray's, or a VTK "
            f"data set; found {type(data).__name__}"
        )
    return frames


def _input_files(frames: Sequence[Frame]) -> list[Any]:
    if isinstance(frames, XarrayFrames):
        return frames.input_files()
    runs = {frames} if isinstance(frames, Run) else {frame._run for frame in frames}
    return [path for run in runs if run for path in run._about("input_files")["paths"]]


@contextlib.contextmanager
def input_to_save(data: Any, writer: str, properties: dict[str, Any], host: Host) -> Iterator[Json]:
    """Leaves only the writer's own in `properties`."""
    if writer == "PNG" and (is_xarray(data) or isinstance(data, np.ndarray)):
        properties.setdefault("spacing", 1)
    frames = _frames_of(data, writer, properties)
    files = _input_files(frames) if len(frames) > 1 else []
    with series_input(frames, host, properties.get("array")) as (described, _):
        yield {**described, "files": files}
