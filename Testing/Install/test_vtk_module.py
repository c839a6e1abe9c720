"""Another project uses FieldReaders with VTK alone."""

import os
import shutil
import sys
import unittest
from pathlib import Path

import harness

CONSUMER = Path(__file__).with_name("Consumer")
SOURCES = ("CMakeLists.txt", "LICENSE", "Readers")


class Consumer(harness.TestCase):
    def repository(self):
        """A git repository of the sources as they are now, committed or not."""
        for name in SOURCES:
            copy = shutil.copytree if (harness.ROOT / name).is_dir() else shutil.copy
            copy(harness.ROOT / name, self.scratch / name)
        self.call("git", "init", "--initial-branch=main")
        self.call("git", "add", *SOURCES)
        self.call(
            "git",
            "-c",
            "user.name=test",
            "-c",
            "user.email=",
            "commit",
            "--no-gpg-sign",
            "-m",
            "Sources",
        )
        return self.scratch.as_uri()

    def build_and_read(self, folder, *options):
        self.call(
            "cmake",
            "-S",
            CONSUMER,
            "-B",
            folder,
            f"-DVTK_DIR={os.environ['FIELDREADERS_VTK_DIR']}",
            *options,
        )
        self.call("cmake", "--build", folder, "--parallel", os.cpu_count())
        self.assertIn(
            "vtkImageData", self.call(self.scratch / folder / "consumer", harness.SAMPLES[0])
        )

    def test_fetch_content_then_install_then_find_package(self):
        self.build_and_read(
            "fetched",
            f"-DREPOSITORY={self.repository()}",
            "-DCMAKE_UNITY_BUILD=ON",
            "-DCMAKE_UNITY_BUILD_BATCH_SIZE=0",
            "-DFIELDREADERS_HOST=VTK",
            "-DFIELDREADERS_PYTHON=ON",
            f"-DPython3_EXECUTABLE={sys.executable}",
        )
        prefix = self.scratch / "prefix"
        self.call("cmake", "--install", "fetched", "--prefix", prefix)
        shutil.rmtree(self.scratch / "fetched")

        self.build_and_read("found", f"-DCMAKE_PREFIX_PATH={prefix}")
        self.assertIn(
            "pressure", self.call(prefix / "bin/fieldreaders", "info", harness.SAMPLES[3])
        )
        (packages,) = prefix.glob("lib/python*/site-packages")
        script = f"import fieldreaders; print(fieldreaders.read({str(harness.SAMPLES[2])!r}))"
        self.assertIn(
            "Potential (kT/e)",
            self.call(sys.executable, "-c", script, env={"PYTHONPATH": packages}),
        )


unittest.main()
