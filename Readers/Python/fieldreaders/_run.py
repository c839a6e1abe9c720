"""The steps of some files."""

from __future__ import annotations

import contextlib
import operator
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, overload

import numpy as np

from ._errors import ReadError, UsageError
from ._frame import Array, Frame, NumpyHost
from ._library import Handle, Host, Json, checked, path_from
from ._opening import ArrayNames, Paths, names_in, open_request
from ._progress import PROGRESS_INTERVAL, Progress


def _count_ahead(frame: Frame) -> int:
    """So many frames like this one take about 32 MiB. Even an empty one counts for something."""
    size = 64 << 10
    for block in frame.blocks:
        for array in *block.arrays.values(), block.points, block.cells:
            size += 0 if array is None else array.nbytes
    return max((32 << 20) // size, 1)


class Run(Sequence[Frame]):
    """The steps of some files. Indexing reads a frame; nothing is kept."""

    def __init__(self, path: Paths, properties: dict[str, Any], progress: Progress = None) -> None:
        request, selection = open_request(path, properties)
        self._open({**request, **selection, "checks": True}, selection, progress)

    def _open(self, request: Json, selection: Json, progress: Progress = None) -> None:
        self._reader = Handle()
        self._options = request.get("options", {})
        self._selection = selection or {"own_arrays": True}
        self._replies: dict[str, Json] = {}
        reply = self._ask(request, Host(progress))
        self._format: str = reply["format"]
        self._count: int = reply["steps"]

    def __getstate__(self) -> tuple[Any, ...]:
        sets = self._about("file_sets")["sets"]
        return self._format, self._options, self._selection, self._about("files"), sets

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        """Opens the same files, whatever their folder holds now."""
        format_name, options, selection, files, sets = state
        request = {"do": "open", "format": format_name, "options": options, "sets": sets}
        self._open(request, selection)
        paths_now, self._replies["files"] = self.files, files
        if paths_now != self.files:
            error = ReadError(f"{paths_now[0][0]}: the run has changed since it was opened")
            error.kind, error.file = "changed", paths_now[0][0]
            raise error

    def _ask(self, request: Json, host: Host) -> Json:
        request["progress_interval"] = PROGRESS_INTERVAL
        reply = self._reader.call(request, host)
        if "error" in reply and reply["error"]["kind"] == "steps changed":
            self._count_again()
        return checked(reply)

    def _count_again(self) -> None:
        self._replies.clear()
        self._count = self._about("outline")["steps"]

    def _about(self, verb: str) -> Json:
        if verb not in self._replies:
            self._replies[verb] = self._ask({"do": verb}, Host())
        return self._replies[verb]

    @property
    def times(self) -> Array:
        """Rising; empty for a lone frame that has no time."""
        return np.array(self._about("outline")["times"], float)

    @property
    def sample_counts(self) -> tuple[int, ...]:
        """Of the files along x, y and z, whatever the region and the stride."""
        return tuple(self._about("outline")["sample_counts"])

    @property
    def available_arrays(self) -> list[str]:
        """All that `arrays` may name, the run's other quantities too."""
        reply = self._ask({"do": "outline", "lists_siblings": True}, Host())
        return [*(array["name"] for array in reply["arrays"]), *reply["siblings"]]

    @property
    def files(self) -> list[list[str]]:
        """For each step, the files that make it."""
        return [list(map(path_from, step["paths"])) for step in self._about("files")["steps"]]

    @property
    def tables(self) -> list[str | None]:
        """For each step, the solver's table that goes with it, or None."""
        tables = (step["table"] for step in self._about("files")["steps"])
        return [table and path_from(table) for table in tables]

    @property
    def left_out(self) -> dict[str, str]:
        """The files that were found but are no part of the run, each with the reason."""
        files = self._about("files")["left_out"]
        return {path_from(file["path"]): file["reason"] for file in files}

    def __len__(self) -> int:
        return self._count

    def __repr__(self) -> str:
        return f"<Run of {len(self)} steps: {[each['name'] for each in self._offers()]}>"

    def _offers(self) -> list[Json]:
        return list(self._about("outline")["arrays"])

    def __iter__(self) -> Iterator[Frame]:
        return self._frames_between(0, len(self))

    def _frames_between(self, step: int, end: int) -> Iterator[Frame]:
        """Small frames are read some at a time, so that threads can share them."""
        count = 1
        while step < end:
            for frame in self._read_several(step, min(count, end - step)):
                step += 1
                yield frame
            # A loop that ends early has then read little in vain.
            count = min(8 * count, _count_ahead(frame))

    def _read_several(self, first: int, count: int) -> Iterator[Frame]:
        if count > 1:
            host = NumpyHost()
            request = {"do": "read_several", "step": first, "count": count, "brief": True}
            # A damaged frame must raise its error in its turn, after those before it.
            with contextlib.suppress(ReadError):
                steps = self._ask({**request, **self._selection}, host)["steps"]
                return (self._frame(first + i, reply, host) for i, reply in enumerate(steps))
        return map(self.read, range(first, first + count))

    @overload
    def __getitem__(self, index: int) -> Frame:
        ...

    @overload
    def __getitem__(self, index: slice) -> list[Frame]:
        ...

    def __getitem__(self, index: int | slice) -> Frame | list[Frame]:
        if isinstance(index, slice):
            steps = range(len(self))[index]
            if steps.step == 1:
                return list(self._frames_between(steps.start, steps.stop))
            return [self.read(step) for step in steps]
        return self.read(index)

    def _step(self, index: int) -> int:
        step = operator.index(index)
        if not -self._count <= step < self._count:
            raise IndexError(f"there is no step {step} among {self._count}")
        return step % self._count

    def _steps(self, steps: slice | Iterable[int]) -> list[int]:
        return list(range(len(self))[steps] if isinstance(steps, slice) else map(self._step, steps))

    def read(
        self, step: int, arrays: ArrayNames | None = None, *, progress: Progress = None
    ) -> Frame:
        """Like run[step], but it can read other arrays than the run was opened with."""
        selection = self._selection if arrays is None else {"arrays": names_in(arrays)}
        return self._read(self._step(step), selection, progress)

    def _read(self, step: int, selection: Json, progress: Progress = None) -> Frame:
        host = NumpyHost(progress)
        reply = self._ask({"do": "read", "step": step, "brief": True, **selection}, host)
        return self._frame(step, reply, host)

    def _frame(self, step: int, reply: Json, host: NumpyHost) -> Frame:
        information = self._replies.get("outline")
        if information and information["times"]:
            information["times"][step] = reply["time"]  # The file may have been rewritten.
        frame = Frame(reply["time"], reply["blocks"], host)
        frame._run = self
        return frame

    def stack(
        self,
        name: str | None = None,
        steps: slice | Iterable[int] = slice(None),
        *,
        progress: Progress = None,
    ) -> Array:
        """One array of all steps, or of `steps`, indexed [time, x, y, z, component].

        By default it is the first array. A step that lacks it is NaN.
        """
        if name is None:
            names = self._selection.get("arrays") or [each["name"] for each in self._offers()]
            name = next(iter(names), "")
        values = self._stack({"array": name, "steps": self._steps(steps)}, progress)
        if values is None:
            raise UsageError(f"none of these steps has the array {name!r}")
        return values

    def _stack(self, request: Json, progress: Progress = None) -> Array | None:
        host = NumpyHost(progress)
        reply = self._ask({"do": "stack", **request}, host)
        if reply["values"] is None:
            return None
        counts, width = reply["counts"], reply["values"]["width"]
        values = host.take(reply["values"]).reshape(len(request["steps"]), *counts[::-1], width)
        values = values.transpose(0, *range(len(counts), 0, -1), -1)
        return values[..., 0] if width == 1 else values

    def field_history(
        self, steps: slice | Iterable[int] = slice(None), *, progress: Progress = None
    ) -> Frame:
        """The numbers of each frame's field_data, as a table with a row for each step.

        These are AppliedField and the columns of the solver's table, among others. A step that
        lacks one has NaN. No values of the frames are read.
        """
        host, request = NumpyHost(progress), {"do": "field_history", "steps": self._steps(steps)}
        return Frame(None, self._ask(request, host)["blocks"], host)
