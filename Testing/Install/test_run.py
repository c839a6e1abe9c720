"""The script ./run, on the build that is being tested."""

import os
import signal
import subprocess
import time
import unittest
from pathlib import Path

import gui
import harness
from harness import PROGRAMS, ROOT

NO_HELP = {"PV_PLUGIN_PATH": None, "PYTHONPATH": None, "DISPLAY": None, "WAYLAND_DISPLAY": None}
READ = f"""
from paraview import simple
reader = simple.OpenDataFile({str(harness.SAMPLES[0])!r})
print(type(reader).__name__, reader.CellData.keys())
print(*{{line.split(None, 5)[-1] for line in open("/proc/self/maps") if "FieldReaders" in line}})
"""


class Run(harness.TestCase):
    def pictures(self, *paths, status=0):
        output = self.call(ROOT / "run", *paths, status=status, env=NO_HELP)
        pictures = [Path(line) for line in output.splitlines() if line.endswith(".png")]
        for picture in pictures:
            self.assertEqual(harness.png_size(picture), (1200, 900))
            picture.unlink()
        return pictures, output

    def test_by_default_a_sample_of_each_format_is_rendered(self):
        self.assertEqual(len(self.pictures()[0]), 4)

    def wait_until(self, holds, problem):
        deadline = time.monotonic() + 90
        while not holds():
            self.assertLess(time.monotonic(), deadline, problem)
            time.sleep(0.05)

    def test_a_new_user_sees_the_samples_in_the_gui_without_a_click(self):
        folders = dict.fromkeys(("TMPDIR", "XDG_CONFIG_HOME", "XDG_RUNTIME_DIR"), str(self.scratch))
        with subprocess.Popen(
            harness.with_display(ROOT / "run"),
            env={**os.environ, **folders},
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            start_new_session=True,
        ) as run:
            try:
                # The list of files is removed once all of them are shown.
                self.wait_until(lambda: any(self.scratch.glob("*/files")), "./run did not start")
                self.wait_until(lambda: not any(self.scratch.glob("*/files")), "the GUI waits")
                self.assertTrue(any(self.scratch.glob("tmp.*")), "ParaView has ended")
            finally:
                os.killpg(run.pid, signal.SIGTERM)

    def test_a_folder_opens_as_its_runs_and_any_name_is_safe(self):
        name = "-a 'b' \"c\" $(touch injected) é,;.ovf"
        self.write(name, harness.ovf_text([1, 2]))
        self.assertEqual(len(self.pictures("--", name, harness.VORTEX[0].parent)[0]), 3)
        self.assertFalse((self.scratch / "injected").exists())

    def test_wrong_usage_fails(self):
        self.assertIn("Usage", self.call(ROOT / "run", "--loud", status=2))

    def test_a_bad_file_fails(self):
        pictures, output = self.pictures(
            self.write("cut.ovf", harness.ovf_text([1])[:90]), status=1
        )
        self.assertEqual(pictures, [])
        self.assertIn("cut short", output)

    def test_install_makes_the_plugin_load_by_itself_until_uninstall(self):
        home = self.scratch / "home"
        env = {**NO_HELP, "HOME": home, "XDG_CONFIG_HOME": None}
        version = self.call(PROGRAMS / "pvpython", "--version").split()[-1]
        own = "GeneralSettings.ShowWelcomeDialog=false\n"
        name = f"ParaView{version}.ini" if version.startswith("5.") else "ParaView.ini"
        settings = self.write(f"home/.config/ParaView/{name}", "[General]\n" + own)
        for _ in range(2):
            self.call(ROOT / "run", "--install", env=env)
        self.assertEqual(settings.read_text().count("FieldReaders.so"), 1)

        script = self.write("read.py", READ)
        for program in ("pvpython", "pvbatch"):
            output = self.call(PROGRAMS / program, script, env=env)
            self.assertRegex(output, "OVFReader .*Magnetization")
            self.assertIn(str(home), output)
            self.assertNotIn(str(harness.BUILD), output)
        self.assertIn(
            "temperature",
            self.call(home / ".local/bin/fieldreaders", "info", harness.SAMPLES[1], env=env),
        )
        self.assertEqual(
            gui.open_and_report(self, harness.SAMPLES[:1], env=env),
            ["OVF Reader|0|Surface|Color wheel"],
        )

        self.call(ROOT / "run", "--uninstall", env=env)
        self.assertIn(own, settings.read_text())
        self.assertNotIn("FieldReaders", settings.read_text())
        self.assertEqual(list((home / ".local").rglob("*[fF]ield[rR]eaders*")), [])


unittest.main()
