"""Jobs whose cost could grow faster than their size, each at its size and at a tenth of it."""

from __future__ import annotations

import gzip
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

import fieldreaders
import files
import numpy as np
from bench import Bench, require
from file_values import Array
from report import duration
from timing import Contender, timed

# Ten times the size may cost this much more. A quadratic cost gives 100.
_LINEAR, _CONSTANT = 15, 2
_RUN_STEPS = 2000
_PIECE_BAR = 2
_VARIABLES = "density", "pressure", "energy", "temperature", "entropy"


def _vectors(edge: int) -> Array:
    return np.random.default_rng(1).normal(size=(1, edge, edge, 3))


def _open(path: Path, steps: int, **properties: Any) -> fieldreaders.Run:
    run = fieldreaders.open(path, **properties)
    require(len(run) == steps, f"{steps} steps in {path}, not {len(run)}")
    return run


def _play(path: Path, steps: int) -> None:
    for frame in _open(path, steps):
        require(frame.arrays, f"arrays in {path}")


def _gzip_segments(folder: Path, count: int) -> Contender:
    path, vectors = folder / "m.ovf.gz", _vectors(128)
    segments = b"".join(files.ovf_segment(vectors, step * 1e-11) for step in range(count))
    path.write_bytes(gzip.compress(files.ovf_start(count) + segments, 1))
    return timed(lambda: _play(path, count))


def _avs_steps(folder: Path, count: int, stem: str, present: float) -> Contender:
    """The header says step0.dat and so on. That share of them is there, named with `stem`."""
    for step in range(round(count * present)):
        (folder / f"{stem}{step}.dat").write_text("1 2 3 4 5 6 7 8\n")
    blocks = (f"variable 1 file=step{step}.dat filetype=ascii\nEOT\n" for step in range(count))
    path = folder / "run.fld"
    path.write_text(files.avs_header((2, 2, 2), "float") + f"nstep={count}\n" + "".join(blocks))
    return timed(lambda: _open(path, count))


def _ovf_run(folder: Path, count: int, edge: int = 2, data: str = "Binary 4") -> list[Path]:
    vectors = _vectors(edge)
    return [files.ovf_frame(folder, step, vectors, data) for step in range(count)]


def _read_in_vtk(path: Path, piece: int = 0, pieces: int = 1) -> object:
    reader = fieldreaders.vtkFieldReaderFactory.CreateReader(str(path))
    assert reader
    reader.SetFileName(str(path))
    reader.UpdatePiece(piece, pieces, 0)
    require(reader.GetOutputDataObject(0).GetNumberOfCells(), f"cells in {path}")
    return reader


def _among_files(folder: Path, count: int) -> Contender:
    some = _ovf_run(folder, count)[:20]
    return timed(lambda: [(_read_in_vtk(path), fieldreaders.open(path)[0]) for path in some])


def _loop_over_run(folder: Path, count: int) -> Contender:
    _ovf_run(folder, count)
    return timed(lambda: _play(folder, count))


def _tetrahedra(folder: Path, count: int) -> Path:
    path = folder / "mesh.dx"
    files.dx_tetrahedra(path, (round((count / 6) ** (1 / 3)) + 1,) * 3, is_binary=True)
    return path


def _piece(folder: Path, count: int) -> Contender:
    path = _tetrahedra(folder, count)
    return timed(lambda: _read_in_vtk(path, 1, 2))


class _Growth(NamedTuple):
    prepare: Callable[[Path, int], Contender]
    size: int
    unit: str
    bar: float


_GROWTHS = {
    "play a gzip OVF file": _Growth(_gzip_segments, 300, "segments", _LINEAR),
    "open an AVS run whose names differ in case": _Growth(
        partial(_avs_steps, stem="STEP", present=1), 4000, "steps", _LINEAR
    ),
    "open an AVS run that lacks half its files": _Growth(
        partial(_avs_steps, stem="step", present=0.5), 4000, "steps", _LINEAR
    ),
    "read 20 OVF files of a folder, in VTK and in numpy": _Growth(
        _among_files, 100_000, "files", _CONSTANT
    ),
    "loop over an OVF run in Python": _Growth(_loop_over_run, 3000, "frames", _LINEAR),
    "read one of two pieces of a binary OpenDX mesh": _Growth(
        _piece, 16_000_000, "tetrahedra", _LINEAR
    ),
}


def _bov_headers(folder: Path, count: int) -> list[Path]:
    values = np.zeros((2, 2, 2))
    return [files.bov_frame(folder, i, values, name) for i in range(count) for name in _VARIABLES]


def _ovf_headers(folder: Path, count: int, data: str, is_packed: bool = False) -> list[Path]:
    paths = _ovf_run(folder, count, 16, data)
    for path in paths if is_packed else ():
        path.write_bytes(gzip.compress(path.read_bytes(), 1))
    return paths


_RUNS: dict[str, tuple[Callable[[Path, int], list[Path]], float | None]] = {
    "BOV, 5 variables": (_bov_headers, 10),
    "OVF, binary": (partial(_ovf_headers, data="Binary 4"), None),
    "OVF, text": (partial(_ovf_headers, data="Text"), None),
    "OVF, gzip": (partial(_ovf_headers, data="Binary 4", is_packed=True), None),
}


def _measure_growth(bench: Bench) -> None:
    columns = "Job", "Size", "Time", "At a tenth of the size", "Ratio", "Bar"
    bench.report.table("Ten times the size", *columns)
    for name, job, folder in bench.each(_GROWTHS):
        tenth, contenders = bench.scaled(job.size // 10), []
        for count in 10 * tenth, tenth:
            (folder / str(count)).mkdir()
            contenders.append(job.prepare(folder / str(count), count))
        large, small = bench.best_of(*contenders)
        size, ratio = f"{10 * tenth:,} {job.unit}", bench.report.at_most(large / small, job.bar)
        bench.report.row(name, size, duration(large), duration(small), *ratio)


def _measure_opening(bench: Bench) -> None:
    columns = "Run", "Steps", "Time", "Reading its headers", "Ratio", "Bar"
    bench.report.table("Opening a whole run from one file", *columns)
    for name, (write, bar), folder in bench.each(_RUNS):
        steps = bench.scaled(_RUN_STEPS)
        paths = write(folder, steps)
        opening = timed(partial(_open, paths[0], steps, whole_run=True))
        ours, floor = bench.best_of(opening, bench.floor("headers", *paths))
        ratio = bench.report.at_most(ours / floor, bar)
        bench.report.row(name, f"{steps:,}", duration(ours), duration(floor), *ratio)


def _measure_piece(bench: Bench) -> None:
    columns = "Mesh", "Tetrahedra", "One of two pieces", "The whole", "Ratio", "Bar"
    bench.report.table("A piece beside the whole", *columns)
    for name, count, folder in bench.each({"binary OpenDX mesh": bench.scaled(16_000_000)}):
        read = partial(_read_in_vtk, _tetrahedra(folder, count))
        piece, whole = bench.best_of(timed(partial(read, 1, 2)), timed(read))
        ratio = bench.report.at_most(piece / whole, _PIECE_BAR)
        bench.report.row(name, f"{count:,}", duration(piece), duration(whole), *ratio)


def measure(bench: Bench) -> None:
    _measure_growth(bench)
    _measure_opening(bench)
    _measure_piece(bench)
