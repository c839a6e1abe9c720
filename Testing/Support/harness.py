"""What the Python tests share. CTest sets the environment that it reads."""

import os
import struct
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
DATA = ROOT / "Data"
BUILD = Path(os.environ["FIELDREADERS_BUILD"])
PROGRAMS = Path(os.environ.get("FIELDREADERS_PROGRAMS", ""))
VORTEX = sorted((DATA / "ovf/vortex").glob("*.omf"))
SAMPLES = [
    DATA / name
    for name in ("ovf/skyrmion.omf", "bov/plume.bov", "dx/potential.dx.gz", "avs/bend.fld")
]


def with_display(*command):
    return ["xvfb-run", "-a", "-s", "-screen 0 1280x900x24 -noreset", *command]


def ovf_text(values, records=""):
    """A row of cells with one value each."""
    return (
        f"# OOMMF OVF 2.0\n# Begin: Segment\n# Begin: Header\n{records}# valuedim: 1\n"
        f"# xnodes: {len(values)}\n# ynodes: 1\n# znodes: 1\n# End: Header\n# Begin: Data Text\n"
        f"{' '.join(map(str, values))}\n# End: Data Text\n# End: Segment\n"
    )


def png_size(path):
    return struct.unpack(">II", path.read_bytes()[16:24])


class TestCase(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory(prefix="fieldreaders-")
        self.addCleanup(folder.cleanup)
        self.scratch = Path(folder.name)

    def write(self, name, contents):
        path = self.scratch / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(contents if isinstance(contents, bytes) else contents.encode())
        return path

    def call(self, *command, status=0, env=None, **options):
        """Run in the scratch folder and give all output. None in `env` removes a variable."""
        changed = {**os.environ, **(env or {})}
        done = subprocess.run(
            [str(word) for word in command],
            env={name: str(value) for name, value in changed.items() if value is not None},
            cwd=self.scratch,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            errors="replace",
            **options,
        )
        self.assertEqual(done.returncode, status, done.stdout[-4000:])
        return done.stdout
