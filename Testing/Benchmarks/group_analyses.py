"""The costly filters in ParaView, each beside the simpler thing that it stands in for."""

from __future__ import annotations

import itertools
import math
import os
from functools import partial
from pathlib import Path
from typing import NamedTuple

import files
import numpy as np
import timing
from bench import Bench, require
from file_values import Array
from report import duration

_EDGE = 256
# Radii of H, O, C and N, and the spacing that gives a protein's density, all in angstroms.
_RADII, _ATOM_SPACING = (1.2, 1.2, 1.2, 1.5, 1.7, 1.7, 1.55), 2.15
_GLOBULE_ATOMS = 2000


class _Race(NamedTuple):
    size: str
    ours: timing.Contender
    other_name: str
    other: timing.Contender
    bar: float


def _rfft_of(paths: list[Path]) -> Array:
    """The least that a script does: it parses no header, and knows where the values end."""
    trailer = len(files.ovf_end("Binary 4"))
    run = np.empty((len(paths), _EDGE * _EDGE * 3), "<f4")
    for frame, path in zip(run, paths):
        with path.open("rb") as file:
            file.seek(-trailer - frame.nbytes, os.SEEK_END)
            file.readinto(frame.data)
    return np.fft.rfft(run, axis=0)


def _spectrum(bench: Bench, folder: Path) -> _Race:
    count = max(bench.scaled(1000), 8)
    turns, mode = count // 8, np.sin(np.linspace(0, np.pi, _EDGE, dtype="f4"))
    vectors, paths = np.ones((1, _EDGE, _EDGE, 3), "f4"), []
    for step in range(count):
        phase = 2 * math.pi * turns * step / count
        vectors[..., 0] = 0.1 * math.cos(phase) * mode
        vectors[..., 1] = 0.1 * math.sin(phase) * mode
        paths.append(files.ovf_frame(folder, step, vectors))

    def ours() -> float:
        seconds, peak = bench.native.call("spectrum", str(paths[0]))
        require(peak == turns, f"the spectrum's peak in row {turns}, not {peak}")
        return float(seconds)

    size, script = f"{count:,} frames of {_EDGE} x {_EDGE}", timing.timed(lambda: _rfft_of(paths))
    return _Race(size, ours, "reading and numpy's `rfft`", script, 1)


def _assembly(count: int) -> Array:
    """The centers of atoms in globules that touch, like the chains of a large complex."""
    lattice = (np.indices((20, 20, 20)).reshape(3, -1).T - 9.5) * _ATOM_SPACING
    distances = np.linalg.norm(lattice, axis=1)
    nearest = distances.argsort()[:_GLOBULE_ATOMS]
    across = math.ceil((count / _GLOBULE_ATOMS) ** (1 / 3))
    places = np.array(list(itertools.product(range(across), repeat=3))) * 2 * distances[nearest[-1]]
    centers = (places[:, None] + lattice[nearest]).reshape(-1, 3)[:count]
    return np.asarray(centers + np.random.default_rng(1).uniform(-0.7, 0.7, centers.shape))


def _excluded_surface(bench: Bench, folder: Path) -> _Race:
    count, path = bench.scaled(100_000), folder / "assembly.pqr"
    files.pqr(path, _assembly(count), np.random.default_rng(2).choice(_RADII, count))

    def surface(kind: str) -> float:
        seconds, triangles = bench.native.call("molecular_surface", str(path), kind)
        require(triangles, "a surface")
        return float(seconds)

    excluded = partial(surface, "Solvent excluded")
    accessible = partial(surface, "Solvent accessible")
    return _Race(f"{count:,} atoms", excluded, "the accessible surface", accessible, 3)


_ANALYSES = {"`Spectrum`": _spectrum, "the solvent-excluded surface": _excluded_surface}


def measure(bench: Bench) -> None:
    columns = "Analysis", "Size", "Time", "Beside", "Its time", "Ratio", "Bar"
    bench.report.table(f"Analyses in ParaView {bench.paraview_version}", *columns)
    for name, prepare, folder in bench.each(_ANALYSES):
        race = prepare(bench, folder)
        ours, other = bench.best_of(race.ours, race.other)
        ratio = bench.report.at_most(ours / other, race.bar)
        bench.report.row(name, race.size, duration(ours), race.other_name, duration(other), *ratio)
