"""A notebook's jobs, beside the few lines of numpy or pandas that a user would write instead."""

from __future__ import annotations

import importlib
import importlib.util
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
from timing import timed


class _Race(NamedTuple):
    size: str
    ours: Callable[[], Any]
    script: Callable[[], Any]
    # Takes both results.
    agree: Callable[[Any, Any], object]
    # A job of microseconds is repeated within one timing.
    repeats: int = 1


def _magnet(size: files.Size, phase: float = 0) -> Array:
    z, y, x = np.meshgrid(*(np.linspace(-1, 1, n, dtype="f4") for n in size[::-1]), indexing="ij")
    vectors = np.stack([np.cos(9 * x + phase), np.sin(9 * x + phase), y + z / 2], -1)
    return np.asarray(vectors / np.linalg.norm(vectors, axis=-1, keepdims=True))


def _frames(folder: Path, count: int, size: files.Size) -> list[Path]:
    """They turn once in 20 frames, which is 5 GHz."""
    return [files.ovf_frame(folder, n, _magnet(size, n * np.pi / 10)) for n in range(count)]


def _from_file(path: Path) -> Array:
    with path.open("rb") as file:
        lines = iter(file.readline, b"# Begin: Data Binary 4\n")
        header = {key: value for key, _, value in (line[2:].partition(b":") for line in lines)}
        nz, ny, nx = (int(header[axis + b"nodes"]) for axis in (b"z", b"y", b"x"))
        return np.fromfile(file, "<f4", 3 * nx * ny * nz, offset=4).reshape(nz, ny, nx, 3)


def _stacked(paths: list[Path]) -> Array:
    return np.stack([_from_file(path) for path in paths])


def _are_equal(ours: Array, theirs: Array) -> bool:
    """The script's arrays are indexed z, y, x."""
    return np.array_equal(np.swapaxes(ours, -4, -2), theirs)


def _cells(size: files.Size) -> str:
    return " × ".join(map(str, size))


def _one_file(bench: Bench, folder: Path, size: files.Size, repeats: int) -> _Race:
    size = bench.scaled(size[0]), *size[1:]
    (path,) = _frames(folder, 1, size)

    def ours() -> Array:
        return fieldreaders.open(path)[0].arrays["m"]

    return _Race(_cells(size), ours, partial(_from_file, path), _are_equal, repeats)


def _on_run(
    ours: Callable[[Path], Any],
    script: Callable[[list[Path]], Any] = _stacked,
    agree: Callable[[Any, Any], object] = _are_equal,
    count: int = 1000,
    size: files.Size = (128, 128, 1),
) -> Callable[[Bench, Path], _Race]:
    def prepare(bench: Bench, folder: Path) -> _Race:
        paths = _frames(folder, bench.scaled(count), size)
        about = f"{len(paths):,} frames of {_cells(size)}"
        return _Race(about, partial(ours, folder), partial(script, paths), agree)

    return prepare


def _lazy(folder: Path) -> Any:
    backend = importlib.import_module("fieldreaders._xarray").Backend
    return importlib.import_module("xarray").open_dataset(folder, engine=backend)["m"]


def _power(paths: list[Path], axes: tuple[int, ...] = (0,)) -> Array:
    """Of each frequency."""
    vectors = _stacked(paths)
    fourier = importlib.import_module("scipy.fft")
    waves = fourier.rfftn(vectors - vectors.mean(axis=0), axes=axes, workers=-1)
    return np.asarray((waves.real**2 + waves.imag**2).sum(axis=(1, 2, 3, 4)))


def _spectrum_in_vtk(folder: Path) -> Array:
    reader, spectrum = fieldreaders.vtkOVFReader(), fieldreaders.vtkSpectrum()
    reader.SetFileName(str(folder / "m000000.ovf"))
    reader.SetWholeRun(True)
    spectrum.SetInputConnection(reader.GetOutputPort())
    spectrum.Update()
    return np.array(spectrum.GetOutputDataObject(0).GetColumnByName("Power"))


def _have_one_peak(ours: Array, theirs: Array) -> bool:
    return bool(np.argmax(ours) == np.argmax(theirs))


def _saving(bench: Bench, folder: Path) -> _Race:
    size = bench.scaled(1024), 1024, 8
    vectors, path = _magnet(size), folder / "m.ovf"
    return _Race(
        _cells(size),
        partial(fieldreaders.write, path, vectors.swapaxes(0, 2), spacing=1e-9),
        partial(vectors.tofile, folder / "m.raw"),
        lambda *_: np.array_equal(_from_file(path), vectors),
    )


def _beside_pandas(path: Path, size: str, name: str, column: int) -> _Race:
    read_csv = importlib.import_module("pandas").read_csv
    return _Race(
        size,
        lambda: fieldreaders.open(path)[0],
        partial(read_csv, path, sep=r"\s+", comment="#", header=None),
        lambda frame, table: np.allclose(frame.arrays[name], table[column]),
    )


def _table(bench: Bench, folder: Path) -> _Race:
    rows, path = bench.scaled(200_000), folder / "run.odt"
    names = " ".join(f"c{column}" for column in range(20))
    header = f"ODT 1.0\nTable Start\nColumns: {names}\nUnits:{' s' * 20}"
    np.savetxt(path, np.random.default_rng(1).normal(size=(rows, 20)), "%24.17g", header=header)
    return _beside_pandas(path, f"{rows:,} rows of 20", "c7", 7)


