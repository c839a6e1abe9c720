import unittest

import harness
from harness import DATA


class Examples(harness.TestCase):
    def example(self, name, *arguments):
        script = harness.ROOT / "docs/examples" / name
        return self.call(
            *harness.with_display(harness.PROGRAMS / "pvbatch", "--dr", script, *arguments)
        )

    def assert_is_picture(self, name):
        self.assertEqual(harness.png_size(self.scratch / name), (900, 560))
        # An empty view compresses to a few kilobytes.
        self.assertGreater((self.scratch / name).stat().st_size, 30000)

    def test_magnet(self):
        output = self.example("magnet.py", DATA / "ovf/skyrmion.omf", "magnet.png")
        self.assertRegex(output, r"Skyrmion number: -(1\.00|0\.99)")
        self.assert_is_picture("magnet.png")

    def test_potential(self):
        self.example(
            "potential.py", DATA / "dx/helix.pqr", DATA / "dx/potential.dx.gz", "potential.png"
        )
        self.assert_is_picture("potential.png")

    def test_animate(self):
        self.example("animate.py", harness.VORTEX[3], "run.png")
        frames = {path.read_bytes() for path in self.scratch.glob("run.*.png")}
        self.assertEqual(len(frames), len(harness.VORTEX))


unittest.main()
