"""Makes frames of bare arrays and of xarray's."""

from __future__ import annotations

import json
import os
import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from ._errors import UsageError
from ._frame import Array, Frame, frame_of
from ._library import Handle, path_from, path_to_json
from ._opening import Paths, open_request

# Of an xarray's encoding: how its files were opened, so that saving it can spare them.
SOURCE = "fieldreaders_source"


def source_text(path: Paths, properties: dict[str, Any]) -> str:
    request, _ = open_request(path, properties)
    paths = [path_to_json(os.path.abspath(path_from(each))) for each in request["paths"]]
    return json.dumps({**request, "paths": paths})


def _three_numbers(name: str, given: Any) -> list[float]:
    numbers = np.asarray(given, float)
    if numbers.shape not in ((), (3,)) or not np.isfinite(numbers).all():
        raise UsageError(f"expected a number for each of x, y and z in {name}, found {given!r}")
    if name == "spacing" and not (numbers > 0).all():
        raise UsageError(f"expected a positive spacing, found {given!r}")
    return [float(number) for number in np.broadcast_to(numbers, 3)]


def frame_of_array(
    values: Array,
    place: str,
    spacing: Any,
    origin: Any = (0, 0, 0),
    name: str = "Field",
    unit: str = "",
    time: float | None = None,
) -> Frame:
    """`origin` is the first point, or the corner of the first cell. Cells measure meters."""
    if values.ndim not in (3, 4) or values.size == 0:
        advice = "; values[:, :, None] makes one layer" if values.ndim == 2 else ""
        raise UsageError(
            "expected an array indexed [x, y, z] or [x, y, z, component], "
            f"found the shape {values.shape}{advice}"
        )
    mesh = {
        "kind": "image",
        "extent": [[0, 0, 0], [count + (place == "cell") for count in values.shape[:3]]],
        "origin": _three_numbers("origin", origin),
        "spacing": _three_numbers("spacing", spacing),
    }
    frame = frame_of(None if time is None else float(time), mesh, {name: values}, place)
    frame.units[name] = unit
    if place == "cell":
        frame.field_data["meshunit"] = np.array(["m"])
    return frame


def _without_noise(number: float, scale: float) -> float:
    """Drops the last digits, which subtracting coordinates leaves."""
    return round(float(number), 12 - int(np.floor(np.log10(scale))))


def _step_along(axis: Any, given: float) -> float:
    """0 if there is only one sample, and nobody has told its width."""
    x = np.asarray(axis, float)
    if len(x) == 1:
        return given or float(axis.attrs.get("spacing", 0))
    step, gaps = (x[-1] - x[0]) / (len(x) - 1), np.diff(x)
    rounding = 2 * np.spacing(np.abs(axis.values).max()) if axis.dtype.kind == "f" else 0
    if not (step > 0 and np.allclose(gaps, step, rtol=1e-4, atol=rounding)):
        raise UsageError(
            f"expected even steps along {axis.name}, found uneven ones from {gaps.min():g} to "
            f"{gaps.max():g}; xarray's interp makes an even grid"
        )
    return _without_noise(step, step)


def _in_grid_order(array: Any) -> Any:
    """With the dimensions time, x, y, z and perhaps a last one, and rising coordinates."""
    marked = filter(None, (re.fullmatch("([xyz])_(point|cell)", str(key)) for key in array.coords))
    array = array.rename({match[0]: match[1] for match in marked})
    others = [each for each in array.dims if each not in ("time", "x", "y", "z")]
    if len(others) > 1 or not set("xyz") & set(array.dims):
        raise UsageError(
            "expected the dimensions x, y and z, and perhaps time and one of components; "
            f"found {array.dims}"
        )
    if others and others[0] != "component" and not set("xyz") <= {*array.dims, *array.coords}:
        raise UsageError(f"expected the dimensions x, y and z, found {array.dims}")
    for name in "time", *"xyz":
        if name in array.dims and name not in array.coords and name != "time":
            raise UsageError(f"expected coordinates along {name}, found none")
        if name not in array.dims:
            array = array.expand_dims(name)
        elif name in array.coords and not array.indexes[name].is_monotonic_increasing:
            array = array.sortby(name)
    if others and sorted(map(str, array[others[0]].values)) == list("xyz"):
        array = array.sel({others[0]: list("xyz")})
    return array.transpose("time", *"xyz", *others)


def only_array_of(data: Any, name: str | None) -> Any:
    """A DataArray as it is; of a Dataset the one that is named, or the one on the grid."""
    if not hasattr(data, "data_vars"):
        return data
    names = [key for key, each in data.data_vars.items() if set(each.dims) - {"time", "component"}]
    if name not in data.data_vars and (name or len(names) != 1):
        raise UsageError(f"expected the name of one of the Dataset's arrays: {names}")
    return data[name or names[0]]


class XarrayFrames(Sequence[Frame]):
    """A frame for each time of a DataArray. Values are loaded as the frames are asked for."""

    def __init__(self, array: Any, place: str, spacing: Any = None, name: str = "") -> None:
        self._array = array = _in_grid_order(array)
        # Arithmetic drops the encoding of the values, and keeps that of the times.
        self._source = array.encoding.get(SOURCE) or array["time"].encoding.get(SOURCE)
        self._place, self._name = place, name or str(array.name or "Field")
        if array.size == 0 or array["time"].dtype.kind not in "iuf":
            raise UsageError("expected some values, and times that are plain numbers")
        self.times = np.asarray(array["time"] if "time" in array.coords else [], float)

        given = [0.0] * 3 if spacing is None else _three_numbers("spacing", spacing)
        steps = [_step_along(array[axis], width) for axis, width in zip("xyz", given)]
        if place == "cell" and 0 in steps:
            raise UsageError(
                f"the coordinates do not tell the size of the one cell along "
                f"{'xyz'[steps.index(0)]}; give spacing=(dx, dy, dz) in their unit"
            )
        self._spacing = [step or min(filter(None, steps), default=1.0) for step in steps]
        shift = 0.5 if place == "cell" else 0
        self._origin = [
            _without_noise(array[axis].values[0] - shift * step, step)
            for axis, step in zip("xyz", self._spacing)
        ]
        self._texts = {"TimeUnit": array["time"].attrs.get("units")}
        for axis in "xyz":
            if "units" in array[axis].attrs:
                self._texts.update(meshunit=array[axis].attrs["units"], FileMeshUnit="m")

    def input_files(self) -> list[Any]:
        """As the engine names them."""
        reader = Handle()
        if self._source is None or "error" in reader.call(json.loads(self._source)):
            return []
        return list(reader.call({"do": "input_files"})["paths"])

    def __len__(self) -> int:
        return int(self._array.shape[0])

    def __getitem__(self, step: Any) -> Any:
        frame = frame_of_array(
            np.asarray(self._array[step]),
            self._place,
            self._spacing,
            self._origin,
            self._name,
            str(self._array.attrs.get("units", "")),
            self.times[step] if len(self.times) else None,
        )
        frame.field_data.update(
            {key: np.array([text]) for key, text in self._texts.items() if text}
        )
        return frame
