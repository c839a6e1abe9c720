"""Runs in pvpython. Save Data, with its defaults, after the filters that users put before it."""

import os
import unittest
from unittest import mock

import harness
import numpy as np
from paraview import simple
from vtkmodules.util.numpy_support import vtk_to_numpy

STATE, MAP = (str(harness.SAMPLES[i]) for i in (0, 2))


def output_of(source):
    source.UpdatePipeline()
    return source.GetClientSideObject().GetOutputDataObject(0)


def first_values(source):
    data = output_of(source)
    return vtk_to_numpy(data.GetCellData().GetArray(0) or data.GetPointData().GetArray(0))


class Saving(harness.TestCase):
    def saved(self, source, name):
        source.UpdatePipeline()
        simple.SaveData(str(self.scratch / name), proxy=source)
        return simple.OpenDataFile(str(self.scratch / name))

    def test_the_result_of_calculator_is_saved_in_hidden_cells_too(self):
        state = simple.OpenDataFile(STATE)
        expected = first_values(state) + (0, 0, 1)
        edit = simple.Calculator(Input=state, AttributeType="Cell Data")
        edit.Function = "Magnetization + kHat"
        np.testing.assert_allclose(first_values(self.saved(edit, "a.omf")), expected, rtol=1e-6)

    def test_the_difference_of_two_maps_is_saved_also_after_resampling(self):
        both = simple.AppendAttributes(Input=[simple.OpenDataFile(MAP), simple.OpenDataFile(MAP)])
        both.UpdatePipeline()
        difference = simple.Calculator(Input=both)
        difference.Function = '"Potential (kT/e)" - "Potential (kT/e)_input_1" + 7'
        resampled = simple.ResampleToImage(Input=difference, SamplingDimensions=[3, 3, 3])
        for source, name in (difference, "a.dx"), (resampled, "b.dx"):
            np.testing.assert_allclose(first_values(self.saved(source, name)), 7)

    def test_lengths_outlive_a_filter_that_drops_field_data(self):
        state = simple.OpenDataFile(STATE)
        spacing = output_of(state).GetSpacing()
        saved = self.saved(simple.CellDatatoPointData(Input=state), "a.omf")
        np.testing.assert_allclose(output_of(saved).GetSpacing(), spacing)

    def test_a_tilde_is_the_users_folder(self):
        original = simple.OpenDataFile(MAP)
        with mock.patch.dict(os.environ, HOME=str(self.scratch)):
            simple.SaveData("~/a.dx", proxy=original)
            saved = first_values(simple.OpenDXReader(FileName=["~/a.dx"]))
        self.assertTrue((self.scratch / "a.dx").is_file())
        np.testing.assert_array_equal(saved, first_values(original))


if __name__ == "__main__":
    unittest.main()
