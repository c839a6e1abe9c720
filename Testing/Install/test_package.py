"""The Debian package, and plain cmake --install."""

import shutil
import unittest

import harness
from harness import BUILD, PROGRAMS

ALONE = {"PV_PLUGIN_PATH": None, "PYTHONPATH": None}
READ = f"""
from paraview import simple
reader = simple.BOVReader(FileName={str(harness.SAMPLES[1])!r})
shown = simple.Show(reader, simple.CreateRenderView())
print(shown.ColorArrayName[1], "as", shown.GetPropertyValue("Representation").GetData())
"""


class Package(harness.TestCase):
    @unittest.skipUnless(PROGRAMS.samefile("/usr/bin"), "the package is for Debian's ParaView")
    def test_the_package_loads_by_itself(self):
        self.call("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", self.scratch)
        (package,) = self.scratch.glob("*.deb")
        self.assertRegex(
            self.call("dpkg-deb", "--field", package, "Depends"), r"paraview \(<< .*libisal"
        )
        usr = self.scratch / "root/usr"
        self.call("dpkg-deb", "--extract", package, usr.parent)
        # ParaView looks for plugins beside its own executable.
        shutil.copy(PROGRAMS / "pvpython", usr / "bin")
        self.assertIn(
            "temperature as Slice",
            self.call(*harness.with_display(usr / "bin/pvpython", "-c", READ), env=ALONE),
        )
        self.assertIn(
            "temperature", self.call(usr / "bin/fieldreaders", "info", harness.SAMPLES[1])
        )
        script = f"import fieldreaders; print(fieldreaders.read({str(harness.SAMPLES[1])!r}))"
        self.assertIn(
            "temperature",
            self.call(
                "/usr/bin/python3",
                "-c",
                script,
                env={"PYTHONPATH": usr / "lib/python3/dist-packages"},
            ),
        )

    def test_any_prefix_works_and_can_be_moved(self):
        self.call("cmake", "--install", BUILD, "--prefix", self.scratch / "first")
        prefix = (self.scratch / "first").rename(self.scratch / "moved prefix")
        (plugins,) = prefix.glob("lib*/fieldreaders")
        command = harness.with_display(PROGRAMS / "pvpython", "--dr", "-c", READ)
        self.assertIn("temperature as Slice", self.call(*command, env={"PV_PLUGIN_PATH": plugins}))


unittest.main()
