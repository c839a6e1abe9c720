"""Runs in pvpython. A state file under States/ is never made again once it is released."""

import math
import shutil
import tempfile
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

MAGNETIZATION = ["CELLS", "Magnetization"]
POTENTIAL = "Potential (kT/e)"
# By the name in the pipeline: the proxy, and what is not as by default. States keep no writers.
SAVED_IN_0_2 = {
    "sweep": ("OVFReader", {"FollowRun": 1}),
    "layer": (
        "OVFReader",
        {
            "IsMagnetization": "Yes",
            "RemoveEmptyCells": 1,
            "Region": [0, -1, 0, -1, 10, 10],
            "Stride": [2, 2, 1],
            "ForDisplay": 0,
        },
    ),
    "brick": (
        "BOVReader",
        {
            "WholeRun": 1,
            "FollowRun": 1,
            "ValuesAt": "Points",
            "Region": [8, 39, 0, -1, 4, 4],
            "Stride": [1, 4, 1],
            "ForDisplay": 0,
        },
    ),
    "map": (
        "OpenDXReader",
        {"Region": [2, -3, 2, -3, 0, -1], "Stride": [2, 2, 2], "ForDisplay": 0},
    ),
    "field": (
        "AVSFieldReader",
        {"Region": [0, 47, 0, -1, 0, -1], "Stride": [3, 2, 1], "ForDisplay": 0},
    ),
    "atoms": ("PQRReader", {"Arrays": ["Charge", "Radius"], "ForDisplay": 0}),
    "table": ("RunTableReader", {"ForDisplay": 0}),
    "surface": ("MolecularSurface", {"Surface": "Solvent excluded", "GridSpacing": 0.5}),
    "potential": (
        "MolecularPotential",
        {"On": "Atoms", "Offset": 2, "ProbeRadius": 1.2, "GridSpacing": 0.6},
    ),
    "label": ("FrameLabel", {}),
    "marker": ("FrameMarker", {}),
    "spectrum": ("Spectrum", {"Vectors": MAGNETIZATION, "Window": "Hann"}),
    "mode": ("ModeMap", {"Vectors": MAGNETIZATION, "Frequency": 2}),
    "dispersion": ("Dispersion", {"Vectors": MAGNETIZATION, "Axis": "Y", "Component": "X"}),
    "key": ("ColorWheelKey", {}),
}
SAVED_IN_0_3 = {
    "tracks": ("CoreTracks", {"Normal": "Z", "Layer": 0}),
    "spectrum": ("Spectrum", {"Frames": [2, -1]}),
    "mode": ("ModeMap", {"Frames": [0, 3], "Component": "Y"}),
    "dispersion": ("Dispersion", {"Frames": [2, 7], "Component": "Automatic"}),
    "number": ("SkyrmionNumber", {"Normal": "Automatic"}),
    "contour": ("MagnetizationContour", {"Direction": [1, 0, 0], "Level": 0.25}),
    "hopf": ("HopfIndex", {}),
    "brick": ("BOVReader", {"JoinPieces": 0}),
    "field": ("AVSFieldReader", {"JoinPieces": 0}),
    "potential": ("MolecularPotential", {"On": "Atoms", "Scalars": ["POINTS", POTENTIAL]}),
}


def output_of(name, time=0, port=0):
    source = simple.FindSource(name)
    source.UpdatePipeline(time)
    return source.GetClientSideObject().GetOutputDataObject(port)


def values_of(array):
    return [array.GetValue(i) for i in range(array.GetNumberOfValues())]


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


class LoadedState(unittest.TestCase):
    @classmethod
    def load(cls, version):
        folder = tempfile.TemporaryDirectory(prefix="fieldreaders-")
        cls.addClassCleanup(folder.cleanup)
        for path in harness.DATA.glob("*/**/*.*"):
            shutil.copy(path, folder.name)
        # The states share some names.
        for source in list(simple.GetSources().values()):
            simple.RenameSource("earlier", source)
        state = Path(__file__).with_name("States") / f"{version}.pvsm"
        simple.LoadState(str(state), data_directory=folder.name, restrict_to_data_directory=True)

    def assert_has(self, saved):
        for name, (kind, properties) in saved.items():
            with self.subTest(name):
                proxy = simple.FindSource(name)
                self.assertEqual(type(proxy).__name__, kind)
                for key, value in properties.items():
                    found = getattr(proxy, key)
                    self.assertEqual(list(found) if isinstance(value, list) else found, value, key)


