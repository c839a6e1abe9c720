"""A script that changes a reader sees what it would see of a new one. Runs in pvpython."""

import unittest

import harness
from paraview import simple


class Information(unittest.TestCase):
    def setUp(self):
        simple.ResetSession()
        self.reader = simple.OVFReader(FileName=str(harness.VORTEX[0]))

    def test_a_traced_whole_run_plays_all_its_frames(self):
        scene = simple.GetAnimationScene()
        scene.UpdateAnimationUsingDataTimeSteps()
        self.reader.WholeRun = 1
        self.assertEqual(len(self.reader.TimestepValues), len(harness.VORTEX))
        scene.GoToFirst()
        for time in self.reader.TimestepValues:
            self.assertEqual(scene.TimeKeeper.Time, time)
            scene.GoToNext()

    def test_the_arrays_on_offer_follow_the_properties(self):
        self.reader.IsMagnetization = "No"
        self.assertNotIn("Color wheel", self.reader.Arrays.Available)
        self.reader.IsMagnetization = "Yes"
        self.assertIn("Color wheel", self.reader.Arrays.Available)
        self.reader.UpdatePipeline()
        self.assertCountEqual(
            {*self.reader.CellData.keys()} - {"vtkGhostType"}, ["Magnetization", "Color wheel"]
        )


unittest.main()
