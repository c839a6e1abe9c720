"""ParaView's own filters on a shaped magnet. Runs in pvpython, with either plugin."""

import unittest

import harness
import numpy as np
from paraview import simple
from vtkmodules.util.numpy_support import vtk_to_numpy

BALL = str(harness.DATA / "ovf/ball.omf")


def output(source):
    source.UpdatePipeline()
    return source.GetClientSideObject().GetOutputDataObject(0)


def ball(**properties):
    reader = simple.OVFReader(FileName=BALL, **properties)
    reader.UpdatePipeline()
    return reader


class HiddenCells(unittest.TestCase):
    def test_a_clipped_body_keeps_its_skin(self):
        areas = []
        for reader in ball(), ball(RemoveEmptyCells=1):
            clip = simple.Clip(Input=reader)
            clip.ClipType.Origin = [each + 1.3 for each in output(reader).GetCenter()]
            clip.ClipType.Normal = [1, 2, 0]
            sums = output(simple.IntegrateVariables(Input=simple.ExtractSurface(Input=clip)))
            areas.append(sums.GetCellData().GetArray("Area").GetValue(0))
        self.assertAlmostEqual(areas[0] / areas[1], 1, places=4)

    def test_the_range_of_a_gradient_is_that_of_the_body(self):
        for place, flag in ("Cells", 32), ("Points", 2):
            reader = ball(ValuesAt=place)
            gradient = simple.Gradient(Input=reader, ScalarArray=[place.upper(), "Magnetization"])
            samples = getattr(output(gradient), f"Get{place[:-1]}Data")()
            is_shown = vtk_to_numpy(samples.GetArray("vtkGhostType")) & flag == 0
            lengths = np.linalg.norm(vtk_to_numpy(samples.GetArray("Gradient"))[is_shown], axis=1)
            found = getattr(gradient, f"{place[:-1]}Data")["Gradient"].GetRange(-1)
            np.testing.assert_allclose(found, [lengths.min(), lengths.max()], rtol=1e-5)
            self.assertFalse(np.isnan(vtk_to_numpy(samples.GetArray("Magnetization"))).any())


unittest.main()
