"""Runs in pvpython. A state file under States/ is never made again once it is released."""

import shutil
import unittest
from pathlib import Path

import harness
from paraview import simple

SAVED_IN_0_1 = {
    "OVFReader": {
        "WholeRun": 1,
        "LengthUnit": "Angstrom",
        "ValuesAt": "Points",
        "HideEmptyCells": 0,
        "IrregularAs": "Voxels",
        "Arrays": ["Magnetization", "Polar angle", "m"],
    },
    "BOVReader": {"Arrays": ["temperature"]},
    "OpenDXReader": {"JoinPieces": 1, "Arrays": ["Potential (kT/e)"]},
    "AVSFieldReader": {
        "ByteOrder": "Big endian",
        "IrregularAs": "Structured grid",
        "Arrays": ["velocity"],
    },
    "PQRReader": {},
    "VectorArrows": {"Vectors": ["POINTS", "velocity"], "ArrowsAlongLongestAxis": 10},
    "SkyrmionNumber": {"Vectors": ["POINTS", "m"], "Normal": "X"},
    "AverageMagnetization": {"Vectors": ["POINTS", "m"]},
    "MolecularSurface": {"ProbeRadius": 1.0, "GridSpacing": 0.5},
}


class ReleasedStates(harness.TestCase):
    def test_version_0_1_opens_whole_after_its_data_has_moved(self):
        for path in harness.DATA.glob("*/**/*.*"):
            shutil.copy(path, self.scratch)
        state = Path(__file__).with_name("States") / "0.1.pvsm"
        simple.LoadState(
            str(state), data_directory=str(self.scratch), restrict_to_data_directory=True
        )
        for name, properties in SAVED_IN_0_1.items():
            with self.subTest(name):
                proxy = simple.FindSource(name)
                self.assertEqual(type(proxy).__name__, name)
                for key, value in properties.items():
                    found = getattr(proxy, key)
                    self.assertEqual(sorted(found) if isinstance(value, list) else found, value)
                proxy.UpdatePipeline()
                data = proxy.GetDataInformation()
                self.assertGreater(data.GetNumberOfPoints() + data.GetNumberOfRows(), 0)
        self.assertEqual(len(simple.FindSource("OVFReader").TimestepValues), len(harness.VORTEX))


if __name__ == "__main__":
    unittest.main()
