"""Converting a run with the command, beside the time that numpy needs only to read it."""

from __future__ import annotations

import shutil
import subprocess
from functools import partial
from pathlib import Path
from typing import NamedTuple

import files
import numpy as np
from bench import Bench, require
from report import duration
from timing import timed

_SIDE = 128


class _Output(NamedTuple):
    name: str
    frames: int
    # mumax3-convert takes 26 times as long as numpy for PNG, and 22 times for VTK.
    bar: float


_OUTPUTS = {
    "PNG, a short run": _Output("frame.png", 100, 13),
    "PNG": _Output("frame.png", 1000, 13),
    "VTK series": _Output("run.pvd", 1000, 11),
    "OVF series": _Output("m.ovf", 1000, 11),
}


def _stack(paths: list[Path]) -> None:
    size = _SIDE * _SIDE * 3
    tail = 4 * size + len(files.ovf_end("Binary 4"))
    np.stack([np.fromfile(path, "<f4", size, offset=path.stat().st_size - tail) for path in paths])


def _write_run(folder: Path, frames: int) -> list[Path]:
    """A wave with some noise, which no format can pack into nothing."""
    folder.mkdir()
    y, x = np.mgrid[:_SIDE, :_SIDE] / 9
    noise = np.random.default_rng(0).normal(0, 0.02, (1, _SIDE, _SIDE, 3))
    paths = []
    for step in range(frames):
        vectors = noise + np.stack([np.cos(x + step / 7), np.sin(x + step / 7), np.sin(y)], -1)
        vectors /= np.linalg.norm(vectors, axis=-1, keepdims=True)
        paths.append(files.ovf_frame(folder, step, vectors))
    return paths


def _convert(command: Path, run: Path, output: Path) -> float:
    shutil.rmtree(output.parent, ignore_errors=True)
    output.parent.mkdir()
    words = [command, "convert", run, output]
    return timed(partial(subprocess.run, words, capture_output=True, check=True))()


def measure(bench: Bench) -> None:
    columns = "Output", "Frames", "Time", "Reading them with numpy", "Ratio", "Bar"
    bench.report.table(f"Converting a run of {_SIDE} x {_SIDE} cells", *columns)
    for name, output, folder in bench.each(_OUTPUTS):
        paths = _write_run(folder / "run", bench.scaled(output.frames))
        convert = partial(_convert, bench.command, folder / "run", folder / "out" / output.name)
        ours, numpys = bench.best_of(convert, timed(partial(_stack, paths)))
        written = [path for path in (folder / "out").rglob("*.*") if path.suffix != ".pvd"]
        require(len(written) == len(paths), "a file for each frame")
        ratio = bench.report.at_most(ours / numpys, output.bar)
        bench.report.row(name, f"{len(paths):,}", duration(ours), duration(numpys), *ratio)
