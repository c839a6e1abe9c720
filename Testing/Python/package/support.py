"""Makes small files in a folder of each test's own."""

import importlib.util
import os
import tempfile
import unittest
from pathlib import Path

import numpy as np

ROOT = Path(__file__).resolve().parents[3]
# Each value tells its own x, y and z.
RAMP = np.fromfunction(lambda x, y, z: 100 * x + 10 * y + z, (5, 4, 3))


def needs(module):
    return unittest.skipUnless(importlib.util.find_spec(module), f"needs {module}")


def precession(phase, tilt=0.6):
    """Unit vectors on a cone about z."""
    along = np.full_like(phase, np.sqrt(1 - tilt**2))
    return np.stack([tilt * np.cos(phase), tilt * np.sin(phase), along], -1)


class PackageTest(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory(prefix="fieldreaders-")
        self.addCleanup(folder.cleanup)
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(folder.name)

    def write(self, name, contents):
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_bytes(contents if isinstance(contents, bytes) else contents.encode())
        return name

    def bov(self, name, values, lines=""):
        self.write(f"{name}.raw", values.astype("<f8").tobytes("F"))
        size = " ".join(map(str, values.shape))
        header = f"DATA_FILE: {name}.raw\nDATA_SIZE: {size}\nDATA_FORMAT: DOUBLE\n{lines}"
        return self.write(f"{name}.bov", header)

    def ovf(self, name, vectors, time=0, title="M"):
        """Cells of 2 x 3 x 4 nm, from the origin."""
        mesh = "".join(
            f"# {axis}nodes: {count}\n# {axis}stepsize: {step}e-9\n"
            for axis, count, step in zip("xyz", vectors.shape, (2, 3, 4))
        )
        header = (
            f"# OOMMF OVF 2.0\n# Begin: Segment\n# Begin: Header\n# Title: {title}\n# meshunit: m\n"
            f"# Desc: Total simulation time: {time} s\n{mesh}# valuedim: 3\n# valueunits: A/m\n"
            "# End: Header\n# Begin: Data Binary 8\n"
        )
        values = np.append(123456789012345.0, vectors.transpose(2, 1, 0, 3)).astype("<f8")
        end = b"\n# End: Data Binary 8\n# End: Segment\n"
        return self.write(name, header.encode() + values.tobytes() + end)

    def steps(self):
        return [self.bov(f"s{n}", RAMP + 1000 * n, f"TIME: {n / 2}\n") for n in range(3)]

    def wave(self, folder="sim.out", frames=20):
        """Two wavelengths on 32 nm that travel along +x, for three periods of 30 GHz."""
        x = np.arange(16.0).reshape(-1, 1, 1)
        phases = [2 * np.pi * (2 * x / 16 - 3 * n / 20) for n in range(frames)]
        return [
            self.ovf(f"{folder}/m{n:06}.ovf", precession(phase), n * 5e-12, "m")
            for n, phase in enumerate(phases)
        ]

    def table(self, folder="sim.out", frames=20):
        """As mumax3 writes it. The field rises by 1 mT along x with each frame."""
        header = "# t (s)\tB_extx (T)\tB_exty (T)\tB_extz (T)\tdE/dt (W)\n"
        rows = (f"{n * 5e-12}\t{n * 1e-3}\t0\t0\t{-n}\n" for n in range(frames))
        return self.write(f"{folder}/table.txt", header + "".join(rows))

    def boxes(self):
        """Two that touch along an edge, and so tile no grid."""
        return [self.bov(f"p{n}", RAMP + n, f"BRICK_ORIGIN: {n} {n} 0\n") for n in range(2)]
