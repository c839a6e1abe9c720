import inspect
import subprocess
import sys
import typing

import numpy as np
from numpy.testing import assert_allclose, assert_array_equal

import fieldreaders
from support import ROOT, PackageTest, precession


class Analyses(PackageTest):
    def test_the_spectrum_peaks_at_the_frequency_of_the_wave(self):
        run = fieldreaders.open(self.wave())
        table = fieldreaders.spectrum(run, window="Hann").arrays
        self.assertAlmostEqual(table["Frequency (GHz)"][np.argmax(table["Power"])], 30)
        assert_allclose(
            fieldreaders.spectrum(run[:], window="Hann").arrays["Power"], table["Power"]
        )

    def test_the_mode_map_lies_on_the_mesh_of_the_run(self):
        run = fieldreaders.open(self.wave())
        mode = fieldreaders.mode_map(run, frequency=30)
        assert_allclose(mode.arrays["Amplitude"][:, 0, 0], [[0.6, 0.6, 0]] * 16, atol=1e-5)
        assert_array_equal(mode.coordinates[0], run[0].coordinates[0])
        self.assertNotIn("m", mode.arrays)
        self.assertIn("30", mode.caption)

    def test_the_dispersion_peaks_at_the_wave(self):
        image = fieldreaders.dispersion(fieldreaders.open(self.wave()), component="X")
        amplitude, (k, f, _) = image.arrays["Amplitude"], image.coordinates
        i, j, _ = np.unravel_index(np.argmax(amplitude), amplitude.shape)
        assert_allclose([k[i], f[j]], [2 * np.pi / 16, 30])

    def test_an_edited_frame_is_analyzed_and_stays_as_it_is(self):
        frame = fieldreaders.open(ROOT / "Data/ovf/skyrmion.omf")[0]
        frame.arrays["Magnetization"] *= -1
        result = fieldreaders.skyrmion_number(frame)
        assert_allclose(result.field_data["Skyrmion number"], 1, atol=0.01)
        self.assertEqual(list(frame.arrays), ["Magnetization"])
        self.assertNotIn("Skyrmion number", frame.field_data)

    def test_a_run_gives_a_row_for_each_step(self):
        tilts = 0.6, 0.8, 1
        for n, tilt in enumerate(tilts):
            self.ovf(f"m{n:06}.ovf", precession(np.zeros((2, 2, 1)), tilt), n * 1e-9, "m")
        run = fieldreaders.open(".")
        table = fieldreaders.average_magnetization(run)
        assert_allclose(table.arrays["mx"], tilts)
        assert_array_equal(table.arrays["Time"], run.times)
        self.assertEqual(table.units["Time"], "s")
        assert_array_equal(fieldreaders.skyrmion_number(run).arrays["Skyrmion number"], [0, 0, 0])
        self.assertRaisesRegex(
            fieldreaders.UsageError, "one frame", fieldreaders.vector_arrows, run
        )

    def test_a_map_is_taken_at_the_atoms(self):
        atoms = "ATOM 1 N ALA A 7 1.0 2.0 3.0 -0.5 1.8\nATOM 2 CA GLY B 8 2.5 1.0 1.0 0.25 2.0\n"
        fieldreaders.write("a.dx", np.indices((5, 5, 5))[0] * 2.0, spacing=1, name="V")
        inputs = fieldreaders.open(self.write("a.pqr", atoms)), fieldreaders.open("a.dx")
        result = fieldreaders.molecular_potential(*inputs, on="Atoms")
        assert_allclose(result.arrays["V"], [2, 5])
        assert_array_equal(result.arrays["Atom name"], ["N", "CA"])

    def test_wrong_arguments_say_what_would_do(self):
        run = fieldreaders.open(self.wave())
        self.assertRaisesRegex(TypeError, "windows", fieldreaders.spectrum, run, windows="Hann")
        self.assertRaisesRegex(ValueError, "Hann", fieldreaders.spectrum, run, window="Square")
        self.assertRaisesRegex(TypeError, "Run", fieldreaders.spectrum, "sim.out")
        frame = run[0]
        self.assertRaisesRegex(ValueError, "whole_run=True", fieldreaders.spectrum, frame)
        frame.arrays["m"] = frame.arrays["m"][1:]
        self.assertRaisesRegex(ValueError, "shape", fieldreaders.skyrmion_number, frame)

    def test_each_function_has_help_and_types(self):
        for name in fieldreaders.analyses.__all__:
            function = getattr(fieldreaders, name)
            self.assertIn(name, dir(fieldreaders))
            self.assertIs(typing.get_type_hints(function)["return"], fieldreaders.Frame)
        window = inspect.signature(fieldreaders.spectrum).parameters["window"]
        self.assertEqual(
            (window.default, typing.get_args(window.annotation)), ("None", ("None", "Hann"))
        )
        self.assertIn("\nwindow\n", fieldreaders.spectrum.__doc__)

    def test_they_import_no_vtk(self):
        self.wave()
        script = "import sys, fieldreaders as f; f.spectrum(f.open('sim.out')); print(*sys.modules)"
        modules = subprocess.check_output([sys.executable, "-c", script], text=True).split()
        self.assertNotIn("vtkmodules", modules)