class StateOfVersion02(LoadedState):
    @classmethod
    def setUpClass(cls):
        cls.load("0.2")

    def test_every_proxy_has_its_properties(self):
        self.assert_has(SAVED_IN_0_2)
        self.assertIn("DispersionView", [view.GetXMLName() for view in simple.GetViews()])

    def test_the_readers_give_their_regions(self):
        for name, counts in ("brick", (32, 16, 1)), ("map", (23, 15, 13)), ("field", (16, 32, 1)):
            self.assertEqual(output_of(name).GetDimensions(), counts)
        offsets = range(-38, 39, 8)
        inside = sum(x**2 + y**2 + 2**2 < 40**2 for x in offsets for y in offsets)
        self.assertTrue(output_of("layer").IsA("vtkUnstructuredGrid"))
        self.assertEqual(output_of("layer").GetNumberOfCells(), inside)

    def test_the_molecule_has_its_surface_and_potential(self):
        self.assertIsNone(output_of("atoms").GetPointData().GetAbstractArray("Chain"))
        # The last atom ends at 14.28; the accessible surface would reach 1.4 further.
        self.assertAlmostEqual(output_of("surface").GetBounds()[1], 14.28, delta=0.2)
        atoms = output_of("potential").GetPointData()
        charges, potentials = (values_of(atoms.GetArray(name)) for name in ("Charge", POTENTIAL))
        self.assertEqual(len(potentials), 60)
        self.assertGreater(potentials[charges.index(max(charges))], 1)
        self.assertLess(potentials[charges.index(min(charges))], -1)

    def test_label_and_marker_follow_the_loop(self):
        for step, field in (0, 50), (3, -25):
            self.assertEqual(output_of("label", step).GetValue(0, 0), f"B = ({field}, 0, 0) mT")
            marks = output_of("marker", step).GetColumnByName("Oxs_MinDriver::mx at frame")
            rows = [row for row, value in enumerate(values_of(marks)) if not math.isnan(value)]
            self.assertEqual(rows, [5 * step])
        self.assertGreater(output_of("key").GetNumberOfPoints(), 0)

    def test_the_vortex_circles_at_1_ghz(self):
        spectrum = output_of("spectrum")
        power = values_of(spectrum.GetColumnByName("Power"))
        self.assertAlmostEqual(spectrum.GetColumn(0).GetValue(power.index(max(power))), 1)
        self.assertEqual(output_of("mode", port=1).GetValue(0, 0), "f = 2 GHz")
        self.assertEqual(output_of("dispersion").GetDimensions(), (32, 5, 1))


class StateOfVersion03(LoadedState):
    @classmethod
    def setUpClass(cls):
        cls.load("0.3")

    def test_every_proxy_has_its_properties(self):
        self.assert_has(SAVED_IN_0_3)
        self.assertEqual(len(simple.FindSource("potential").Potential), 2)

    def test_the_filters_give_their_results(self):
        self.assertEqual(output_of("tracks").GetNumberOfRows(), len(harness.VORTEX))
        self.assertEqual(output_of("spectrum").GetNumberOfRows(), 4)
        self.assertEqual(output_of("dispersion").GetDimensions()[1], 4)
        contour = output_of("contour").GetPointData().GetArray("m")
        for end in contour.GetRange(0):
            self.assertAlmostEqual(end, 0.25, delta=0.1)
        self.assertIsNotNone(output_of("hopf").GetFieldData().GetArray("Hopf index"))
        potentials = values_of(output_of("potential").GetPointData().GetArray(POTENTIAL))
        self.assertEqual(sum(map(math.isfinite, potentials)), 60)


if __name__ == "__main__":
    unittest.main()
