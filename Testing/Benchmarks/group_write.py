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
        [given] = frame.arrays.values()
        rows = given.ravel("K")[: given.size // 3 * 3].reshape(-1, 3)
        peers = {"`numpy.savetxt`": timed(partial(np.savetxt, theirs, rows, "%.17g"))}
        if peer := bench.peer(field.peer):
            arguments = field.peer, str(source), str(theirs)
            peers[field.peer] = partial(peer.call, "write_text", *arguments)
        write = timed(partial(fieldreaders.write, ours, frame, **field.properties))
        own, *others = bench.best_of(write, *peers.values())

        [saved] = fieldreaders.open(ours)[0].arrays.values()
        require(np.array_equal(saved, given), f"{name} to read back bit for bit")
        cells = name, megabytes(ours.stat().st_size), duration(own)
        for seconds, other in sorted(zip(others, peers)):
            ratio = bench.report.at_least(seconds / own, _BAR)
            bench.report.row(*cells, other, duration(seconds), *ratio)
            cells = name, "", ""
        if not peer:
            bench.report.row(*cells, field.peer, NOT_INSTALLED, "", "")