def _atoms(bench: Bench, folder: Path) -> _Race:
    count, random = bench.scaled(100_000), np.random.default_rng(1)
    files.pqr(folder / "a.pqr", random.uniform(0, 99, (count, 3)), random.uniform(1, 2, count))
    return _beside_pandas(folder / "a.pqr", f"{count:,} atoms", "Radius", 9)


def _skyrmion_number(bench: Bench, folder: Path) -> _Race:
    size = bench.scaled(512), 512, 8
    (path,) = _frames(folder, 1, size)
    m, dot = _from_file(path), partial(np.einsum, "...i,...i")

    def angle(a: Array, b: Array, c: Array) -> Any:
        return 2 * np.arctan2(dot(a, np.cross(b, c)), 1 + dot(a, b) + dot(b, c) + dot(c, a))

    a, b, c, d = m[:, :-1, :-1], m[:, :-1, 1:], m[:, 1:, :-1], m[:, 1:, 1:]
    return _Race(
        _cells(size),
        partial(fieldreaders.skyrmion_number, fieldreaders.open(path)[0]),
        lambda: (angle(a, b, d) + angle(a, d, c)).sum(axis=(1, 2)) / (4 * np.pi),
        # The script leaves out the outer halves of the cells at the edge.
        lambda ours, theirs: np.allclose(ours.field_data["Skyrmion number"], theirs, 3 / size[0]),
    )


def _analysis(name: str, array: str) -> Callable[[Path], Array]:
    analyze: Callable[[fieldreaders.Run], fieldreaders.Frame] = getattr(fieldreaders, name)
    return lambda folder: analyze(fieldreaders.open(folder)).arrays[array]


class _Job(NamedTuple):
    prepare: Callable[[Bench, Path], _Race]
    bar: float
    # What the script takes, and what else the job needs.
    peer: str = "numpy"
    needs: str = "numpy"


def _loop(folder: Path) -> Array:
    return np.stack([frame.arrays["m"] for frame in fieldreaders.open(folder)])


_ONE_CELL = _on_run(
    lambda folder: _lazy(folder)[:, 5, 5, 0].values,
    lambda paths: [_from_file(path)[0, 5, 5].copy() for path in paths],
    np.array_equal,
    100,
    (512, 512, 4),
)
_SPECTRUM = _on_run(_analysis("spectrum", "Power"), _power, _have_one_peak)
_MODE_MAP = _on_run(
    _analysis("mode_map", "Amplitude"),
    _power,
    lambda amplitude, _: amplitude[..., 0].min() > 0.5 > amplitude[..., 2].max(),
)
_DISPERSION = _on_run(
    _analysis("dispersion", "Amplitude"),
    partial(_power, axes=(3, 0)),
    lambda amplitude, power: _have_one_peak(amplitude.max(axis=0), power),
)
_JOBS = {
    "one small file": _Job(partial(_one_file, size=(64, 64, 1), repeats=500), 0.4),
    "one large file": _Job(partial(_one_file, size=(1024, 1024, 16), repeats=1), 1),
    "a loop over a run": _Job(_on_run(_loop), 0.9),
    "a run as one array": _Job(_on_run(lambda folder: fieldreaders.open(folder).stack()), 2),
    "a run through xarray": _Job(_on_run(lambda folder: _lazy(folder).values), 1.7, needs="xarray"),
    "one cell's history through xarray": _Job(_ONE_CELL, 10, needs="xarray"),
    "saving binary OVF": _Job(_saving, 0.85),
    "a table": _Job(_table, 6, "pandas"),
    "atoms": _Job(_atoms, 2, "pandas"),
    "skyrmion number": _Job(_skyrmion_number, 3),
    "spectrum": _Job(_SPECTRUM, 1.5, "scipy"),
    "spectrum in VTK": _Job(_on_run(_spectrum_in_vtk, _power, _have_one_peak), 1, "scipy"),
    "mode map": _Job(_MODE_MAP, 1, "scipy"),
    "dispersion": _Job(_DISPERSION, 1.5, "scipy"),
}


def _repeat(job: Callable[[], Any], count: int) -> Any:
    for _ in range(count - 1):
        job()
    return job()


def measure(bench: Bench) -> None:
    columns = "Job", "Size", "Script in", "Its time", "Our time", "Times as fast", "Bar"
    bench.report.table("A notebook's jobs beside a script", *columns)
    for name, job, folder in bench.each(_JOBS):
        if missing := [
            each for each in (job.peer, job.needs) if not importlib.util.find_spec(each)
        ]:
            bench.report.row(name, "", f"{missing[0]} is not installed", "", "", "", "")
            continue
        race = job.prepare(bench, folder)
        require(race.agree(race.ours(), race.script()), f"the script's result for {name}")
        jobs = (timed(partial(_repeat, each, race.repeats)) for each in (race.ours, race.script))
        ours, script = (seconds / race.repeats for seconds in bench.best_of(*jobs))
        ratio = bench.report.at_least(script / ours, job.bar)
        bench.report.row(name, race.size, job.peer, duration(script), duration(ours), *ratio)
