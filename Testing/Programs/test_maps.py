"""APBS, PyMOL and gridData read the maps that we save. .ci/programs runs this."""

import sys

import fieldreaders
import gridData
import harness
import numpy as np

SAMPLE = harness.DATA / "dx/potential.dx.gz"
# The sample's 49 x 33 x 25 points, at every second along y: no two axes are alike.
STRIDE, ORIGIN, SPACING = (1, 2, 1), (-24, -16, -12), (1, 2, 1)
# Takes the map as its density of charge, and writes that again.
APBS = """read
  mol pqr atom.pqr
  charge {kind} map.{kind}
end
elec
  mg-dummy
  dime 49 17 25
  grid 1 2 1
  nlev 2
  gcent 0 0 0
  mol 1
  lpbe
  bcfl zero
  usemap charge 1
  pdie 2 sdie 78 chgm spl0 srfm mol srad 1.4 swin 0.3 sdens 10 temp 298
  calcenergy no calcforce no
  write charge dx seen
end
quit
"""
PYMOL = """
import numpy, sys
from pymol import cmd
cmd.load(sys.argv[1], "map")
numpy.savez("seen.npz", values=cmd.get_volume_field("map"), extent=cmd.get_extent("map"))
"""


class Maps(harness.TestCase):
    def setUp(self):
        super().setUp()
        # From a reader that is not ours.
        self.values = gridData.Grid(str(SAMPLE)).grid[:, ::2]

    def save(self, name):
        command = harness.BUILD / "bin/fieldreaders"
        self.call(command, "convert", SAMPLE, name, "--stride", *STRIDE)
        return self.scratch / name

    def assert_is_the_map(self, path, tolerance=0):
        grid = gridData.Grid(str(path))
        np.testing.assert_allclose(grid.grid, self.values, rtol=tolerance)
        np.testing.assert_array_equal([grid.origin, grid.delta], [ORIGIN, SPACING])

    def test_griddata(self):
        for name in "map.dx", "map.dx.gz":
            with self.subTest(name):
                self.assert_is_the_map(self.save(name))

    def test_griddata_reads_every_digit_of_a_computed_map(self):
        frame = fieldreaders.open(SAMPLE, stride=STRIDE)[0]
        frame.arrays["Potential (kT/e)"] /= 3
        fieldreaders.write(self.scratch / "third.dx", frame)
        self.values = self.values / 3
        self.assert_is_the_map(self.scratch / "third.dx")

    def test_pymol(self):
        for name in "map.dx", "map.dx.gz", "map.dxbin":
            with self.subTest(name):
                self.call(sys.executable, "-c", PYMOL, self.save(name))
                seen = np.load(self.scratch / "seen.npz")
                np.testing.assert_allclose(seen["values"], self.values, rtol=1e-6)
                np.testing.assert_allclose(seen["extent"], [ORIGIN, np.negative(ORIGIN)])

    def test_apbs(self):
        self.write("atom.pqr", "ATOM 1 C ION 1 0 0 0 0 1\n")
        # Debian's APBS is built without gzip.
        for kind in "dx", "dxbin":
            with self.subTest(kind):
                self.save(f"map.{kind}")
                self.call("apbs", self.write("apbs.in", APBS.format(kind=kind)))
                (seen,) = self.scratch.glob("seen*.dx")
                self.assert_is_the_map(seen, tolerance=1e-6)
                seen.unlink()
