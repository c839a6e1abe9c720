"""Saving a field as text, beside the Python packages that users have."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import NamedTuple

import fieldreaders
import files
import numpy as np
from bench import NOT_INSTALLED, Bench, require
from report import duration, megabytes
from timing import timed

_BAR = 5


class _Field(NamedTuple):
    # Both writers take the field from this file, as doubles.
    write_source: Callable[[Path, files.Size], float]
    size: files.Size
    suffix: str
    properties: dict[str, str]
    peer: str


_OVF = partial(files.ovf, data="Binary 8")
_FIELDS = {
    "OpenDX text": _Field(files.dx_map, (129, 129, 129), ".dx", {}, "gridData"),
    "OVF text": _Field(_OVF, (256, 256, 8), ".ovf", {"encoding": "Text"}, "discretisedfield"),
}


def measure(bench: Bench) -> None:
    columns = "Format", "Size", "Time", "Peer", "Its time", "Times as fast", "Bar"
    bench.report.table("Writing text", *columns)
    for name, field, folder in bench.each(_FIELDS):
        source, ours, theirs = (folder / f"{each}{field.suffix}" for each in ("in", "our", "their"))
        field.write_source(source, (*field.size[:2], bench.scaled(field.size[2])))
        frame = fieldreaders.open(source)[0]
        contenders = [timed(partial(fieldreaders.write, ours, frame, **field.properties))]
        if peer := bench.peer(field.peer):
            arguments = field.peer, str(source), str(theirs)
            contenders.append(partial(peer.call, "write_text", *arguments))
        seconds = bench.best_of(*contenders)

        [saved], [given] = fieldreaders.open(ours)[0].arrays.values(), frame.arrays.values()
        require(np.array_equal(saved, given), f"{name} to read back bit for bit")
        cells = [NOT_INSTALLED, "", ""]
        if peer:
            cells = [duration(seconds[1]), *bench.report.at_least(seconds[1] / seconds[0], _BAR)]
        size = megabytes(ours.stat().st_size)
        bench.report.row(name, size, duration(seconds[0]), field.peer, *cells)
