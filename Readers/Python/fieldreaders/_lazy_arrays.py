"""The arrays of a run as xarray indexes them. Only what is asked for is read."""

from __future__ import annotations

from typing import Any

import numpy as np
from xarray.backends import BackendArray
from xarray.core import indexing

from ._errors import ReadError
from ._frame import Array, Frame
from ._run import Run


class _OfSteps(BackendArray):
    def __init__(self, run: Run, like: Array) -> None:
        self._run, self._shape, self.dtype = run, (len(run), *like.shape), like.dtype
        # A lone frame without a time has no such axis.
        self.shape = self._shape if len(run.times) else like.shape

    def __getitem__(self, key: Any) -> Any:
        support = indexing.IndexingSupport.OUTER
        return indexing.explicit_indexing_adapter(key, self.shape, support, self._select)

    def _select(self, key: tuple[Any, ...]) -> Array:
        """Each entry of the key is an index, a rising slice or a list of indices."""
        key = key if self.shape == self._shape else (0, *key)
        indices = [
            range(count)[each] if isinstance(each, slice) else np.atleast_1d(each) % count
            for count, each in zip(self._shape, key)
        ]
        shape = [len(each) for each in indices]
        values = np.empty(shape, self.dtype) if 0 in shape else self._read(indices)
        single = [axis for axis, each in enumerate(key) if isinstance(each, (int, np.integer))]
        return values.squeeze(tuple(single))

    def _read(self, indices: list[Any]) -> Array:
        raise NotImplementedError


def _picked(values: Array, indices: list[Any]) -> Array:
    """Along all axes but the first."""
    for axis, each in enumerate(indices, 1):
        if each is not None and not np.array_equal(each, range(values.shape[axis])):
            values = values.take(each, axis)
    return values


class StackedArray(_OfSteps):
    """With `is_on_grid`, the indices along x, y and z become a region and a stride."""

    def __init__(self, run: Run, like: Array, name: str, is_on_grid: bool) -> None:
        super().__init__(run, like)
        self._name, self._is_on_grid = name, is_on_grid

    def _read(self, indices: list[Any]) -> Array:
        steps, *rest = indices
        request = {"array": self._name, "steps": [int(step) for step in steps]}
        expected = [len(steps), *self._shape[1:]]
        if self._is_on_grid:
            part = []
            for axis, each in enumerate(rest[:3]):
                first = int(min(each))
                step = int(np.gcd.reduce(np.subtract(each, first))) or 1
                expected[1 + axis] = (int(max(each)) - first) // step + 1
                part.append([first, expected[1 + axis], step])
                rest[axis] = np.subtract(each, first) // step
            request["part"] = part
        values = self._run._stack(request)
        if values is None:
            return np.full(
                [len(each) for each in indices], np.nan, np.result_type(self.dtype, "f4")
            )
        if list(values.shape) != expected:
            raise ReadError(f"step {steps[0]} has no {self._name!r} of the first step's shape")
        return _picked(values, rest)


class FrameByFrame(_OfSteps):
    """An array of text, or the points' positions along one axis, which the engine cannot stack."""

    def __init__(self, run: Run, first: Frame, name_or_axis: str | int) -> None:
        self._wanted = name_or_axis
        like = self._values_in(first)
        super().__init__(run, like.astype(object) if like.dtype.kind == "U" else like)

    def _values_in(self, frame: Frame) -> Array:
        if isinstance(self._wanted, str):
            return frame.arrays.get(self._wanted, np.empty(0))
        return np.empty(0) if frame.points is None else frame.points[..., self._wanted]

    def _read(self, indices: list[Any]) -> Array:
        parts = []
        for step in indices[0]:
            names = [self._wanted] if isinstance(self._wanted, str) else []
            values = self._values_in(self._run.read(step, names))
            if values.shape != self._shape[1:]:
                raise ReadError(f"step {step} has other samples than the first step")
            parts.append(_picked(values[None], indices[1:]))
        return np.concatenate(parts).astype(np.result_type(self.dtype, *parts), copy=False)
