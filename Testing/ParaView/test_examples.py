"""Runs every script in docs/examples.

One that has no test of its name here is run by the command that the manual gives for it.
"""

import functools
import re
import sys
import unittest

import fieldreaders
import harness
import numpy as np
from harness import DATA
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkIOImage import vtkPNGReader

LOOP = sorted((DATA / "ovf/loop").glob("*.omf"))
POTENTIAL = "Potential (kT/e)"
RED, GREEN, BLUE = range(3)


def pixels(path):
    """Indexed [row from the top, column, color]."""
    reader = vtkPNGReader()
    reader.SetFileName(str(path))
    reader.Update()
    width, height = harness.png_size(path)
    values = vtk_to_numpy(reader.GetOutput().GetPointData().GetScalars())
    return values.reshape(height, width, -1)[::-1, :, :3].astype(int)


def is_mostly(color, image):
    return image[..., color] - np.delete(image, color, axis=-1).max(axis=-1) > 60


def has_text(image):
    return (image.min(axis=-1) > 200).sum() > 30


def has_key(image):
    """The upper right corner has all hues."""
    corner = image[: len(image) // 4, -len(image) // 4 :]
    return all(is_mostly(color, corner).sum() > 30 for color in (RED, GREEN, BLUE))


def commands_in_manual(script):
    """The first command that runs the script, after those of its page that make its input."""
    for page in sorted((harness.ROOT / "docs").rglob("*.md")):
        blocks = re.findall(r"^```sh\n(.*?)^```", page.read_text(encoding="utf-8"), re.M | re.S)
        lines = "".join(blocks).replace("\\\n", "").splitlines()
        for index, line in enumerate(lines):
            if f"docs/examples/{script}" in line:
                return [*(each for each in lines[:index] if "Data/make_" in each), line]
    return []


class Examples(harness.TestCase):
    def as_in_manual(self, script):
        """Gives what it prints. The scratch folder stands for the project's top folder."""
        commands = commands_in_manual(script)
        self.assertTrue(commands, f"no sh block of the manual runs docs/examples/{script}")
        for folder in "Data", "docs":
            (self.scratch / folder).symlink_to(harness.ROOT / folder)
        for command in commands:
            command = re.sub(r"^(python3? |(?=Data/make_))", f"'{sys.executable}' ", command)
            command = re.sub(r"^mpiexec -n \d+ ", "", command)
            command = re.sub(r"^pv\w+", rf"'{harness.PROGRAMS}/\g<0>' --dr", command)
            output = self.call(*harness.with_display("bash", "-c", command))
            self.assertNotRegex(output, r"ERR\||ERROR|WARN\||WARNING|Traceback")
        for picture in self.scratch.glob("*.png"):
            colors = np.unique(pixels(picture) @ [1 << 16, 1 << 8, 1])
            self.assertGreater(len(colors), 20, f"{picture.name} is blank")
        return output

    def check_runs(self, script):
        self.as_in_manual(script)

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
        image = pixels(self.scratch / "magnet.png")
        self.assertTrue(has_key(image))
        self.assertTrue(has_text(image[-40:, :150]))

    def test_tracks(self):
        output = self.as_in_manual("tracks.py")
        self.assertEqual(re.findall(r"Core (\d): vx = 150 m/s, vy = 22 m/s", output), ["0", "1"])
        image = pixels(self.scratch / "tracks.png")
        self.assertGreater((np.abs(image[:340] - 89).max(axis=-1) < 2).sum(), 1000, "the paths")
        self.assertGreater(is_mostly(RED, image[360:]).sum(), 500, "the chart")

    def test_hopfion(self):
        self.assertIn("Hopf index: 1.00", self.as_in_manual("hopfion.py"))
        image = pixels(self.scratch / "hopfion.png")
        for color in RED, GREEN, BLUE:
            self.assertGreater(is_mostly(color, image[:, :340]).sum(), 1000)
        self.assertTrue(has_text(image[-40:, 450:]))

    def test_layers(self):
        self.as_in_manual("layers.py")
        bottom, top = np.split(pixels(self.scratch / "layers.png")[:340], 2, axis=1)
        self.assertGreater(is_mostly(RED, bottom).sum(), 4 * is_mostly(BLUE, bottom).sum())
        self.assertGreater(is_mostly(BLUE, top).sum(), 4 * is_mostly(RED, top).sum())

    def test_compare(self):
        self.as_in_manual("compare.py")
        halves = np.split(pixels(self.scratch / "compare.png"), 2, axis=1)
        faster, slower = (is_mostly(GREEN, half).sum() for half in halves)
        self.assertGreater(slower, 1.3 * faster)

    def test_change(self):
        self.assertIn("by -1.93 to 1.95", self.as_in_manual("change.py"))
        film = pixels(self.scratch / "change.png")[:, :750]
        behind, ahead = (np.argwhere(is_mostly(color, film))[:, 1].mean() for color in (RED, BLUE))
        self.assertGreater(ahead, behind + 20)

    def test_potential(self):
        output = self.example(
            "potential.py", DATA / "dx/helix.pqr", DATA / "dx/potential.dx.gz", "potential.png", 1
        )
        self.assert_is_picture("potential.png")
        self.assertRegex(output, r"Potential: from -0\.6\d to 1\.[23]\d")
        # The helix is negative in its middle, and positive toward its ends.
        molecule = pixels(self.scratch / "potential.png")[:, :760]
        self.assertGreater(is_mostly(RED, molecule[:, 380:520]).sum(), 1000)
        self.assertGreater(is_mostly(BLUE, molecule[:, 560:]).sum(), 1000)

    def test_animate(self):
        self.example("animate.py", harness.VORTEX[3], "run.png")
        frames = {path.read_bytes() for path in self.scratch.glob("run.*.png")}
        self.assertEqual(len(frames), len(harness.VORTEX))

    def test_animate_labels_a_loop_by_its_field(self):
        self.example("animate.py", LOOP[0], "run.png")
        frames = [pixels(path) for path in sorted(self.scratch.glob("run.*.png"))]
        self.assertTrue(all(map(has_key, frames)))
        # The way back has the same five fields.
        labels = [frame[:40, :320].tobytes() for frame in frames]
        self.assertEqual((len(labels), len(set(labels))), (len(LOOP), 5))
        self.assertEqual(labels, labels[::-1])

    def test_loop(self):
        self.example("loop.py", LOOP[0], DATA / "ovf/loop/loop.odt", 3, "loop.png")
        image = pixels(self.scratch / "loop.png")
        self.assertTrue(has_text(image[:40, :200]))
        is_red = is_mostly(RED, image[:, 545:])
        # Only the marker is thicker than a line.
        is_marker = np.lib.stride_tricks.sliding_window_view(is_red, (7, 7)).all(axis=(2, 3))
        self.assertTrue(is_marker.any())
        curve = np.argwhere(is_red)
        low, high = curve.min(axis=0), curve.max(axis=0)
        down, along = (np.argwhere(is_marker).mean(axis=0) + 3 - low) / (high - low)
        self.assertAlmostEqual(100 * along - 50, -25, delta=4)  # mT
        self.assertAlmostEqual(1 - 2 * down, -0.32, delta=0.05)  # mx

    def waves(self, name):
        self.call(sys.executable, DATA / "make_waves.py", ".")
        return f"{name}/m000007.ovf"

    def test_spectrum(self):
        output = self.example("spectrum.py", self.waves("standing"), "spectrum.png")
        self.assertIn("Strongest mode: 9.00 GHz", output)
        image = pixels(self.scratch / "spectrum.png")
        self.assertTrue(has_text(image[:40, 460:600]))
        # Left of the legend, the cells' power is highest at 9 GHz, and that of the mean at 6.
        cells, mean = (np.argwhere(is_mostly(each, image[:, :280]))[0] for each in (RED, GREEN))
        self.assertLess(cells[0], mean[0])
        self.assertGreater(cells[1], mean[1] + 30)

    def test_dispersion(self):
        output = self.example("dispersion.py", self.waves("traveling"), "dispersion.png")
        self.assertIn("Strongest wave: +0.126 rad/nm, 23 GHz", output)
        self.assert_is_picture("dispersion.png")

    def test_contour(self):
        self.assertRegex(self.as_in_manual("contour.py"), r"Area: \d")

    def test_contour_takes_cell_values_at_their_centers(self):
        np.arange(4, dtype="<f4").repeat(6 * 3).tofile(self.scratch / "layers.raw")
        (self.scratch / "layers.bov").write_text(
            "DATA_FILE: layers.raw\nDATA_SIZE: 6 3 4\nDATA_FORMAT: FLOAT\nVARIABLE: z\n"
            "DATA_ENDIAN: LITTLE\nCENTERING: ZONAL\nBRICK_SIZE: 6 3 4\n"
        )
        self.assertIn("Area: 10\n", self.example("contour.py", "layers.bov", 1.5))

    def test_edit_state(self):
        self.example("edit_state.py", DATA / "ovf/skyrmion.omf", "edited.omf")
        before, after = (
            fieldreaders.open(path, length_unit="As in file")[0]
            for path in (DATA / "ovf/skyrmion.omf", self.scratch / "edited.omf")
        )
        np.testing.assert_array_equal(
            after.arrays["Magnetization"], before.arrays["Magnetization"] * [1, 1, -1]
        )
        np.testing.assert_allclose(np.hstack(after.coordinates), np.hstack(before.coordinates))

    def test_subtract_maps(self):
        first = fieldreaders.open(DATA / "dx/potential.dx.gz")[0]
        values = first.arrays[POTENTIAL]
        first.arrays[POTENTIAL] = values[::-1]
        fieldreaders.write(self.scratch / "mirrored.dx", first)
        self.example("subtract_maps.py", DATA / "dx/potential.dx.gz", "mirrored.dx", "less.dx")
        after = fieldreaders.open(self.scratch / "less.dx")[0]
        np.testing.assert_array_equal(after.arrays[POTENTIAL], values - values[::-1])
        np.testing.assert_array_equal(np.hstack(after.coordinates), np.hstack(first.coordinates))


for path in (harness.ROOT / "docs/examples").glob("*.py"):
    if not hasattr(Examples, f"test_{path.stem}"):
        test = functools.partialmethod(Examples.check_runs, path.name)
        setattr(Examples, f"test_{path.stem}", test)

unittest.main()
