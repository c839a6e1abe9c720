"""The backend through which xarray.open_dataset reads a run, lazily."""

from __future__ import annotations

import os
from collections.abc import Iterable
from typing import Any

import numpy as np
import xarray
from xarray.backends import BackendEntrypoint
from xarray.core import indexing

from ._errors import ReadError, warn
from ._frame import GRIDS, Frame
from ._grids import SOURCE, source_text
from ._lazy_arrays import FrameByFrame, StackedArray
from ._library import Host, Json, catalog, path_from, path_to_json
from ._run import Run

# They decode netCDF's conventions, which our files do not have.
_DECODERS = (
    "mask_and_scale",
    "decode_times",
    "decode_timedelta",
    "use_cftime",
    "concat_characters",
    "decode_coords",
)
# The entry of field data that the coordinate `time` repeats.
_TIME = "SimulationTime"


class Dataset(xarray.Dataset):
    """It can be saved although netCDF forbids a slash in a name, as in "Potential (kT/e)"."""

    __slots__ = ()

    # xarray makes the results of these two anew, as its own class.
    def _binary_op(self, *arguments: Any, **keywords: Any) -> Any:
        return _saveable(super()._binary_op(*arguments, **keywords))

    def where(self, *arguments: Any, **keywords: Any) -> Any:
        return _saveable(super().where(*arguments, **keywords))

    def to_netcdf(self, *arguments: Any, **keywords: Any) -> Any:
        """A slash becomes " per ", and the attribute long_name keeps the name."""
        names = {key: key.replace("/", " per ") for key in self.variables if "/" in str(key)}
        renamed = self.copy().rename(names)
        for old, new in names.items():
            renamed[new].attrs.setdefault("long_name", old)
        if encoding := keywords.get("encoding"):
            keywords["encoding"] = {names.get(key, key): encoding[key] for key in encoding}
        return xarray.Dataset.to_netcdf(renamed, *arguments, **keywords)


def _saveable(result: Any) -> Any:
    if not isinstance(result, xarray.Dataset):
        return result
    return Dataset(result.data_vars, result.coords, result.attrs)


def _units(unit: Any) -> dict[str, Any]:
    text = "".join(unit)
    return {"units": text} if text else {}


