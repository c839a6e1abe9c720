"""The analyses of magnetic textures in ParaView, each at two sizes, and a played contour."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import NamedTuple

import files
import numpy as np
from bench import Bench, require
from file_values import Array
from report import duration

_EDGE = 160


def _vectors(in_plane: Array, normal: Array) -> Array:
    return np.asarray(np.stack([in_plane.real, in_plane.imag, normal], -1), "f4")


def _hopfion(edge: int, step: int) -> Array:
    """Its index is 1. It turns about z from step to step."""
    x = np.linspace(-1, 1, edge, dtype="f4")
    y, z = x[:, None], x[:, None, None]
    distance = np.sqrt(x * x + y * y + z * z) + 1e-9
    angle = np.pi * np.clip(1 - distance / 0.95, 0, 1)
    a = (x + 1j * y) * (np.sin(angle) / distance)
    b = np.cos(angle) + 1j * z * (np.sin(angle) / distance)
    in_plane = 2 * a * b.conj() * np.exp(0.3j * step)
    return _vectors(in_plane, abs(b) ** 2 - abs(a) ** 2)


def _lattice(edge: int, step: int) -> Array:
    """Skyrmions with a radius of 5 cells, 32 cells apart, that move along x."""
    x = np.arange(edge, dtype="f4")
    offset = ((x - step / 8) % 32 - 15.7 + 1j * (x[:, None] % 32 - 15.7))[None]
    polar = 2 * np.arctan2(np.sinh(5 / 2), np.sinh(abs(offset) / 2))
    in_plane = np.sin(polar) * offset / abs(offset)
    return _vectors(in_plane, np.cos(polar))


class _Job(NamedTuple):
    proxy: str
    # Takes the cells along an edge, and the step.
    texture: Callable[[int, int], Array]
    edge: int
    axes: int
    frames: int
    # An array of the result, and its greatest value.
    array: str
    greatest: float


_JOBS = {
    "Core Tracks": _Job("CoreTracks", _lattice, 1024, 2, 20, "Radius", 10),
    "Magnetization Contour": _Job("MagnetizationContour", _hopfion, _EDGE, 3, 1, "m", 1),
    "Hopf Index": _Job("HopfIndex", _hopfion, _EDGE, 3, 1, "Hopf index", 1),
}


def _frames(folder: Path, texture: Callable[[int, int], Array], edge: int, count: int) -> list[str]:
    folder = folder / str(edge)
    folder.mkdir()
    return [str(files.ovf_frame(folder, step, texture(edge, step))) for step in range(count)]


def _seconds(bench: Bench, job: _Job, frames: list[str]) -> float:
    seconds, (_, most) = bench.native.call("analyze_texture", job.proxy, frames, job.array)
    require(abs(most / job.greatest - 1) < 0.1, f"{job.array} up to {job.greatest}, not {most}")
    return float(seconds)


def _measure_growth(bench: Bench) -> None:
    columns = "Filter", "Grid", "Time", "A tenth of the cells", "Its time", "Ratio", "Bar"
    bench.report.table(f"Magnetic textures in ParaView {bench.paraview_version}", *columns)
    for name, job, folder in bench.each(_JOBS):
        small = max(bench.scaled(round(job.edge / 10 ** (1 / job.axes)), job.axes), 32)
        edges = round(small * 10 ** (1 / job.axes)), small
        runs = [_frames(folder, job.texture, edge, job.frames) for edge in edges]
        times = bench.best_of(*(partial(_seconds, bench, job, frames) for frames in runs))
        frames = f", {job.frames} frames" if job.frames > 1 else ""
        grids = [" x ".join([str(edge)] * job.axes) + frames for edge in edges]
        ratio = bench.report.at_most(times[0] / times[1], 15)
        bench.report.row(name, grids[0], duration(times[0]), grids[1], duration(times[1]), *ratio)


def _measure_play(bench: Bench) -> None:
    columns = "Run", "Grid", "One step", "Stock filters on converted files", "Times as fast", "Bar"
    bench.report.table(f"Playing a contour in ParaView {bench.paraview_version}", *columns)
    for name, texture, folder in bench.each({"the torus of a hopfion": _hopfion}):
        edge = max(bench.scaled(_EDGE, 3), 32)
        frames, grid = _frames(folder, texture, edge, 6), " x ".join([str(edge)] * 3)
        rows = (name, bench.native, 2), (f"{name}, portable plugin", bench.portable, None)
        for label, paraview, bar in rows:
            ours, theirs, alike = paraview.call("play_contour", frames)
            require(alike > 0.95, f"the same picture of {label}, but {alike:.0%} of it is alike")
            ratio = bench.report.at_least(theirs / ours, bar)
            bench.report.row(label, grid, duration(ours), duration(theirs), *ratio)


def measure(bench: Bench) -> None:
    _measure_growth(bench)
    _measure_play(bench)
