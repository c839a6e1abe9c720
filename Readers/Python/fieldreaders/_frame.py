"""One step of a run, as numpy arrays."""

from __future__ import annotations

import ctypes
import functools
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._library import Host, Json

Array = NDArray[Any]

# The bit that hides a sample, by its place.
HIDDEN = {"point": 2, "cell": 32}
GRIDS = "image", "rectilinear", "structured"


class NumpyHost(Host):
    def allocate(self, type_name: str, width: int, count: int) -> tuple[Any, int]:
        array = np.empty(count * width, type_name)
        # Several times as fast as array.ctypes.data.
        return array, ctypes.addressof(ctypes.c_char.from_buffer(array.data))

    def take(self, array: Json, counts: Sequence[int] = (-1,)) -> Array:
        """The first of `counts` runs fastest in memory, and is the result's first index."""
        values: Array | None = self.owners.pop(array["address"], None)
        if values is None:
            values = np.empty(0, array["type"])
        if "texts" in array:
            values = np.array(array["texts"], str)[values]
        if array["width"] == 1:
            return values.reshape(counts[::-1]).T
        values = values.reshape(*counts[::-1], array["width"])
        return values.transpose(2, 1, 0, 3) if len(counts) == 3 else values


def _field_entries(block: Json) -> list[list[str]]:
    """Each has its name, its unit, its width or 0 for text, and then its values."""
    return [line.split("\t") for line in block.get("field_data", "").split("\n")[:-1]]


def _field_values(entry: list[str]) -> Array:
    width, values = int(entry[2]), entry[3:]
    if width == 0:
        return np.array(values, str)
    numbers = np.array([float(value) for value in values])
    return numbers if width == 1 else numbers.reshape(-1, width)


class Frame:
    """One step of a run, or the result of an analysis.

    time         a float, or None
    arrays       by name: [x, y, z] on a grid, otherwise [n]; a vector's component comes last
    units        of the arrays, by name
    places       "point" or "cell" for each array
    coordinates  the samples' x, y and z on an image or a rectilinear grid, or None
    points       the positions of the points of any other mesh, or None
    cells        the points of each listed cell, [n, corner], or None; -1 pads a smaller cell
    hidden       True where a sample is empty space or invalid, or None
    field_data   what the header and the run's table say, by name
    field_units  the units of those
    caption      what an analysis has found, in words
    blocks       a Frame for each mesh; a step of several meshes has nothing else but its time
    """

    # The run that it was read from, whose files a saved series must spare.
    _run: Any = None

    def __init__(self, time: float | None, blocks: list[Json], host: NumpyHost) -> None:
        self.time = time
        self._blocks: list[Frame] = []
        if len(blocks) == 1:
            self._take_mesh(blocks[0], host)
        else:
            self._blocks = [Frame(time, [each], host) for each in blocks]

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "_run"}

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

    # A loop over a run seldom needs the next three, and making them costs as much as reading.
    @functools.cached_property
    def field_data(self) -> dict[str, Array]:
        return {entry[0]: _field_values(entry) for entry in _field_entries(self._mesh)}

    @functools.cached_property
    def field_units(self) -> dict[str, str]:
        return {entry[0]: entry[1] for entry in _field_entries(self._mesh)}

    @functools.cached_property
    def coordinates(self) -> tuple[Array, ...] | None:
        return self.coordinates_of(self._place)

    def coordinates_of(self, place: str) -> tuple[Array, ...] | None:
        """The x, y and z of the points, or of the cells' centers."""
        mesh, axes = self._mesh, self._axes
        if mesh["kind"] == "image":
            steps = zip(mesh["origin"], mesh["spacing"], *mesh["extent"])
            axes = [start + step * np.arange(low, end) for start, step, low, end in steps]
        if place == "cell":
            axes = [(x[1:] + x[:-1]) / 2 if len(x) > 1 else x for x in axes]
        return tuple(axes) or None

    def _counts(self, place: str) -> tuple[int, ...]:
        """The samples along x, y and z of a grid; otherwise -1, for any count."""
        if self._mesh["kind"] not in GRIDS:
            return (-1,)
        (i, j, k), (x, y, z) = self._mesh["extent"]
        x, y, z = x - i, y - j, z - k
        return (x - (x > 1), y - (y > 1), z - (z > 1)) if place == "cell" else (x, y, z)

    def _take_mesh(self, block: Json, host: NumpyHost) -> None:
        self._mesh = block
        self.name: str = block.get("name", "")
        self.caption: str = block.get("caption", "")
        self.arrays: dict[str, Array] = {}
        self.units: dict[str, str] = {}
        self.places: dict[str, str] = {}
        # What filters take each array for.
        self._uses: dict[str, str] = {}
        self._take_arrays(block, host)

        # That of `coordinates` and `hidden`.
        self._place = "cell" if "cell_arrays" in block and "point_arrays" not in block else "point"
        self._axes = [host.take(axis) for axis in block.get("axes", ())]
        self.hidden: Array | None = None
        self.points: Array | None = None
        self.cells: Array | None = None
        if flags := block.get(self._place + "_flags"):
            self.hidden = host.take(flags, self._counts(self._place)) & HIDDEN[self._place] != 0
        if "positions" in block:
            self.points = host.take(block["positions"], self._counts("point"))
        for cells in block.get("cell_lists", ()):
            self.cells = _padded_cells(host.take(cells["offsets"]), host.take(cells["corners"]))

    def _take_arrays(self, block: Json, host: NumpyHost) -> None:
        for place, member in ("point", "point_arrays"), ("cell", "cell_arrays"):
            for array in block.get(member, ()):
                name = array["name"]
                self.arrays[name] = host.take(array, self._counts(place))
                self.units[name], self.places[name] = array["unit"], place
                self._uses[name] = array["use"]

    def _with(self, block: Json, host: NumpyHost, keeps_arrays: bool) -> Frame:
        """A frame on this mesh, which has the arrays that an analysis has made for it."""
        result = object.__new__(Frame)
        vars(result).update(vars(self))
        for member in "arrays", "units", "places", "_uses":
            setattr(result, member, dict(getattr(self, member)) if keeps_arrays else {})
        result._take_arrays(block, host)
        result.field_data, result.field_units = dict(self.field_data), dict(self.field_units)
        for entry in _field_entries(block):
            result.field_data[entry[0]] = _field_values(entry)
            result.field_units[entry[0]] = entry[1]
        result.caption = block.get("caption", "")
        return result


def _padded_cells(offsets: Array, corners: Array) -> Array:
    sizes = np.diff(offsets)
    most = int(sizes.max(initial=0))
    if corners.size == most * sizes.size:
        return corners.reshape(sizes.size, most)
    cells = np.full((sizes.size, most), -1, corners.dtype)
    cells[np.arange(most) < sizes[:, None]] = corners
    return cells


def frame_of(time: float | None, mesh: Json, arrays: dict[str, Array], place: str) -> Frame:
    """A frame of arrays that are already in memory."""
    frame = Frame(time, [mesh], NumpyHost())
    frame.arrays, frame.places, frame._place = arrays, dict.fromkeys(arrays, place), place
    frame.units = dict.fromkeys(arrays, "")
    return frame


def frame_of_blocks(blocks: list[Frame]) -> Frame:
    if len(blocks) == 1:
        return blocks[0]
    frame = Frame(blocks[0].time, [], NumpyHost())
    frame._blocks = blocks
    return frame
