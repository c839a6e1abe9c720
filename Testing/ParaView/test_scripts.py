"""Runs in pvpython."""

import json
import unittest

import harness
from paraview import servermanager, simple

PROXIES = "OVFReader BOVReader OpenDXReader AVSFieldReader PQRReader".split()
FILTERS = "VectorArrows SkyrmionNumber AverageMagnetization MolecularSurface".split()


def error_of(reader, time=None):
    reader.UpdatePipeline(time)
    reader.UpdatePipelineInformation()
    return reader.GetPropertyValue("ErrorMessage")


class Scripts(harness.TestCase):
    def frame(self, number):
        clock = f"# Desc: Total simulation time: {number}e-12 s\n"
        return str(self.write(f"m00000{number}.ovf", harness.ovf_text([number], clock)))

    def test_open_data_file_picks_our_readers(self):
        for path, name in zip([*harness.SAMPLES, harness.DATA / "dx/helix.pqr"], PROXIES):
            reader = simple.OpenDataFile(str(path))
            self.assertEqual(type(reader).__name__, name)
            self.assertEqual(error_of(reader), "")
            self.assertGreater(reader.GetDataInformation().GetNumberOfPoints(), 0)

    def test_arrays_are_selected_by_name(self):
        reader = simple.OVFReader(FileName=str(harness.VORTEX[0]))
        self.assertEqual(sorted(reader.Arrays), ["Color wheel", "Magnetization"])
        self.assertIn("Oxs_Demag::Energy density", reader.Arrays.Available)
        reader.Arrays = ["m", "Oxs_Demag::Energy density"]
        reader.HideEmptyCells = 0
        self.assertEqual(sorted(reader.CellData.keys()), ["Oxs_Demag::Energy density", "m"])

    def test_a_damaged_frame_fails_alone(self):
        paths = [
            self.frame(1),
            str(self.write("cut.ovf", harness.ovf_text([2])[:90])),
            self.frame(3),
        ]
        reader = simple.OVFReader(FileName=paths)
        self.assertRegex(error_of(reader, reader.TimestepValues[1]), r"cut\.ovf.*cut short")
        self.assertEqual(error_of(reader, 3e-12), "")
        self.assertEqual(reader.CellData["Field"].GetRange(), (3, 3))

    def test_reload_finds_new_frames(self):
        self.frame(1)
        reader = simple.OVFReader(FileName=self.frame(2), WholeRun=1)
        self.assertEqual(list(reader.TimestepValues), [1e-12, 2e-12])
        self.frame(3)
        simple.ReloadFiles(reader)
        self.assertEqual(list(reader.TimestepValues), [1e-12, 2e-12, 3e-12])

    def test_series_files_give_the_times(self):
        files = [{"name": self.frame(1), "time": 10}, {"name": self.frame(2), "time": 20}]
        path = self.write("run.ovf.series", json.dumps({"files": files}))
        self.assertEqual(list(simple.OpenDataFile(str(path)).TimestepValues), [10, 20])

    def test_skyrmion_number_plots_over_time(self):
        run = simple.OVFReader(FileName=str(harness.VORTEX[0]), WholeRun=1)
        plot = simple.PlotGlobalVariablesOverTime(Input=simple.SkyrmionNumber(Input=run))
        charges = servermanager.Fetch(plot).GetColumnByName("Skyrmion number")
        self.assertEqual(charges.GetNumberOfTuples(), len(harness.VORTEX))
        for charge in charges.GetRange():
            self.assertAlmostEqual(abs(charge), 0.5, delta=0.05)

    def test_the_color_wheel_is_not_offered_as_vectors(self):
        reader = simple.OVFReader(FileName=str(harness.SAMPLES[0]))
        reader.UpdatePipeline()
        choices = (
            simple.VectorArrows(Input=reader)
            .GetProperty("Vectors")
            .FindDomain("vtkSMArrayListDomain")
        )
        self.assertEqual(
            [choices.GetString(i) for i in range(choices.GetNumberOfStrings())],
            ["Automatic", "Magnetization"],
        )

    def test_filters_are_offered_only_for_inputs_that_suit_them(self):
        def offered(name):
            source = simple.OpenDataFile(str(harness.DATA / name))
            source.UpdatePipeline()
            for each in FILTERS:
                wanted = (
                    servermanager.ProxyManager()
                    .GetPrototypeProxy("filters", each)
                    .GetProperty("Input")
                )
                wanted.RemoveAllUncheckedProxies()
                wanted.AddUncheckedInputConnection(source.SMProxy, 0)
                if wanted.IsInDomains():
                    yield each
                wanted.RemoveAllUncheckedProxies()

        self.assertEqual(list(offered("ovf/skyrmion.omf")), FILTERS[:3])
        self.assertEqual(list(offered("dx/potential.dx.gz")), [])
        self.assertEqual(list(offered("dx/helix.pqr")), ["MolecularSurface"])

    def test_every_property_has_help(self):
        for name in PROXIES + FILTERS:
            module = servermanager.filters if name in FILTERS else servermanager.sources
            proxy = getattr(module, name)()
            for each in proxy.ListProperties():
                self.assertTrue(proxy.GetProperty(each).GetDocumentation().GetDescription(), each)


unittest.main()
