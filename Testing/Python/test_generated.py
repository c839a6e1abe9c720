"""The files that Readers/Python/generate.py writes are up to date, and true of the classes."""

import ast
import importlib
import sys
import unittest
from xml.etree import ElementTree

from harness import ROOT

import fieldreaders
from fieldreaders._vtk.classes import CLASSES
from fieldreaders._vtk.names import CLASS_NAMES

sys.path.append(str(ROOT / "Readers/Python"))
GENERATED = importlib.import_module("generate").generated()
STUB = ast.parse(GENERATED[ROOT / "Readers/Python/fieldreaders/vtkFieldReadersIO.pyi"])


class Generated(unittest.TestCase):
    def test_the_files_are_up_to_date(self):
        stale = [path.name for path, text in GENERATED.items() if path.read_text("utf-8") != text]
        self.assertEqual(stale, [], "run: cmake --build build --target generate")

    def test_the_reference_names_every_property(self):
        page = GENERATED[ROOT / "docs/reference.md"]
        for path in (ROOT / "Plugin").glob("*.xml"):
            for proxy in ElementTree.parse(path).iterfind("*/*[@class]"):
                if proxy.get("class") in CLASS_NAMES:
                    names = {each.get("name") for each in proxy if each.tag.endswith("Property")}
                    self.assertEqual({name for name in names if f"`{name}`" not in page}, set())

    def test_both_kinds_of_class_have_all_that_the_stub_promises(self):
        for node in (each for each in STUB.body if isinstance(each, ast.ClassDef)):
            installed, portable = getattr(fieldreaders, node.name), CLASSES[node.name]
            for member in node.body:
                with self.subTest(name=node.name, member=ast.unparse(member)):
                    if isinstance(member, ast.FunctionDef):
                        self.assertTrue(hasattr(installed, member.name))
                        self.assertTrue(hasattr(portable, member.name))
                    elif isinstance(member, ast.AnnAssign):
                        constant = member.target.id
                        self.assertEqual(getattr(installed, constant), getattr(portable, constant))


unittest.main()
