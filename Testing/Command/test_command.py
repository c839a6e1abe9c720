import json
import os
import re
import resource
import signal
import struct
import subprocess
import tempfile
import time
import unittest
from pathlib import Path
from xml.etree import ElementTree

import harness
from harness import DATA
from vtkmodules.vtkIOXML import vtkXMLGenericDataObjectReader

import fieldreaders
from fieldreaders._library import catalog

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

    def ramp(self):
        """6 x 4 x 2 points of spacing 1, whose values count up from 0."""
        self.write("ramp.raw", struct.pack("<48f", *range(48)))
        header = "DATA_FILE: ramp.raw\nDATA_SIZE: 6 4 2\nDATA_FORMAT: FLOAT\nBRICK_SIZE: 5 3 1\n"
        return self.write("ramp.bov", header + "TIME: 1.5\n")

    def noise(self, planes):
        self.write("noise", os.urandom(1 << 20) * planes)
        return self.write("noise.bov", f"DATA_FILE: noise\nDATA_SIZE: 1024 1024 {planes}\n")

    def info(self, *words):
        (entry,) = json.loads(self.call(COMMAND, "info", "--json", *words))
        return entry

    def staged_file(self, process, name):
        """Waits until the command writes it, and keeps it open so that it outlives its folder."""
        while process.poll() is None:
            for path in self.scratch.glob(f".*/{name}"):
                return path.open("rb")
            time.sleep(0.005)
        self.fail("the command has ended")

    def test_info_answers_in_json(self):
        entry = self.info(self.ramp())
        (block,) = entry["blocks"]
        self.assertEqual(
            [entry[key] for key in ("format", "times", "sample_counts", "warnings")],
            ["BOV", [1.5], [6, 4, 2], []],
        )
        self.assertEqual(
            [block[key] for key in ("kind", "points", "cells", "bounds")],
            ["vtkImageData", 48, 15, [[0, 0, 0], [5, 3, 1]]],
        )
        array = dict(name="var", on="point", type="float32", components=1, unit="", range=[0, 47])
        self.assertEqual(block["arrays"], [array])

    def test_json_has_the_errors_and_warnings_of_each_file(self):
        odd = self.write('"a\n.svf', "0 0 0 1 2 3")
        done = subprocess.run([COMMAND, "info", "--json", "gone.dx", odd], capture_output=True)
        gone, read = json.loads(done.stdout)
        self.assertEqual((done.returncode, gone["file"], read["file"]), (1, "gone.dx", str(odd)))
        self.assertIn("not found", gone["error"])
        self.assertRegex(read["warnings"][0], "cut")

    def test_every_option_of_a_reader_is_offered(self):
        usage = self.call(COMMAND, "--help")
        for about in catalog()["formats"].values():
            for option in about["options"]:
                self.assertIn("-" + re.sub("([A-Z])", r"-\1", option["name"]).lower(), usage)

    def test_options_reach_the_reader(self):
        words = ["--values-at", "points", "--length-unit", "um", "--array", "m"]
        (block,) = self.info(*words, "--no-hide-empty-cells", harness.VORTEX[0])["blocks"]
        self.assertEqual([(each["name"], each["on"]) for each in block["arrays"]], [("m", "point")])
        self.assertEqual(block["field_data"]["meshunit"], ["um"])

    def test_options_that_do_not_suit_are_wrong_usage(self):
        for cause, *words in (
            ("does not apply", "--byte-order", "Big endian"),
            ("does not apply", "--encoding", "Text"),
            ("at least 1", "--stride", 0, 1, 1),
            ('"Cells", "Points"', "--values-at", "edges"),
        ):
            self.assertIn(cause, self.call(COMMAND, "convert", *words, PLUME, "out", status=2))
        self.assertEqual(self.files(), [])

    def test_a_region_and_a_stride_are_converted(self):
        words = ["--region", 1, -1, 0, -1, -1, -1, "--stride", 4, 3, 1, "--encoding", "text"]
        self.assertEqual(self.call(COMMAND, "convert", *words, self.ramp(), "a.ovf"), "a.ovf\n")
        self.assertIn("Data Text\n25\n29\n43\n47\n# End", (self.scratch / "a.ovf").read_text())

    def test_each_written_format_keeps_the_values(self):
        for name in "a.ovf", "a.oef", "a.dx", "a.dx.gz", "a.dxbin":
            self.call(COMMAND, "convert", self.ramp(), name)
            (frame,) = fieldreaders.open(self.scratch / name)
            self.assertEqual(frame.arrays["var"].ravel("F").tolist(), list(range(48)), name)
            self.assertEqual(frame.time, 1.5)

    def test_a_run_becomes_numbered_files(self):
        names = self.call(COMMAND, "convert", harness.VORTEX[0].parent, "m.omf").split()
        self.assertEqual(names, [f"m_{n:06}.omf" for n in range(len(harness.VORTEX))])
        self.assertEqual(self.info(".")["times"], self.info(harness.VORTEX[0].parent)["times"])

    def test_a_run_becomes_pictures(self):
        names = self.call(COMMAND, "convert", "--scale", 3, harness.VORTEX[0].parent, "m.png")
        sizes = [harness.png_size(self.scratch / name) for name in names.split()]
        nx, ny, _ = self.info(harness.VORTEX[0])["sample_counts"]
        self.assertEqual(sizes, [(3 * nx, 3 * ny)] * len(harness.VORTEX))

    def test_even_force_spares_the_input(self):
        self.call(COMMAND, "convert", harness.VORTEX[0].parent, "m.omf")
        before = (self.scratch / "m_000001.omf").read_bytes()
        said = self.call(COMMAND, "convert", "--force", "--stride", 2, 2, 1, ".", "m.omf", status=1)
        self.assertIn("which it is read from", said)
        self.assertEqual((self.scratch / "m_000001.omf").read_bytes(), before)

    @unittest.skipUnless(os.access("/dev/shm", os.W_OK), "needs another file system")
    def test_a_series_is_written_through_a_link_to_another_file_system(self):
        with tempfile.TemporaryDirectory(dir="/dev/shm") as other:
            real = Path(other, "real.omf")
            real.write_text("old")
            (self.scratch / "m_000001.omf").symlink_to(real)
            self.call(COMMAND, "convert", "--force", harness.VORTEX[0].parent, "m.omf")
            self.assertEqual(self.info(real)["times"], self.info(harness.VORTEX[1])["times"])
            self.assertEqual(os.listdir(other), ["real.omf"])

    def test_formats_that_are_not_written_are_refused(self):
        for name in "pot.cube", "pot.JPG", "pot.npy", "pot.fld", "pot.vti.gz":
            self.assertRegex(self.call(COMMAND, "convert", PLUME, name, status=2), r"\.vti.*\.dx")
        self.assertEqual(self.files(), [])
        self.assertEqual(self.call(COMMAND, "convert", PLUME, "run_1.5"), "run_1.5.vti\n")

    def test_a_line_end_in_the_name_leaves_the_pvd_whole(self):
        self.call(COMMAND, "convert", PLUME, "a\nb.pvd")
        (step,) = ElementTree.parse(self.scratch / "a\nb.pvd").iter("DataSet")
        self.assert_holds(step.get("file"), PLUME)

    def test_a_size_limit_gives_one_line_and_keeps_the_old_file(self):
        def limit_file_size():
            resource.setrlimit(resource.RLIMIT_FSIZE, (1 << 18, 1 << 18))

        header = self.noise(1)
        for name in "out.vti", "out.pvd", "out.ovf", "out.dx.gz":
            old = self.write(name, "mine")
            output = self.call(
                COMMAND, "convert", "--force", header, name, status=1, preexec_fn=limit_file_size
            )
            lines = [line for line in output.splitlines() if not line.startswith("converting")]
            self.assertEqual(lines, [f"fieldreaders: {name}: cannot be written: File too large"])
            self.assertEqual(old.read_text(), "mine")
            old.unlink()
            self.assertEqual(self.files(), ["noise", "noise.bov"])

    def test_a_signal_stops_in_mid_file_and_leaves_nothing(self):
        header = self.noise(96)
        for number in signal.SIGTERM, signal.SIGHUP:
            for name in "out.vti", "out.dx":
                with subprocess.Popen(
                    [COMMAND, "convert", header, self.scratch / name],
                    stderr=subprocess.DEVNULL,
                    # The tests themselves may run under nohup.
                    preexec_fn=lambda: signal.signal(number, signal.SIG_DFL),
                ) as process, self.staged_file(process, name) as staged:
                    process.send_signal(number)
                    self.assertEqual(process.wait(), 130)
                    self.assertLess(os.fstat(staged.fileno()).st_size, 96 << 20)
                self.assertEqual(self.files(), ["noise", "noise.bov"])


unittest.main()
