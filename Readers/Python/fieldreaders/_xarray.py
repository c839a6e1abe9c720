"""The backend through which xarray.open_dataset reads a run, lazily."""

from __future__ import annotations

import os
from collections.abc import Iterable
from typing import Any

import numpy as np
import xarray
from xarray.backends import BackendArray, BackendEntrypoint
from xarray.core import indexing

from ._errors import ReadError
from ._library import Host, path_record
from ._run import Array, Frame, Run


class _Steps(BackendArray):
    """One array over all steps. It reads only those that are asked for."""

    def __init__(self, run: Run, name: str, first: Array) -> None:
        self._run, self._name = run, name
        self.shape, self.dtype = (len(run), *first.shape), first.dtype

    def __getitem__(self, key: Any) -> Any:
        support = indexing.IndexingSupport.OUTER_1VECTOR
        return indexing.explicit_indexing_adapter(key, self.shape, support, self._read)

    def _read(self, key: tuple[Any, ...]) -> Array:
        def pick(values: Array) -> Array:
            for axis, index in reversed(list(enumerate(key[1:]))):
                values = values[(slice(None),) * axis + (index,)]
            return values

        steps = np.arange(self.shape[0])[key[0]]
        part = pick(np.broadcast_to(np.zeros((), self.dtype), self.shape[1:]))
        result: Array = np.empty((steps.size, *part.shape), self.dtype)
        for place, step in enumerate(steps.flat):
            values = self._run.read(step, [self._name]).arrays.get(self._name)
            if values is None or values.shape != self.shape[1:]:
                raise ReadError(f"step {step} has no {self._name!r} of the first step's shape")
            result[place] = pick(values).astype(self.dtype, casting="safe", copy=False)
        return result if steps.ndim else result.reshape(part.shape)


def _dimensions(frame: Frame, name: str, coordinates: dict[str, Any]) -> list[str]:
    """Also adds the coordinates along them."""
    place, shape = frame.places[name], frame.arrays[name].shape
    mark = "" if place == next(iter(frame.places.values())) else f"_{place}"
    unit = {"units": str(unit) for unit in frame.field_data.get("meshunit", [])}
    axes = frame.coordinates_of(place)
    if axes:
        dimensions = [axis + mark for axis in "xyz"]
        coordinates.update({each: (each, axes[i], unit) for i, each in enumerate(dimensions)})
    elif frame.points is None:
        dimensions = ["row"]
    else:
        dimensions = [each + mark for each in ("ijk" if frame.points.ndim == 4 else ["sample"])]
        for i, axis in enumerate("xyz" if place == "point" else ""):
            coordinates[axis] = dimensions, frame.points[..., i], unit
    widths = shape[len(dimensions) :]
    return dimensions + ["component" if width == 3 else f"component_{width}" for width in widths]


class Backend(BackendEntrypoint):
    description = "Open OVF, BOV, OpenDX, AVS field and PQR files with FieldReaders"
    open_dataset_parameters = ("filename_or_obj", "drop_variables")

    def guess_can_open(self, filename_or_obj: Any) -> bool:
        if not isinstance(filename_or_obj, (str, os.PathLike)):
            return False
        reply = Host().call({"do": "identify", "path": path_record(filename_or_obj)})
        return bool(reply.get("may_be"))

    def open_dataset(
        self,
        filename_or_obj: Any,
        *,
        drop_variables: Iterable[str] | None = None,
        **properties: Any,
    ) -> xarray.Dataset:
        run = Run(filename_or_obj, properties)
        first = run[0]
        if len(first.blocks) > 1:
            raise ReadError(f"{filename_or_obj}: it has several meshes; use fieldreaders.open")
        coordinates: dict[str, Any] = {"time": run.times} if len(run.times) else {}
        variables = {}
        for name, values in first.arrays.items():
            dimensions = _dimensions(first, name, coordinates)
            if len(run.times):
                dimensions.insert(0, "time")
                values = indexing.LazilyIndexedArray(_Steps(run, name, values))
            unit = {"units": first.units[name]} if first.units[name] else {}
            variables[name] = xarray.Variable(dimensions, values, unit)
        dataset = xarray.Dataset(variables, coordinates)
        return dataset.drop_vars(drop_variables or [], errors="ignore")
