"""The script that the workflows use to get ParaView, on a folder that stands in for its site."""

import shutil
import sys
import unittest
from pathlib import Path

import harness

LINUX = "MPI-Linux-Python3.12-x86_64"
WINDOWS = "Windows-Python3.12-msvc2017-AMD64"


class Fetching(harness.TestCase):
    def offer(self, version, build, kind, program):
        name = f"ParaView-{version}-{build}"
        self.write(f"trees/{name}/bin/{program}", version)
        folder = self.scratch / "site" / ("v" + ".".join(version.split(".")[:2]))
        archive = shutil.make_archive(folder / name, kind, self.scratch / "trees", name)
        with (self.scratch / "site/listing.txt").open("a") as listing:
            listing.write(f"/{folder.name}/{Path(archive).name} 2026-01-01 12:00 100\n")

    def fetch(self, version, system, status=0):
        script, site = harness.ROOT / ".ci/fetch_paraview", (self.scratch / "site").as_uri()
        options = [version, f"{system}-{version}", "--site", site, "--system", system]
        return self.call(sys.executable, script, *options, status=status).splitlines()[-1]

    def test_it_takes_the_newest_release_of_a_version(self):
        for version in "5.13.3", "6.0.1", "6.10.0", "6.9.0", "6.11.0-RC1":
            self.offer(version, LINUX, "gztar", "pvpython")
        self.offer("6.0.0", WINDOWS, "zip", "pvpython.exe")
        self.assertEqual(Path(self.fetch("6", "Linux")).read_text(), "6.10.0")
        self.assertEqual(Path(self.fetch("5.13", "Linux")).read_text(), "5.13.3")
        self.assertEqual(Path(self.fetch("6", "Windows")).read_text(), "6.0.0")
        self.assertIn("no download", self.fetch("5.1", "Linux", status=1))


if __name__ == "__main__":
    unittest.main()
