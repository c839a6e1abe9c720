import json
import os
import re
import socket
import struct
import subprocess
import unittest
from pathlib import Path

import harness
from harness import DATA, PROGRAMS

# Open MPI refuses root, as in a container, and more ranks than cores.
os.environ.update(
    OMPI_ALLOW_RUN_AS_ROOT="1",
    OMPI_ALLOW_RUN_AS_ROOT_CONFIRM="1",
    OMPI_MCA_rmaps_base_oversubscribe="1",
)

# The peak includes the libraries' pages, which the kernel may drop meanwhile, so it can only show
# that a rank takes too much. The anonymous memory shows that it holds its part.
MEMORY = """
import os, re, sys
from paraview import simple
def memory():
    status = open("/proc/self/status").read()
    return [1024 * int(re.search(key + r":\\s*(\\d+)", status)[1]) for key in ("RssAnon", "VmHWM")]
reader = simple.BOVReader(FileName=sys.argv[1])
before = memory()
reader.UpdatePipeline()
with open(f"growth{os.getpid()}", "w") as report:
    print(*(now - then for now, then in zip(memory(), before)), file=report)
"""

SAVING = """
import sys
from paraview import simple
run = simple.OVFReader(FileName=sys.argv[1], WholeRun=1)
run.UpdatePipeline()
edit = simple.Calculator(Input=run, AttributeType="Cell Data", Function="Magnetization+iHat")
edit.UpdatePipeline()
simple.SaveData(sys.argv[2], proxy=edit, WriteTimeSteps=1)
spectrum = simple.Spectrum(Input=run)
spectrum.UpdatePipeline()
rows = spectrum.GetDataInformation().GetRowDataInformation()
print("power", rows.GetArrayInformation("Power").GetComponentRange(0)[1])
"""

CLIENT = """
import sys
from paraview import simple
simple.Connect("127.0.0.1", int(sys.argv[1]))
run = simple.OVFReader(FileName=sys.argv[2], WholeRun=1)
run.UpdatePipeline()
print("steps", len(run.TimestepValues), "cells", run.GetDataInformation().GetNumberOfCells())
"""


class Parallel(harness.TestCase):
    def pvbatch(self, ranks, *arguments):
        return self.call(
            "mpiexec", "-n", ranks, PROGRAMS / "pvbatch", "--dr", *arguments, timeout=200
        )

    def test_three_ranks_measure_what_one_does(self):
        plume = DATA / "bov/plume.bov"
        names = (
            "dx/potential.dx.gz",
            "avs/quantum_dot.fld",
            "dx/skewed.dx",
            "dx/tetrahedra.dx",
            "avs/bend.fld",
            "ovf/skyrmion.omf",
        )
        paths = [
            plume,
            *(DATA / name for name in names),
            self.write("two.visit", f"!NBLOCKS 2\n{plume}\n{plume}\n"),
        ]
        for ranks in (1, 3):
            self.pvbatch(ranks, Path(__file__).with_name("measure.py"), f"{ranks}.json", *paths)
        serial, parallel = (json.loads((self.scratch / f"{n}.json").read_text()) for n in (1, 3))
        self.assertEqual(
            {each["kind"] for each in serial[:-1]},
            {"vtkImageData", "vtkRectilinearGrid", "vtkStructuredGrid", "vtkUnstructuredGrid"},
        )
        self.assertEqual(serial[-1]["kind"], "vtkPartitionedDataSetCollection")
        for path, one, three in zip(paths, serial, parallel):
            with self.subTest(path.name):
                # The blocks of a collection come with ghost cells, which ParaView counts too.
                if one["kind"] != "vtkPartitionedDataSetCollection":
                    self.assertEqual(three["cells"], one["cells"])
                for key in ("integral", "derived"):
                    scale = max(map(abs, one[key]))
                    self.assertGreater(scale, 0)
                    self.assertEqual(len(three[key]), len(one[key]))
                    for found, wanted in zip(three[key], one[key]):
                        self.assertAlmostEqual(
                            found, wanted, delta=1e-6 * abs(wanted) + 1e-9 * scale
                        )

    def test_an_error_on_one_rank_hangs_no_other(self):
        rows = ["0 0 1"] * 8999 + ["0 0 1.2.3"]
        text = harness.ovf_text(rows).replace("valuedim: 1", "valuedim: 3")
        script = (
            "from paraview import simple\n"
            "reader = simple.OVFReader(FileName='bad.omf')\n"
            "for name in ('SkyrmionNumber', 'VectorArrows', 'AverageMagnetization'):\n"
            "    getattr(simple, name)(Input=reader).UpdatePipeline()\n"
            "print('cells', reader.GetDataInformation().GetNumberOfCells())\n"
        )
        self.write("bad.omf", text)
        output = self.pvbatch(3, self.write("script.py", script))
        self.assertIn('"1.2.3"', output)
        self.assertLess(int(re.search(r"cells (\d+)", output)[1]), 9000)

    def test_three_ranks_save_and_analyze_a_run_as_one_does(self):
        script, powers, files = self.write("saving.py", SAVING), [], []
        for ranks in 1, 3:
            output = self.pvbatch(ranks, script, harness.VORTEX[0], f"of{ranks}.omf")
            powers.append(float(re.search(r"power (\S+)", output)[1]))
            files.append([path.read_bytes() for path in sorted(self.scratch.glob(f"of{ranks}_*"))])
        self.assertEqual(len(files[0]), len(harness.VORTEX))
        self.assertTrue(files[1] == files[0])
        self.assertAlmostEqual(powers[1] / powers[0], 1, places=5)

    def test_each_of_four_ranks_holds_its_own_part(self):
        size = 400**3 * 4
        with self.write("big.raw", struct.pack("f", 1)).open("r+b") as values:
            values.truncate(size)
        header = self.write(
            "big.bov", "DATA_FILE: big.raw\nDATA_SIZE: 400 400 400\nDATA_FORMAT: FLOAT\n"
        )
        self.pvbatch(4, "--symmetric", self.write("memory.py", MEMORY), header)
        reports = [path.read_text().split() for path in self.scratch.glob("growth*")]
        shares = [[int(growth) / size for growth in report] for report in reports]
        print("Growth of each rank and of its peak, over the size of the file:", shares)
        self.assertEqual(len(shares), 4)
        self.assertTrue(all(0.2 < held < 0.4 and peak < 0.4 for held, peak in shares), shares)

    def test_the_example_gives_the_serial_area(self):
        arguments = (harness.ROOT / "docs/examples/contour.py", DATA / "dx/potential.dx.gz", 1)
        one, three = (re.search(r"Area: (\S+)", self.pvbatch(n, *arguments))[1] for n in (1, 3))
        self.assertGreater(float(one), 0)
        self.assertEqual(three, one)

    def test_pvpython_reads_through_a_pvserver(self):
        with socket.socket() as probe:
            probe.bind(("127.0.0.1", 0))
            port = probe.getsockname()[1]
        command = [PROGRAMS / "pvserver", "--dr", "--hostname=127.0.0.1", f"--server-port={port}"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
            try:
                self.assertTrue(any("Accepting" in line for line in server.stdout))
                client = self.write("client.py", CLIENT)
                output = self.call(
                    PROGRAMS / "pvpython", "--dr", client, port, harness.VORTEX[0], timeout=100
                )
            finally:
                server.kill()
        self.assertRegex(output, f"steps {len(harness.VORTEX)} cells [1-9]")


unittest.main()
