import importlib.util
import unittest

import fieldreaders
import harness


class Read(harness.TestCase):
    def test_each_format_gives_a_data_set(self):
        kinds = [fieldreaders.read(path).GetClassName() for path in harness.SAMPLES]
        self.assertEqual(kinds, 3 * ["vtkImageData"] + ["vtkUnstructuredGrid"])

    def test_time_picks_a_step(self):
        paths = [
            self.write(f"é{n}.ovf", harness.ovf_text([n], f"# Desc: time: {n}\n")) for n in (10, 20)
        ]
        for time, value in ((None, 10), (19, 10), (20, 20)):
            self.assertEqual(fieldreaders.read(paths, time).GetScalarRange(), (value, value))

    def test_errors_are_raised(self):
        cut = self.write("cut.ovf", harness.ovf_text([1])[:90])
        for path, cause in (
            (cut, "cut short"),
            ("gone.dx", "not found"),
            ("a.txt", "extension"),
            ([], "no file"),
        ):
            with self.assertRaisesRegex(fieldreaders.ReadError, cause):
                fieldreaders.read(path)

    def test_guesses_are_warnings(self):
        with self.assertWarnsRegex(fieldreaders.ReadWarning, r"^/.*a\.svf"):
            fieldreaders.read(self.write("a.svf", "0 0 0 1 2 3"))

    def test_the_classes_are_wrapped(self):
        reader = fieldreaders.vtkOVFReader()
        reader.SetFileName(str(harness.SAMPLES[0]))
        charge = fieldreaders.vtkSkyrmionNumber()
        charge.SetInputConnection(reader.GetOutputPort())
        charge.Update()
        number = charge.GetOutput().GetFieldData().GetArray("Skyrmion number").GetValue(0)
        self.assertAlmostEqual(number, -1, delta=0.01)

    @unittest.skipUnless(importlib.util.find_spec("pyvista"), "needs PyVista")
    def test_pyvista_wraps_the_result(self):
        import pyvista

        mesh = pyvista.wrap(fieldreaders.read(harness.SAMPLES[0]))
        self.assertEqual(mesh["Magnetization"].shape, (mesh.n_cells, 3))


unittest.main()
