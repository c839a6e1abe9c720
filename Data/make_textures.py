#!/usr/bin/python3
"""Usage: make_textures.py FOLDER

Writes magnetic textures from formulas: skyrmions on a track, two synthetic antiferromagnets, and a
hopfion. They are too large to keep with the samples.
"""

from __future__ import annotations

import sys
from collections.abc import Iterable
from pathlib import Path

import numpy as np
from make_samples import Values, centres, ovf, rectangular, swirl

CELL = 2  # nm
FRAME_GAP = 2e-11  # s


def skyrmions(counts: tuple[int, int, int], places: list[complex], radius: float) -> Values:
    """Their cores point down. A place is x + i y."""
    x, y, _ = centres(counts, CELL)
    offsets = np.array([x + 1j * y - place for place in places])
    nearest = np.take_along_axis(offsets, np.abs(offsets).argmin(axis=0)[None], 0)[0]
    polar = 2 * np.arctan2(np.sinh(radius / 4), np.sinh(np.abs(nearest) / 4))
    return swirl(nearest.real, nearest.imag, polar)


def track(frame: int) -> Values:
    """Two skyrmions move at 150 m/s along x, drift toward an edge, and shrink."""
    drift = 3 * frame + 16j * (1 - np.exp(-frame / 12))
    return skyrmions((110, 44, 1), [-85 - 25j + drift, -30 + 5j + drift], 11 - frame / 10)


def antiferromagnet(frame: int, shrinking: float) -> Values:
    """Two opposite layers round an empty spacer. Their skyrmions shrink until they vanish."""
    layer = skyrmions((40, 40, 1), [1 + 1j], max(16 - shrinking * frame, 0))
    return np.concatenate([layer, 0 * layer, -layer])


def hopfion() -> Values:
    """The Hopf map of a ball, in a background of +z. Its index is 1."""
    x, y, z = centres((48, 48, 48), CELL)
    distance = np.sqrt(x * x + y * y + z * z)
    angle = np.pi * np.clip(1 - distance / 46, 0, 1)
    a = (x + 1j * y) * np.sin(angle) / distance
    b = np.cos(angle) + 1j * z * np.sin(angle) / distance
    in_plane = 2 * a * b.conj()
    return np.stack([in_plane.real, in_plane.imag, np.abs(b) ** 2 - np.abs(a) ** 2], axis=-1)


def write_frames(folder: Path, frames: Iterable[Values]) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    for number, m in enumerate(frames):
        records = rectangular("m", m, CELL)
        records.update(valuelabels="m_x m_y m_z", valueunits="1 1 1")
        time = f"Total simulation time: {number * FRAME_GAP:.6g} s"
        (folder / f"m{number:06}.ovf").write_bytes(ovf(records, m, (time,)))


if __name__ == "__main__":
    top = Path(sys.argv[1])
    write_frames(top / "track", map(track, range(36)))
    write_frames(top / "stack", (antiferromagnet(frame, 1) for frame in range(20)))
    write_frames(top / "slower", (antiferromagnet(frame, 0.4) for frame in range(20)))
    write_frames(top / "hopfion", [hopfion()])
