"""Runs and their frames, as numpy arrays."""

from __future__ import annotations

import operator
from collections.abc import Sequence
from typing import Any, overload

import numpy as np
from numpy.typing import NDArray

from ._files import Paths, checked, open_files
from ._library import Host, Record

Array = NDArray[Any]

_HIDDEN = {"point": 2, "cell": 32}


class _NumpyHost(Host):
    def allocate(self, type_name: str, width: int, count: int) -> tuple[Any, int]:
        array = np.empty(count * width, type_name)
        return array, array.ctypes.data

    def take(self, record: Record, shape: Sequence[int] = (-1,)) -> Array:
        """`shape` has the slowest axis first, as the values lie; the result has x first."""
        values = self.owners.pop(record["address"], None)
        values = np.empty(0, record["type"]) if values is None else values
        if "texts" in record:
            values = np.array(record["texts"], str)[values]
        axes = len(shape)
        values = values.reshape(*shape, record["width"]).transpose(*range(axes)[::-1], axes)
        return np.asarray(values[..., 0] if record["width"] == 1 else values)


class Frame:
    """One step of a run.

    time         a float, or None
    arrays       by name: [x, y, z] on a grid, otherwise [n]; a vector's component comes last
    units        of the arrays, by name
    places       "point" or "cell" for each array
    coordinates  the samples' x, y and z on an image or a rectilinear grid, or None
    points       the positions of the points of any other mesh, or None
    cells        the points of each listed cell, [n, corner], or None
    hidden       True where a sample is empty space or invalid, or None
    field_data   what the header and the run's table say, by name
    blocks       a Frame for each mesh; a step of several meshes has nothing else but its time
    """

    def __init__(self, time: float | None, records: list[Record], host: _NumpyHost) -> None:
        self.time = time
        self._blocks = [Frame(time, [each], host) for each in records if len(records) > 1]
        if not self._blocks:
            self._fill(records[0], host)

    @property
    def blocks(self) -> list[Frame]:
        return self._blocks or [self]

    def __getattr__(self, name: str) -> Any:
        count = len(vars(self).get("_blocks", ()))
        advice = f"; this step has {count} meshes, which are in .blocks" if count else ""
        raise AttributeError(f"the frame has no {name!r}{advice}")

    def __repr__(self) -> str:
        contents = f"{len(self._blocks)} blocks" if self._blocks else list(self.arrays)
        return f"<Frame at time {self.time}: {contents}>"

    def _fill(self, record: Record, host: _NumpyHost) -> None:
        self.name: str = record["name"]
        self._mesh = {key: record[key] for key in ("kind", "extent", "origin", "spacing")}
        self.arrays: dict[str, Array] = {}
        self.units: dict[str, str] = {}
        self.places: dict[str, str] = {}
        for place in _HIDDEN:
            for array in record[f"{place}_arrays"]:
                self.arrays[array["name"]] = host.take(array, self._shape(place))
                self.units[array["name"]], self.places[array["name"]] = array["unit"], place
        self.field_data = {each["name"]: host.take(each) for each in record["field_data"]}

        place = "cell" if set(self.places.values()) == {"cell"} else "point"
        flags, positions = record[f"{place}_flags"], record["positions"]
        self.hidden = flags and host.take(flags, self._shape(place)) & _HIDDEN[place] != 0
        self.points = positions and host.take(positions, self._shape("point"))
        self.cells = None
        for cells in record["cell_lists"]:
            self.cells = host.take(cells["corners"])
            count = cells["offsets"]["count"] - 1
            self.cells = self.cells.reshape(count, -1 if count else 0)
        self._axes = [host.take(axis) for axis in record["axes"] if axis]
        if record["kind"] == "image":
            steps = zip(record["origin"], record["spacing"], *record["extent"])
            self._axes = [start + step * np.arange(low, end) for start, step, low, end in steps]
        self.coordinates = self.coordinates_of(place)

    def coordinates_of(self, place: str) -> tuple[Array, ...] | None:
        """The x, y and z of the points, or of the cells' centers."""
        if place == "point":
            return tuple(self._axes) or None
        return tuple((x[1:] + x[:-1]) / 2 if len(x) > 1 else x for x in self._axes) or None

    def _shape(self, place: str) -> list[int]:
        if self._mesh["kind"] not in ("image", "rectilinear", "structured"):
            return [-1]
        counts = [end - low for low, end in zip(*self._mesh["extent"])][::-1]
        return [count - (place == "cell" and count > 1) for count in counts]

    def _record(self) -> tuple[Record, list[Array]]:
        """As an input of the engine's, with the arrays that this refers to."""
        kept: list[Array] = []

        def describe(name: str, given: Any, axes: int) -> Record:
            values = np.asarray(given)
            width = int(np.prod(values.shape[axes:]))
            record = {"name": name, "width": width, "count": values.size // max(width, 1)}
            if values.dtype.kind in "UO":
                return {**record, "texts": list(map(str, values.flat))}
            if values.dtype.kind not in "iuf" or values.dtype == np.float16:
                values = values.astype(float, casting="safe")
            in_order = values.transpose(*range(axes)[::-1], *range(axes, values.ndim))
            kept.append(np.ascontiguousarray(in_order, values.dtype.newbyteorder("=")))
            return {**record, "type": kept[-1].dtype.name, "address": kept[-1].ctypes.data}

        record: Record = {**self._mesh, "point_arrays": [], "cell_arrays": []}
        if self._mesh["kind"] != "image":
            return {"kind": "table" if self._mesh["kind"] == "table" else "unstructured"}, kept
        usual = next(iter(self.places.values()), "point")
        for name, values in self.arrays.items():
            place = self.places.get(name, usual)
            shape = tuple(self._shape(place)[::-1])
            if np.shape(values)[:3] != shape:
                raise ValueError(f"expected the shape {shape} for {name!r}, not {np.shape(values)}")
            array = {**describe(name, values, 3), "unit": self.units.get(name, "")}
            record[f"{place}_arrays"].append(array)
        if self.hidden is not None:
            flags = (self.hidden * _HIDDEN[usual]).astype(np.uint8)
            record[f"{usual}_flags"] = describe("", flags, 3)
        record["field_data"] = [describe(*entry, 1) for entry in self.field_data.items()]
        return record, kept


class Run(Sequence[Frame]):
    """The steps of some files. Indexing reads a frame; nothing is kept."""

    def __init__(self, path: Paths, properties: dict[str, Any]) -> None:
        self._arguments = path, properties
        self._reader, self._request = open_files(path, properties)
        self._outline = checked(self._reader.call({"do": "outline", **self._request}))

    def __reduce__(self) -> tuple[Any, ...]:
        return Run, self._arguments

    @property
    def times(self) -> Array:
        """Rising; empty for a lone frame that has no time."""
        return np.array(self._outline["times"], float)

    @property
    def sample_counts(self) -> tuple[int, ...]:
        """Of the files along x, y and z, whatever the region and the stride."""
        return tuple(self._outline["sample_counts"])

    @property
    def available_arrays(self) -> list[str]:
        """All that `arrays` may name, the run's other quantities too."""
        outline = checked(self._reader.call({"do": "outline", "lists_siblings": True}))
        return [*(array["name"] for array in outline["arrays"]), *outline["siblings"]]

    def __len__(self) -> int:
        return int(self._outline["steps"])

    def __repr__(self) -> str:
        return f"<Run of {len(self)} steps: {[each['name'] for each in self._outline['arrays']]}>"

    @overload
    def __getitem__(self, index: int) -> Frame:
        ...

    @overload
    def __getitem__(self, index: slice) -> list[Frame]:
        ...

    def __getitem__(self, index: int | slice) -> Frame | list[Frame]:
        if isinstance(index, slice):
            return [self.read(step) for step in range(len(self))[index]]
        return self.read(index)

    def read(self, step: int, arrays: Sequence[str] | None = None) -> Frame:
        """Like run[step], but it can read other arrays than the run was opened with."""
        if not -len(self) <= operator.index(step) < len(self):
            raise IndexError(f"there is no step {step} among {len(self)}")
        request = self._request if arrays is None else {"arrays": list(arrays)}
        host = _NumpyHost()
        reply = self._reader.call({"do": "read", "step": int(step) % len(self), **request}, host)
        if reply.get("error", {}).get("kind") == "steps changed":
            self._outline = self._reader.call({"do": "outline"})
        return Frame(checked(reply)["time"], reply["blocks"], host)


def operand_of(data: Any) -> tuple[Host, Record]:
    """A frame or a run as an input of the engine's. The host keeps its arrays alive."""
    if not isinstance(data, (Frame, Run)):
        raise TypeError(f"expected a Frame, a Run or a VTK data set, found {type(data).__name__}")
    host, first = _NumpyHost(), data[0] if isinstance(data, Run) else data
    host.owners[0] = blocks = [block._record() for block in first.blocks]
    operand: Record = {"blocks": [record for record, _ in blocks], "time": first.time}
    if isinstance(data, Run):
        operand["times"] = data.times.tolist()
        run: Run = data
        host.read_frame = lambda step: run[step]._record()
    return host, operand
