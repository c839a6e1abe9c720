import os

import numpy as np
from numpy.testing import assert_allclose, assert_array_equal

import fieldreaders
from support import RAMP, PackageTest, needs


@needs("vtkmodules")
class Vtk(PackageTest):
    def result_of(self, analysis, paths):
        reader = fieldreaders.vtkOVFReader()
        for path in paths:
            reader.AddFileName(path)
        analysis.SetInputConnection(reader.GetOutputPort())
        analysis.Update()
        return analysis.GetOutputDataObject(0)

    def test_read_takes_a_time_and_properties(self):
        image = fieldreaders.read(self.steps(), 0.7, stride=(2, 1, 1))
        self.assertEqual(image.GetDimensions(), (3, 4, 3))
        assert_array_equal(image.GetPointData().GetArray("var"), RAMP[::2].ravel("F") + 1000)

    def test_a_data_set_is_written(self):
        fieldreaders.write("b.dx", fieldreaders.read(self.bov("a", RAMP)))
        assert_array_equal(fieldreaders.open("b.dx")[0].arrays["var"], RAMP)

    def test_the_average_of_a_whole_turn_is_its_axis(self):
        table = self.result_of(fieldreaders.vtkAverageMagnetization(), self.wave()[:1])
        average = [table.GetColumnByName(name).GetValue(0) for name in ("mx", "my", "mz")]
        assert_allclose(average, [0, 0, 0.8], atol=1e-12)

    def test_the_spectrum_peaks_at_the_frequency_of_the_wave(self):
        table = self.result_of(fieldreaders.vtkSpectrum(), self.wave())
        peak = int(np.argmax(table.GetColumnByName("Power")))
        self.assertAlmostEqual(table.GetColumnByName("Frequency (GHz)").GetValue(peak), 30)

    def test_atoms_have_no_strings(self):
        atoms = fieldreaders.read(self.write("a.pqr", "ATOM 1 N ALA 7 1.0 2.0 3.0 -0.5 1.8\n"))
        self.assertIsNone(atoms.GetPointData().GetAbstractArray("Atom name"))


@needs("pyvista")
class PyVista(PackageTest):
    def test_meshes_and_blocks_are_wrapped(self):
        from fieldreaders._pyvista import read

        paths = self.boxes()
        assert_array_equal(read(paths[0], stride=(1, 3, 1))["var"], RAMP[:, ::3].ravel("F"))
        assert_array_equal(read(paths)["p1.bov"]["var"], RAMP.ravel("F") + 1)

    def test_the_reader_has_times_and_properties(self):
        from fieldreaders._pyvista import Reader

        reader = Reader(self.steps()[0])
        self.assertEqual(reader.time_values, [0])
        reader.whole_run = True
        self.assertEqual(reader.time_values, [0, 0.5, 1])
        reader.set_active_time_value(0.9)
        self.assertEqual((reader.active_time_value, reader.read()["var"][0]), (1, 2000))
        reader.set_active_time_point(1)
        self.assertEqual(reader.read()["var"][0], 1000)
        os.remove("s1.raw")
        self.assertRaisesRegex(fieldreaders.ReadError, r"s1\.raw", reader.read)
