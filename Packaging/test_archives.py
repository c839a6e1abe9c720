"""Holds the files in dist/ to their promises. It needs LLVM's tools, which read every system's.

Give it --quick if they were built with that.
"""

import re
import subprocess
import sys
import tempfile
import unittest
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
LIBRARIES = {
    "manylinux_2_17_x86_64": ("linux-x86_64/libfieldreaders.so", "elf64-x86-64"),
    "manylinux_2_17_aarch64": ("linux-arm64/libfieldreaders.so", "elf64-littleaarch64"),
    "win_amd64": ("windows-x86_64/fieldreaders.dll", "COFF-x86-64"),
    "macosx_11_0_arm64": ("macos-arm64/libfieldreaders.dylib", "Mach-O arm64"),
    "macosx_11_0_x86_64": ("macos-x86_64/libfieldreaders.dylib", "Mach-O 64-bit x86-64"),
}
LINKED_IN = "FieldReaders fast_float nlohmann-json utfcpp pocketfft zlib libpng jsoncpp".split()
SYSTEM_LIBRARY = (
    r"lib(c|m|dl|pthread)\.so\.\d|ld-linux-[\w-]+\.so\.\d|KERNEL32\.dll|msvcrt\.dll"
    r"|/usr/lib/libSystem\.B\.dylib|(@rpath/)?libfieldreaders\.dylib"
)


def archive(pattern):
    (path,) = (ROOT / "dist").glob(pattern)
    with zipfile.ZipFile(path) as files:
        return {name: files.read(name) for name in files.namelist() if not name.endswith("/")}


def output(*command):
    return subprocess.check_output(command, text=True)


def exports(path):
    if path.suffix == ".dll":
        return re.findall(r"Name: (\S+)", output("llvm-readobj", "--coff-exports", path))
    if path.suffix == ".dylib":
        trie = output("llvm-objdump", "--macho", "--exports-trie", path)
        return re.findall(r"^0x\w+ +_?(\S+)", trie, re.MULTILINE)
    return output("llvm-nm", "--dynamic", "--defined-only", "--just-symbol-name", path).split()


class Archives(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.plugin = archive("FieldReadersPortable-*.zip")
        folder = tempfile.TemporaryDirectory()
        cls.addClassCleanup(folder.cleanup)
        cls.libraries = {}
        for tag, (name, _) in LIBRARIES.items():
            cls.libraries[tag] = Path(folder.name, name.replace("/", "-"))
            cls.libraries[tag].write_bytes(cls.plugin[f"fieldreaders/libraries/{name}"])

    def test_the_zip_has_one_file_for_paraview_to_load(self):
        on_top = [name for name in self.plugin if "/" not in name]
        self.assertEqual(on_top, ["FieldReadersPortable.py"])
        self.assertIn("fieldreaders/_paraview/Readers.xml", self.plugin)

    def test_a_wheel_has_the_package_of_the_zip_with_its_own_library(self):
        for tag, (library, _) in LIBRARIES.items():
            wheel = archive(f"fieldreaders-*-py3-none-{tag}.whl")
            package = {name for name in wheel if name.startswith("fieldreaders/")}
            expected = filter(re.compile("fieldreaders/(?!_paraview|libraries)").match, self.plugin)
            self.assertEqual(package, {*expected, f"fieldreaders/libraries/{library}"})
            self.assertEqual([name for name in package if wheel[name] != self.plugin[name]], [])

    def test_what_is_linked_in_has_its_license(self):
        for tag in LIBRARIES:
            wheel = archive(f"*-{tag}.whl")
            texts = {Path(name).stem: text for name, text in wheel.items() if "/licenses/" in name}
            runtime = "llvm-libcxx" if tag.startswith("macosx") else "gcc-runtime"
            isal = ["isa-l"] if tag in ("manylinux_2_17_x86_64", "win_amd64") else []
            for part in (*LINKED_IN, runtime, *isal):
                self.assertRegex(texts[part], rb"(?i)warrant", part)
                self.assertEqual(texts[part], self.plugin[f"licenses/{part}.txt"])

    def test_a_library_exports_the_c_interface_alone(self):
        header = (ROOT / "Readers/C/fieldreaders.h").read_text()
        functions = set(re.findall(r"FR_API [^(\n]*\b(fr_\w+)\(", header))
        for tag, path in self.libraries.items():
            with self.subTest(tag):
                self.assertEqual(set(exports(path)), functions)

    def test_a_library_needs_only_the_c_library_of_its_system(self):
        for tag, path in self.libraries.items():
            with self.subTest(tag):
                facts = output("llvm-readobj", "--needed-libs", path)
                self.assertIn(f"Format: {LIBRARIES[tag][1]}\n", facts)
                for needed in facts.split("NeededLibraries [")[1].split()[:-1]:
                    self.assertRegex(needed, f"^({SYSTEM_LIBRARY})$")
                headers = output("llvm-objdump", "--private-headers", path)
                self.assertNotRegex(headers, "RPATH|RUNPATH")
                if tag.startswith("manylinux"):
                    self.assertLessEqual(max(map(int, re.findall(r"GLIBC_2\.(\d+)", headers))), 17)
                    # From 2.41 on, glibc loads no library that asks for an executable stack.
                    self.assertRegex(headers, r"STACK .*\n.* flags rw-")
                if tag.startswith("macosx"):
                    self.assertIn("minos 11.0\n", headers)
                if tag == "macosx_11_0_arm64":
                    self.assertIn("LC_CODE_SIGNATURE", headers)


if __name__ == "__main__":
    if "--quick" in sys.argv:
        sys.argv.remove("--quick")
        del LIBRARIES["macosx_11_0_x86_64"]
    unittest.main()
