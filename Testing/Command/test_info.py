"""`fieldreaders info FOLDER` tells how the run was put together."""

import json
import shutil
import subprocess
import unittest
from pathlib import Path

import harness


class InfoOfFolder(harness.TestCase):
    def setUp(self):
        super().setUp()
        self.folder = shutil.copytree(harness.DATA / "ovf/loop", self.scratch / "loop")
        self.frames = sorted(path.name for path in self.folder.glob("*.omf"))
        shutil.copy(harness.DATA / "ovf/skyrmion.omf", self.folder / "m0.omf")

    def info(self, *options):
        command = [harness.BUILD / "bin/fieldreaders", "info", *options, self.folder]
        return subprocess.run(command, capture_output=True, text=True, check=True).stdout

    def test_text(self):
        text = self.info()
        self.assertIn(f"step 2, time 2: {self.frames[2]}\n", text)
        self.assertIn("table: loop.odt\n", text)
        self.assertIn("AppliedField: 0.05 0 0 T\n", text)
        self.assertRegex(text, r"left out, since .*:\n +m0\.omf\n")

    def test_json(self):
        (run,) = json.loads(self.info("--json"))
        self.assertEqual([Path(*step["files"]).name for step in run["steps"]], self.frames)
        self.assertEqual({Path(step["table"]).name for step in run["steps"]}, {"loop.odt"})
        self.assertEqual([Path(each["file"]).name for each in run["left_out"]], ["m0.omf"])


unittest.main()
