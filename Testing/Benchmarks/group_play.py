"""One step of an animation, from the file to the pixels, beside the same run converted to .vti."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path
from typing import NamedTuple

import files
import numpy as np
from bench import Bench, require
from report import duration

_FRAMES = 4


class _Run(NamedTuple):
    # Takes the folder, the step and the samples along an edge.
    write: Callable[[Path, int, int], Path]
    edge: int
    axes: int
    # How a user shows the converted files to get the same picture.
    look: Mapping[str, object]
    # On ParaView 5.11 with the native plugin.
    bar: float | None
    # On ParaView 6, with the native and with the portable plugin.
    bars_on_6: tuple[float | None, float | None] = None, None
    layers: int | None = None


def _magnet(folder: Path, step: int, edge: int, is_flat: bool, is_round: bool) -> Path:
    x = np.linspace(-1, 1, edge, dtype="f4")
    y, z = x[:, None], (x[:1] * 0 if is_flat else x)[:, None, None]
    vectors = np.stack(np.broadcast_arrays(np.cos(9 * x + step), np.sin(9 * x + step), y + z), -1)
    if is_round:
        vectors[x * x + y * y + z * z >= 1] = 0
    return files.ovf_frame(folder, step, vectors)


def _stack(folder: Path, step: int, edge: int) -> Path:
    """Three magnetic layers with spacers between them."""
    x = np.linspace(-1, 1, edge, dtype="f4")
    angle = 9 * x + step + np.arange(5, dtype="f4")[:, None, None]
    vectors = np.stack(np.broadcast_arrays(np.cos(angle), np.sin(angle), x[:, None]), -1)
    vectors[1::2] = 0
    return files.ovf_frame(folder, step, vectors)


def _plume(folder: Path, step: int, edge: int) -> Path:
    wave = np.sin(np.linspace(0, 9, edge, dtype="f4") + step)
    return files.bov_frame(folder, step, wave[:, None, None] + wave[:, None] * wave, "rho")


_WHEEL = {"Representation": "Surface", "ColorArrayName": ("CELLS", "Color wheel"), "MapScalars": 0}
_UNLIT = _WHEEL | {"Ambient": 1, "Diffuse": 0}
_SLICE = {"Representation": "Slice", "ColorArrayName": ("POINTS", "rho")}
_RUNS = {
    "OVF film": _Run(partial(_magnet, is_flat=True, is_round=False), 1024, 2, _UNLIT, 15),
    "OVF disc": _Run(partial(_magnet, is_flat=True, is_round=True), 1024, 2, _UNLIT, 15),
    "OVF stack": _Run(_stack, 1024, 2, _UNLIT, None, (8, 2.5), layers=5),
    "OVF ball": _Run(partial(_magnet, is_flat=False, is_round=True), 160, 3, _WHEEL, None),
    "BOV brick": _Run(_plume, 320, 3, _SLICE, 3),
}


def measure(bench: Bench) -> None:
    columns = "Run", "Grid", "One step", "Converted files", "Times as fast", "Bar"
    bench.report.table(f"Playing in ParaView {bench.paraview_version}", *columns)
    for name, run, folder in bench.each(_RUNS):
        edge = bench.scaled(run.edge, run.axes)
        frames = [str(run.write(folder, step, edge)) for step in range(_FRAMES)]
        grid = " x ".join(map(str, [edge] * run.axes + ([run.layers] if run.layers else [])))
        if bench.paraview_version.startswith("5."):
            rows = [(name, bench.native, run.bar)]
        else:
            rows = [
                (name, bench.native, run.bars_on_6[0]),
                (f"{name}, portable plugin", bench.portable, run.bars_on_6[1]),
            ]
        for label, paraview, bar in rows:
            ours, theirs, alike = paraview.call("play", frames, run.look)
            require(alike > 0.9, f"the same picture of the {label}, but {alike:.0%} of it is alike")
            ratio = bench.report.at_least(theirs / ours, bar)
            bench.report.row(label, grid, duration(ours), duration(theirs), *ratio)
