"""Runs in pvbatch, with a display."""

import unittest

import harness
import numpy as np
from paraview import simple, smstate
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkIOImage import vtkPNGReader

BACKGROUND = [0, 51, 0]


class Pictures(harness.TestCase):
    def setUp(self):
        super().setUp()
        simple.ResetSession()
        self.view = simple.CreateRenderView(ViewSize=[300, 300], OrientationAxesVisibility=0)
        self.view.UseColorPaletteForBackground = 0
        self.view.Background = [part / 255 for part in BACKGROUND]

    def show(self, path):
        return simple.Show(simple.OpenDataFile(str(harness.DATA / path)), self.view)

    def pixels(self):
        simple.ResetCamera(self.view)
        simple.SaveScreenshot(str(self.scratch / "view.png"), self.view)
        reader = vtkPNGReader()
        reader.SetFileName(str(self.scratch / "view.png"))
        reader.Update()
        return vtk_to_numpy(reader.GetOutput().GetPointData().GetScalars()).reshape(300, 300, 3)

    def test_a_skyrmion_is_a_white_disc_with_a_black_core(self):
        self.show("ovf/skyrmion.omf")
        pixels = self.pixels()
        self.assertLess(pixels[150, 150].max(), 30)
        self.assertGreater(pixels[150, 245].min(), 200)
        self.assertEqual(list(pixels[245, 245]), BACKGROUND)

    def test_a_large_disc_is_a_texture_of_the_same_shape_and_colors(self):
        y, x = np.mgrid[-1:1:260j, -1:1:260j]
        angle = np.arctan2(y, x)
        vectors = np.stack([np.cos(angle), np.sin(angle), 0 * x], -1)
        vectors[np.hypot(x, y) > 1] = 0
        text = harness.ovf_text(vectors.ravel()).replace("valuedim: 1", "valuedim: 3")
        text = text.replace(f"xnodes: {vectors.size}\n# ynodes: 1", "xnodes: 260\n# ynodes: 260")
        shown = self.show(self.write("m000000.ovf", text))
        self.assertEqual(shown.ColorArrayName[1], "Color wheel texture")
        shown.Opacity = 1
        texture = self.pixels().astype(int)
        self.assertEqual(list(texture[240, 240]), BACKGROUND)
        shown.Representation = "Surface"
        for array in "Color wheel texture", "Color wheel":
            simple.ColorBy(shown, ("CELLS", array))
            self.assertLess((abs(self.pixels() - texture).max(axis=2) > 16).mean(), 0.02)

    def test_no_sample_is_a_bare_outline(self):
        for name in (
            "bov/plume.bov",
            "dx/skewed.dx",
            "dx/tetrahedra.dx",
            "avs/ripples.fld",
            "avs/quantum_dot.fld",
            "ovf/ball.omf",
        ):
            with self.subTest(name):
                shown = self.show(name)
                self.assertTrue(shown.ColorArrayName[1])
                self.assertGreater((self.pixels() != BACKGROUND).any(axis=2).mean(), 0.1)
                shown.Visibility = 0

    def test_a_potential_is_a_slice_from_red_to_blue(self):
        shown = self.show("dx/potential.dx.gz")
        self.assertEqual(shown.Representation, "Slice")
        self.assertEqual(list(shown.LookupTable.RGBPoints), [-1, 1, 0, 0, 0, 1, 1, 1, 1, 0, 0, 1])

    def test_other_readers_are_left_alone(self):
        self.assertEqual(simple.Show(simple.Wavelet(), self.view).Representation, "Outline")

    def test_a_state_keeps_the_users_own_choices(self):
        shown = self.show("ovf/skyrmion.omf")
        simple.ColorBy(shown, ("CELLS", "Magnetization", "Z"))
        shown.Representation = "Wireframe"
        simple.Render(self.view)
        simple.SaveState(str(self.scratch / "own.pvsm"))
        simple.ResetSession()
        simple.LoadState(str(self.scratch / "own.pvsm"))
        shown = simple.GetRepresentation(*simple.GetSources().values(), simple.GetRenderViews()[0])
        self.assertEqual(shown.Representation, "Wireframe")
        self.assertEqual((shown.ColorArrayName[1], shown.MapScalars), ("Magnetization", 1))

    def test_odd_labels_survive_legend_state_and_trace(self):
        # ParaView's trace garbles a backslash before "n" in any string, so no label has that.
        for label in ("a'b\"c", "x<y & z>", "$\\frac{1}{2}$", "cost $ 5 \\ $", "back\\slash"):
            with self.subTest(label):
                path = self.write(
                    "odd.ovf", harness.ovf_text([1, 2], f"# valuelabels: {{{label}}}\n")
                )
                simple.ResetSession()
                reader = simple.OVFReader(registrationName="odd", FileName=str(path))
                view = simple.GetActiveViewOrCreate("RenderView")
                shown = simple.Show(reader, view)
                shown.SetScalarBarVisibility(view, True)
                simple.Render(view)
                self.assertEqual(simple.GetScalarBar(shown.LookupTable, view).Title, label)
                script = smstate.get_state()
                simple.SaveState(str(self.scratch / "odd.pvsm"))
                for restore in (
                    lambda: simple.LoadState(str(self.scratch / "odd.pvsm")),
                    lambda: exec(script, {}),
                ):
                    simple.ResetSession()
                    restore()
                    (reader,) = simple.GetSources().values()
                    self.assertEqual(list(reader.Arrays), [label])
                    self.assertEqual(reader.CellData[label].GetRange(), (1, 2))


# ParaView 5.11 crashes in sys.exit while a view is open.
assert unittest.main(exit=False).result.wasSuccessful()
