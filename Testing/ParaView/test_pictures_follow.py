"""What we set follows the data, and what the user set stays. Runs in pvbatch, with a display."""

import unittest

import harness
import samples
from paraview import simple


class Following(harness.TestCase):
    def setUp(self):
        super().setUp()
        simple.ResetSession()
        self.view = simple.CreateRenderView(ViewSize=[100, 100])

    def show(self, source):
        shown = simple.Show(source, self.view)
        simple.Render(self.view)
        return shown

    def open(self, name, text):
        return simple.OpenDataFile(str(self.write(name, text)))

    def cube(self, value=lambda place: place + 0.5):
        return self.open("cube.dx", samples.dx_grid((5, 5, 41), (1, 1, 0.1), value))

    def growing_run(self):
        frames = [
            self.write(f"E00000{step}.ovf", samples.ovf("E", (2, 2, 1), [0, 1, 2, top], step))
            for step, top in enumerate((3, 30, 5))
        ]
        return simple.OpenDataFile(list(map(str, frames)))

    def top_at(self, shown, time):
        self.view.ViewTime = time
        simple.Render(self.view)
        return shown.LookupTable.RGBPoints[-4]

    def test_colors_widen_from_step_to_step(self):
        shown = self.show(self.growing_run())
        self.assertEqual([self.top_at(shown, time) for time in range(3)], [3, 30, 30])

    def test_the_users_range_stays(self):
        shown = self.show(self.growing_run())
        shown.LookupTable.RescaleTransferFunction(0, 7)
        self.assertEqual(self.top_at(shown, 1), 7)

    def test_the_users_palette_stays_while_its_range_follows(self):
        shown = self.show(self.growing_run())
        shown.LookupTable.RGBPoints = [0, 0, 1, 0, 3, 1, 0, 1]
        self.top_at(shown, 1)
        self.assertEqual(list(shown.LookupTable.RGBPoints), [0, 0, 1, 0, 30, 1, 0, 1])

    def test_the_largest_doubles_get_colors(self):
        shown = self.show(self.cube(lambda place: 1e308 if place % 41 > 19 else -1e307))
        self.assertTrue(all(abs(number) < 1e308 for number in shown.LookupTable.RGBPoints))
        self.assertGreater(shown.LookupTable.RGBPoints[-4], 5e307)

    def test_a_contour_has_the_colors_of_its_refined_input_even_if_that_is_hidden(self):
        reader = self.cube()
        reader.Stride = [1, 1, 3]
        self.show(reader)
        contour = self.show(simple.Contour(Input=reader, Isosurfaces=[500]))
        simple.Hide(reader, self.view)
        self.assertEqual(contour.LookupTable.RGBPoints[-4], 1023.5)
        reader.Stride = [1, 1, 1]
        simple.Render(self.view)
        self.assertEqual(contour.LookupTable.RGBPoints[-4], 1024.5)

    def test_a_result_from_a_potential_is_red_where_negative_as_that_is(self):
        potential = simple.OpenDataFile(str(harness.SAMPLES[2]))
        self.show(potential)
        shown = self.show(simple.Calculator(Input=potential, Function='"Potential (kT/e)" / 2'))
        self.assertEqual(shown.ColorArrayName[1], "Result")
        self.assertEqual(list(shown.LookupTable.RGBPoints)[1:4], [1, 0, 0])

    def test_the_users_slice_keeps_its_place_under_a_stride(self):
        reader = self.cube()
        shown = self.show(reader)
        shown.Slice = 32
        reader.Stride = [1, 1, 4]
        simple.Render(self.view)
        self.assertEqual((shown.Representation, shown.Slice), ("Slice", 8))

    def test_a_state_goes_on_following(self):
        self.show(self.cube())
        simple.SaveState(str(self.scratch / "cube.pvsm"))
        simple.ResetSession()
        simple.LoadState(str(self.scratch / "cube.pvsm"))
        (reader,), view = simple.GetSources().values(), simple.GetRenderViews()[0]
        reader.Stride = [1, 1, 4]
        simple.Render(view)
        shown = simple.GetRepresentation(reader, view)
        self.assertEqual((shown.Representation, shown.Slice), ("Slice", 5))

    def test_a_calculator_keeps_the_slice_and_shows_its_result(self):
        reader = self.cube()
        self.show(reader)
        shown = self.show(simple.Calculator(Input=reader, Function="-f"))
        self.assertEqual((shown.Representation, shown.ColorArrayName[1]), ("Slice", "Result"))

    def test_a_large_film_in_another_array_is_a_surface_without_its_vacuum(self):
        shown = self.show(self.open("m000000.ovf", samples.disc(256)))
        self.assertEqual(shown.Representation, "Slice")
        simple.ColorBy(shown, ("CELLS", "m", "X"))
        simple.Render(self.view)
        self.assertEqual((shown.Representation, shown.Opacity), ("Surface", 1))
        self.assertEqual(list(shown.LookupTable.RGBPoints[8:12]), [0, 1, 1, 1])

    def test_a_plane_is_stretched_only_with_its_own_filters(self):
        plane = self.open("plane.dx", samples.dx_grid((4, 40, 1), (1, 0.001, 1)))
        shown = self.show(plane)
        contour = self.show(simple.Contour(Input=plane))
        self.assertGreater(shown.Scale[1], 10)
        self.assertEqual(list(contour.Scale), list(shown.Scale))
        self.show(self.cube())
        self.assertEqual((shown.Scale[1], contour.Scale[1]), (1, 1))
        self.assertEqual((self.view.AxesGrid.Visibility, self.view.AxesGrid.DataScale[1]), (0, 1))

    def test_a_dispersion_is_in_view_once_its_error_is_mended(self):
        reader = simple.OpenDataFile(str(harness.VORTEX[0]))
        self.show(dispersion := simple.Dispersion(Input=reader))
        reader.WholeRun = 1
        simple.Render(self.view)
        top = dispersion.GetDataInformation().GetBounds()[3]
        self.assertGreater(top, 0)
        for place in self.view.CameraFocalPoint, self.view.CameraPosition:
            self.assertAlmostEqual(place[1] / top, 0.5, 3)

    def test_a_frame_without_the_array_has_no_legend(self):
        for step in range(2):
            self.write(f"m00000{step}.ovf", samples.ovf("m", (2, 2, 1), [1, 0, 0] * 4, step))
        self.write("Edens000000.ovf", samples.ovf("Edens", (2, 2, 1), [1, 2, 3, 4]))
        reader = simple.OVFReader(FileName=[str(self.scratch / "m000000.ovf")], WholeRun=1)
        reader.Arrays = ["m", "Edens"]
        shown = self.show(reader)
        simple.ColorBy(shown, ("CELLS", "Edens"))
        shown.SetScalarBarVisibility(self.view, True)
        legend, seen = simple.GetScalarBar(shown.LookupTable, self.view), []
        for time in 0, 1, 0:
            self.top_at(shown, time)
            seen.append(legend.Visibility)
        self.assertEqual(seen, [1, 0, 1])

    def test_a_body_is_faint_only_while_its_arrows_are_shown(self):
        ball = simple.OpenDataFile(str(harness.DATA / "ovf/ball.omf"))
        shown, arrows = self.show(ball), simple.VectorArrows(Input=ball)
        self.show(arrows)
        self.assertLess(shown.Opacity, 0.5)
        simple.Delete(arrows)
        simple.Render(self.view)
        self.assertEqual(shown.Opacity, 1)


# ParaView 5.11 crashes in sys.exit while a view is open.
assert unittest.main(exit=False).result.wasSuccessful()
