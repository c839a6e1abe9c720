import os
import resource
import signal
import subprocess
import unittest
from xml.etree import ElementTree

import harness
from harness import DATA
from vtkmodules.vtkIOXML import vtkXMLGenericDataObjectReader

import fieldreaders

COMMAND = harness.BUILD / "bin/fieldreaders"
PLUME = DATA / "bov/plume.bov"


def arrays_of(data):
    return {
        arrays.GetArrayName(i): bytes(arrays.GetArray(i))
        for arrays in (data.GetPointData(), data.GetCellData())
        for i in range(arrays.GetNumberOfArrays())
    }


class Command(harness.TestCase):
    def files(self):
        return sorted(os.listdir(self.scratch))

    def assert_holds(self, name, source):
        reader = vtkXMLGenericDataObjectReader()
        reader.SetFileName(str(self.scratch / name))
        reader.Update()
        self.assertEqual(arrays_of(reader.GetOutput()), arrays_of(fieldreaders.read(source)))

    def test_help_version_and_wrong_usage(self):
        self.assertIn("Exit status", self.call(COMMAND, "--help"))
        self.assertRegex(self.call(COMMAND, "--version"), r"fieldreaders \d+\.\d+\.\d+")
        for words in (
            [],
            ["info"],
            ["convert", PLUME],
            ["info", "--loud", PLUME],
            ["convert", PLUME, "out/"],
        ):
            self.call(COMMAND, *words, status=2)

    def test_info_goes_on_after_a_bad_file(self):
        output = self.call(COMMAND, "info", "gone.ovf", "a.txt", harness.SAMPLES[0], status=1)
        self.assertRegex(output, r"gone\.ovf.*not found")
        self.assertRegex(output, r'cell array "Magnetization": 3 x .* A/m')
        self.assertIn(
            "meshunit: m\n", self.call(COMMAND, "info", "--file-units", harness.SAMPLES[0])
        )
        self.assertIn("8 steps", self.call(COMMAND, "info", "--whole-run", harness.VORTEX[0]))

    def test_convert_picks_the_extension_and_keeps_the_values(self):
        for name, extension in (
            ("ovf/skyrmion.omf", "vti"),
            ("avs/quantum_dot.fld", "vtr"),
            ("dx/skewed.dx", "vts"),
            ("dx/tetrahedra.dx", "vtu"),
        ):
            self.call(COMMAND, "convert", DATA / name, "out")
            self.assert_holds(f"out.{extension}", DATA / name)
        self.assertIn(".vti", self.call(COMMAND, "convert", PLUME, "other.vtu", status=2))

    def test_blocks_become_a_partitioned_file(self):
        blocks = self.write("two.visit", f"!NBLOCKS 2\n{PLUME}\n{PLUME}\n")
        self.assertEqual(self.call(COMMAND, "info", blocks).count("temperature"), 2)
        self.call(COMMAND, "convert", blocks, "out.vtpc")
        parts = list(ElementTree.parse(self.scratch / "out.vtpc").iter("DataSet"))
        self.assertEqual(len(parts), 2)
        self.assert_holds(parts[1].get("file"), PLUME)
        self.call(COMMAND, "convert", blocks, blocks, "run.pvd")
        self.assertEqual(len(list(self.scratch.glob("run_steps/*/*.vti"))), 4)

    def test_a_series_becomes_a_pvd(self):
        self.call(COMMAND, "convert", "--whole-run", harness.VORTEX[2], "a&b.pvd")
        steps = list(ElementTree.parse(self.scratch / "a&b.pvd").iter("DataSet"))
        self.assertEqual(len({step.get("timestep") for step in steps}), len(harness.VORTEX))
        self.assert_holds(steps[-1].get("file"), harness.VORTEX[-1])

    def test_nothing_is_overwritten_unasked(self):
        kept = self.write("out.vti", "mine")
        self.assertIn("--force", self.call(COMMAND, "convert", PLUME, kept, status=1))
        self.assertEqual(kept.read_text(), "mine")
        self.call(COMMAND, "convert", "--force", PLUME, kept)
        self.assert_holds("out.vti", PLUME)
        self.call(COMMAND, "convert", "--force", PLUME, self.write("input.bov", "mine"), status=2)

    def test_a_bad_step_leaves_nothing(self):
        self.call(COMMAND, "convert", PLUME, "gone.bov", "out.pvd", status=1)
        self.assertEqual(self.files(), [])

    def test_a_full_disk_leaves_nothing(self):
        def limit_file_size():
            signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
            resource.setrlimit(resource.RLIMIT_FSIZE, (1 << 20, 1 << 20))

        self.write("noise", os.urandom(1 << 21))
        header = self.write("noise.bov", "DATA_FILE: noise\nDATA_SIZE: 128 128 128\n")
        output = self.call(COMMAND, "convert", header, "out", status=1, preexec_fn=limit_file_size)
        self.assertIn("cannot be written", output)
        self.assertEqual(self.files(), ["noise", "noise.bov"])

    def test_guesses_are_warnings(self):
        self.assertRegex(
            self.call(COMMAND, "info", "--", self.write("a.svf", "0 0 0 1 2 3")),
            r"warning: /.*a\.svf",
        )

    def test_a_long_run_shows_progress_and_an_interrupt_leaves_nothing(self):
        steps = self.write("long.visit", f"{PLUME}\n" * 20000)
        with subprocess.Popen(
            [COMMAND, "convert", steps, self.scratch / "out"], stderr=subprocess.PIPE, text=True
        ) as process:
            self.assertRegex(process.stderr.readline(), r"converting: \d+ %")
            process.send_signal(signal.SIGINT)
            self.assertEqual(process.wait(), 130)
        self.assertEqual(self.files(), ["long.visit"])


unittest.main()
