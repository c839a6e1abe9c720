"""What filters and writers learn from the pipeline above them. Runs in pvpython."""

import os
import unittest

import harness
import numpy as np
from paraview import simple
from vtkmodules.util.numpy_support import vtk_to_numpy


def output(source, time=None):
    source.UpdatePipeline(time)
    return source.GetClientSideObject().GetOutputDataObject(0)


def values_in(source, name=0, time=None):
    data = output(source, time)
    arrays = data.GetRowData() if data.IsA("vtkTable") else data.GetCellData()
    return vtk_to_numpy(arrays.GetArray(name)).copy()


class Folders(harness.TestCase):
    def setUp(self):
        super().setUp()
        self.addCleanup(os.chdir, os.getcwd())
        for folder, start in ("a", 10), ("b", 20):
            for step in range(3):
                self.write(f"{folder}/e{step:06}.ovf", harness.ovf_text([start + step] * 2))
        os.chdir(self.scratch / "a")

    def test_an_open_run_keeps_its_folder(self):
        reader = simple.OVFReader(FileName="e000000.ovf", WholeRun=1)
        os.chdir(self.scratch / "b")
        self.assertEqual(values_in(reader, time=1)[0], 11)
        reader.Stride = [2, 1, 1]
        self.assertEqual(values_in(reader, time=2).tolist(), [12])
        self.write("a/e000002.ovf", harness.ovf_text([7, 7]))
        simple.ReloadFiles(reader)
        self.assertEqual(values_in(reader, time=2).tolist(), [7])

    def test_a_name_that_is_given_again_counts_from_the_new_folder(self):
        proxy = simple.OVFReader(FileName="e000000.ovf")
        reader = proxy.GetClientSideObject()
        self.assertEqual(values_in(proxy)[0], 10)
        os.chdir(self.scratch / "b")
        proxy.SMProxy.UpdateProperty("FileName", 1)
        reader.Update()
        self.assertEqual(reader.GetOutputDataObject(0).GetCellData().GetArray(0).GetValue(0), 20)


class Saving(harness.TestCase):
    def saved(self, source, name="saved.omf"):
        source.UpdatePipeline()
        simple.SaveData(str(self.scratch / name), proxy=source)
        return simple.OVFReader(FileName=str(self.scratch / name), LengthUnit="As in file")

    def test_lengths_survive_a_filter_that_drops_field_data(self):
        reader = simple.OVFReader(FileName=str(harness.SAMPLES[0]))
        step = output(reader).GetSpacing()[0] * 1e-9
        points = simple.CellDatatoPointData(Input=reader)
        self.assertAlmostEqual(output(self.saved(points)).GetSpacing()[0] / step, 1)

    def test_the_last_result_is_saved(self):
        reader = simple.OVFReader(FileName=str(harness.SAMPLES[0]))
        edit = simple.Calculator(Input=reader, AttributeType="Cell Data", Function="-Magnetization")
        edit.UpdatePipeline()
        moved = simple.ExtractSubset(Input=edit)
        np.testing.assert_array_equal(values_in(self.saved(moved)), -values_in(reader))

    def test_a_difference_of_two_files_is_saved(self):
        readers = [
            simple.OVFReader(FileName=str(self.write(f"{name}/e.ovf", harness.ovf_text(values))))
            for name, values in (("a", [5, 7]), ("b", [1, 2]))
        ]
        expression = "inputs[0].CellData[0] - inputs[1].CellData[0]"
        difference = simple.PythonCalculator(
            Input=readers, ArrayAssociation="Cell Data", Expression=expression
        )
        self.assertEqual(values_in(self.saved(difference, "d.ovf")).tolist(), [4, 5])

    def test_a_series_spares_the_files_of_its_reader(self):
        paths = [self.write(f"e_{step:06}.ovf", harness.ovf_text([step, 9])) for step in range(2)]
        before = [path.read_bytes() for path in paths]
        reader = simple.OVFReader(FileName=str(paths[0]), WholeRun=1, Stride=[2, 1, 1])
        reader.UpdatePipeline()
        passed = simple.PassArrays(Input=reader)
        simple.SaveData(str(self.scratch / "e.ovf"), proxy=passed, WriteTimeSteps=1)
        self.assertEqual([path.read_bytes() for path in paths], before)


class Runs(harness.TestCase):
    def run_of(self, times):
        for step, time in enumerate(times):
            angle = 2 * np.pi * step / 4
            rows = [f"1 {size * np.cos(angle)} {size * np.sin(angle)}" for size in (0.1, 0.2)]
            text = harness.ovf_text(rows, f"# Desc: Total simulation time: {time} s\n")
            path = self.write(f"m{step:06}.ovf", text.replace("valuedim: 1", "valuedim: 3"))
        return simple.OVFReader(FileName=str(path), WholeRun=1)

    def test_frames_read_from_the_files_are_those_that_the_pipeline_gives(self):
        reader = self.run_of(np.arange(16) * 1e-11)
        reader.Region = [1, 1, 0, -1, 0, -1]
        reader.UpdatePipeline()
        reads = []
        reader.GetClientSideObject().AddObserver("EndEvent", lambda *_: reads.append(1))
        direct = values_in(simple.Spectrum(Input=reader), "Power")
        self.assertLessEqual(len(reads), 1)
        piped = values_in(simple.Spectrum(Input=simple.ExtractSubset(Input=reader)), "Power")
        self.assertGreaterEqual(len(reads), 15)
        self.assertEqual(direct.argmax(), 4)
        np.testing.assert_allclose(direct, piped, atol=1e-12)

    def test_only_scaled_times_lose_their_unit(self):
        reader = self.run_of(np.arange(16) * 1e-11)
        reader.UpdatePipeline()
        for source, name in (
            (simple.TemporalShiftScale(Input=reader, Scale=1e9), "Frequency"),
            (simple.TemporalShiftScale(Input=reader, Scale=0.5), "Frequency"),
            (simple.TemporalShiftScale(Input=reader, PostShift=1e-9), "Frequency (GHz)"),
            (simple.ExtractTimeSteps(Input=reader, TimeStepIndices=[*range(8)]), "Frequency (GHz)"),
        ):
            self.assertEqual(output(simple.Spectrum(Input=source)).GetColumnName(0), name)

    def test_a_failed_analysis_leaves_nothing_of_its_input(self):
        table = output(simple.Spectrum(Input=self.run_of([0])))
        self.assertEqual(table.GetNumberOfColumns(), 0)
        self.assertEqual(table.GetFieldData().GetNumberOfArrays(), 0)

    def test_seconds_that_look_like_indices_stay_seconds(self):
        points = simple.CellDatatoPointData(Input=self.run_of([0, 1, 2]))
        label = output(simple.FrameLabel(Input=points), 2).GetColumn(0).GetValue(0)
        self.assertRegex(label, r"2(\.0*)? s")

    def test_indices_stay_indices_after_a_filter_that_drops_field_data(self):
        points = simple.CellDatatoPointData(Input=self.run_of([0, 0, 0]))
        label = output(simple.FrameLabel(Input=points), 2).GetColumn(0).GetValue(0)
        self.assertNotRegex(label, r"\d s")


unittest.main()