class _DatasetBuilder:
    def __init__(self, run: Run, source: str) -> None:
        self._source = source
        self._run, self._information = run, run._about("outline")
        self._grid = self._information.get("grid", {})
        self._is_one_image = bool(self._grid) and self._information["kind"] == "image"
        self._first = self._example(0, run._selection)
        if len(self._first.blocks) > 1:
            raise ReadError(f"{run.files[0][0]}: it has several meshes; use fieldreaders.open")
        self._has_time = len(run.times) > 0
        self._coordinates: dict[str, Any] = {}
        self._variables: dict[str, xarray.Variable] = {}

    def _example(self, step: int, selection: Json) -> Frame:
        """A frame whose arrays have the right shapes and types. Of an image, one sample is read."""
        if not self._is_one_image:
            return self._run._read(step, selection)
        frame = self._run._read(step, {**selection, "part": [[0, 1, 1]] * 3})
        frame._mesh.update(self._grid)
        for name, values in frame.arrays.items():
            shape = frame._counts(frame.places[name]) + values.shape[3:]
            frame.arrays[name] = np.broadcast_to(values[0, 0, 0], shape)
        return frame

    def build(self) -> xarray.Dataset:
        run, first = self._run, self._first
        if self._has_time:
            unit = _units(first.field_data.get("TimeUnit", ""))
            self._coordinates["time"] = "time", run.times, unit, {SOURCE: self._source}
        for name in {**first.arrays, **dict.fromkeys(run._selection.get("arrays", ()))}:
            self._add_array(name)
        # A few steps tell whether it is worth opening all files once more.
        some = sorted({len(run) * quarter // 4 for quarter in range(4)})
        if self._has_time and run.field_history(some).arrays.keys() - {_TIME}:
            self._add_field_data()
        return Dataset(self._variables, self._coordinates)

    def _add(self, name: str, dimensions: list[str], values: Any, unit: str) -> xarray.Variable:
        variable = xarray.Variable(dimensions, values, _units(unit))
        self._variables[name] = variable
        return variable

    def _lazy(self, dimensions: list[str], array: Any) -> tuple[list[str], Any]:
        lazy = indexing.LazilyIndexedArray(array)
        return (["time", *dimensions] if self._has_time else dimensions), lazy

    def _add_array(self, name: str) -> None:
        run, frame = self._run, self._first
        if name not in frame.arrays:
            # A sibling may skip the first frames.
            frames = (self._example(step, {"arrays": [name]}) for step in range(1, len(run)))
            frame = next((each for each in frames if name in each.arrays), frame)
        if name not in frame.arrays:
            raise ReadError(f"{run.files[0][0]}: no step has the array {name!r}")
        values, place = frame.arrays[name], frame.places[name]
        dimensions = self._sample_dimensions(frame, place)
        dimensions += [self._components(name, width) for width in values.shape[len(dimensions) :]]
        if self._has_time and values.dtype.kind == "U":
            dimensions, values = self._lazy(dimensions, FrameByFrame(run, frame, name))
        elif self._has_time or self._is_one_image:
            is_on_grid = self._grid.get("samples") == f"{place}s"
            array = StackedArray(run, values, name, is_on_grid)
            dimensions, values = self._lazy(dimensions, array)
        variable = self._add(name, dimensions, values, frame.units[name])
        variable.encoding[SOURCE] = self._source
        variable.encoding["preferred_chunks"] = {"time": 1} if self._has_time else {}

    def _components(self, name: str, width: int) -> str:
        if name in catalog()["colors"]:
            return "color" if width == 3 else f"color_{width}"
        if width != 3:
            return f"component_{width}"
        self._coordinates["component"] = list("xyz")
        return "component"

    def _sample_dimensions(self, frame: Frame, place: str) -> list[str]:
        """Also adds the coordinates along them."""
        mark = "" if place == next(iter(self._first.places.values()), place) else f"_{place}"
        unit = _units(frame.field_data.get("meshunit", ""))
        if axes := frame.coordinates_of(place):
            dimensions = [axis + mark for axis in "xyz"]
            if not self._grid:
                path = self._run.files[0][0]
                warn(f"{path}: the grid changes with time, so x, y and z are only indices")
                return dimensions
            for name, axis, edges in zip(dimensions, axes, frame.coordinates_of("point") or ()):
                # What is left of the grid once a single layer is selected.
                is_even = frame._mesh["kind"] == "image" and len(edges) > 1
                spacing = {"spacing": frame._mesh["spacing"]["xyz".index(name[0])]}
                self._coordinates[name] = name, axis, {**unit, **spacing} if is_even else unit
            return dimensions
        if frame.points is None:
            return ["row"]
        dimensions = [
            each + mark for each in ("ijk" if frame._mesh["kind"] in GRIDS else ["sample"])
        ]
        for index, name in enumerate("xyz" if place == "point" else ""):
            positions = dimensions, frame.points[..., index]
            if len(self._run) > 1:
                # The points may move.
                positions = self._lazy(dimensions, FrameByFrame(self._run, frame, index))
            self._coordinates[name] = xarray.Variable(*positions, unit)
        return dimensions

    def _add_field_data(self) -> None:
        table = self._run.field_history()
        for name, values in table.arrays.items():
            if name != _TIME and not np.isnan(values).all():
                is_taken = name in self._variables or name in self._coordinates
                dimensions = ["time", *(self._components(name, each) for each in values.shape[1:])]
                self._add(name + " (table)" * is_taken, dimensions, values, table.units[name])


def _open_keeping_grids(path: Any, properties: dict[str, Any]) -> Run:
    """A curvilinear grid keeps its i, j and k, which ParaView's default for AVS gives up."""
    run = Run(path, properties)
    options = catalog()["formats"][run._format]["options"]
    may_choose = any("Structured grid" in option["choices"] for option in options)
    if may_choose and run._about("outline")["kind"] == "unstructured":
        return Run(path, {"irregular_as": "Structured grid", **properties})
    return run


class Backend(BackendEntrypoint):
    description = "Open OVF, BOV, OpenDX, AVS field and PQR files with FieldReaders"
    open_dataset_parameters = ("filename_or_obj", "drop_variables", *_DECODERS)

    def guess_can_open(self, filename_or_obj: Any) -> bool:
        if not isinstance(filename_or_obj, (str, os.PathLike)):
            return False
        path = path_to_json(filename_or_obj)
        if os.path.isdir(path_from(path)):
            return bool(Host().call({"do": "runs", "folder": path}).get("runs"))
        return bool(Host().call({"do": "identify", "path": path}).get("may_be"))

    def open_dataset(
        self,
        filename_or_obj: Any,
        *,
        drop_variables: str | Iterable[str] | None = None,
        **keywords: Any,
    ) -> xarray.Dataset:
        properties = {name: value for name, value in keywords.items() if name not in _DECODERS}
        run = _open_keeping_grids(filename_or_obj, properties)
        dataset = _DatasetBuilder(run, source_text(filename_or_obj, properties)).build()
        return dataset.drop_vars(drop_variables, errors="ignore") if drop_variables else dataset
