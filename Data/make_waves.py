#!/usr/bin/python3
"""Usage: make_waves.py FOLDER

Writes two runs of spin waves from formulas. They have too many frames to keep with the samples.
"""

from __future__ import annotations

import sys
from collections.abc import Callable
from pathlib import Path

import numpy as np
import numpy.typing as npt
from make_samples import centres, ovf, rectangular

Wave = npt.NDArray[np.complex128]
CELL = 5  # nm


def standing(time: float) -> Wave:
    """A plate rings at 6 GHz as a whole, and at 9 and 14 GHz in modes whose average is zero."""
    x, y, _ = centres((48, 24, 1), CELL)
    along, across = np.pi * (x / 240 + 0.5), np.pi * (y / 120 + 0.5)
    shapes = {6: 0.004 + 0 * x, 9: 0.02 * np.cos(2 * along) * np.cos(across)}
    shapes[14] = 0.005 * np.cos(4 * along)
    modes = [shape * np.exp(-(2j * np.pi * f + 0.6) * time) for f, shape in shapes.items()]
    return np.asarray(sum(modes))


def traveling(time: float) -> Wave:
    """A pulse on a strip, with f = 12 + 50 k + 300 k^2. Most of it runs toward +x."""
    x, _, _ = centres((200, 2, 1), CELL)
    k = np.arange(-99, 100) * 2 * np.pi / 1000
    frequency = 12 + 50 * k + 300 * k**2
    amplitude = 5e-4 * np.exp(-(((k - k[119]) / 0.16) ** 2) / 2) * (frequency < 120)
    phase = k * x[..., None] - 2 * np.pi * frequency * time
    return np.asarray((amplitude * np.exp(1j * phase - 3 * time)).sum(axis=-1))


def write_run(folder: Path, wave_at: Callable[[float], Wave], count: int, step: float) -> None:
    """The wave is my + i mz of a magnet along x. Times are in ns."""
    folder.mkdir(parents=True, exist_ok=True)
    for frame in range(count):
        wave = wave_at(frame * step)
        m = np.stack([np.sqrt(1 - np.abs(wave) ** 2), wave.real, wave.imag], axis=-1)
        records = rectangular("m", m, CELL)
        records.update(valuelabels="m_x m_y m_z", valueunits="1 1 1")
        time = f"Total simulation time: {frame * step * 1e-9:.6g} s"
        (folder / f"m{frame:06}.ovf").write_bytes(ovf(records, m, (time,)))


if __name__ == "__main__":
    write_run(Path(sys.argv[1]) / "standing", standing, 200, 0.025)
    write_run(Path(sys.argv[1]) / "traveling", traveling, 250, 0.004)
