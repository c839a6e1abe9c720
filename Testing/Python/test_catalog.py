"""The proxies and the entry points agree with the engine's catalog."""

import importlib.util
import unittest
from xml.etree import ElementTree

from harness import ROOT

import fieldreaders
from fieldreaders._library import catalog
from fieldreaders._vtk.classes import CLASSES

FORMATS, ANALYSES = catalog()["formats"], catalog()["analyses"]
WRITERS = {name: about for name, about in catalog()["writers"].items() if name in FORMATS}
# The tables of options, by the name of their class.
OPTIONS = {
    **{f"vtk{name}Reader": about["options"] for name, about in FORMATS.items()},
    **{f"vtk{name}Writer": about["options"] for name, about in WRITERS.items()},
    **{f"vtk{name}": about["options"] for name, about in ANALYSES.items()},
}
# The adapters' own properties, which are no options of the engine's.
OF_ADAPTERS = {"FileName", "Arrays", "ForDisplay", "UseAllProcesses"}


def table_name(proxy):
    """A format that has no class of its own is known by the name of its proxy."""
    is_generic = proxy.get("class") == "vtkFieldFileReader"
    return f"vtk{proxy.get('name')}" if is_generic else proxy.get("class")


PROXIES = {
    table_name(proxy): proxy
    for path in (ROOT / "Plugin").glob("*.xml")
    for proxy in ElementTree.parse(path).iterfind("*/*")
    if proxy.tag in ("SourceProxy", "WriterProxy")
}


def options_of(name):
    """PrefersCells is a part of VTK's choice of an array."""
    return {option["name"]: option for option in OPTIONS[name] if option["name"] != "PrefersCells"}


def extensions_of(name):
    return set(PROXIES[name].find("Hints/*[@extensions]").get("extensions").split())


class Proxies(unittest.TestCase):
    def test_each_format_writer_and_analysis_has_one(self):
        self.assertCountEqual(PROXIES, OPTIONS)

    def test_their_properties_are_the_options(self):
        for name, proxy in PROXIES.items():
            settable = {
                each.get("name")
                for each in proxy
                if each.tag.endswith("VectorProperty") and not each.get("information_only")
            }
            self.assertCountEqual(settable - OF_ADAPTERS, options_of(name), name)

    def test_defaults_and_choices_agree(self):
        for name, proxy in PROXIES.items():
            for option in filter(lambda each: each["defaults"], options_of(name).values()):
                with self.subTest(proxy=name, option=option["name"]):
                    element = proxy.find(f"*[@name='{option['name']}']")
                    self.assertEqual(element.get("command"), f"Set{option['name']}")
                    defaults = [float(word) for word in element.get("default_values").split()]
                    self.assertEqual(defaults, option["defaults"])
                    entries = {int(e.get("value")): e.get("text") for e in element.iter("Entry")}
                    self.assertEqual(entries, dict(enumerate(option["choices"])))
                    is_flag = element.find("BooleanDomain") is not None
                    self.assertEqual(is_flag, option["kind"] == "flag")

    def test_the_inputs_are_in_the_order_of_the_ports(self):
        for name, about in ANALYSES.items():
            inputs = PROXIES[f"vtk{name}"].iter("InputProperty")
            ports = {int(each.get("port_index", 0)): each.get("name") for each in inputs}
            self.assertEqual(ports, dict(enumerate(about["inputs"])), name)

    def test_extensions_agree(self):
        for name, about in FORMATS.items():
            claimed = extensions_of(f"vtk{name}Reader")
            self.assertLessEqual(set(about["extensions"]), claimed)
            self.assertEqual({each.split(".")[0] for each in claimed}, set(about["extensions"]))
        for name, about in WRITERS.items():
            # ParaView chooses a writer by the last part of the name alone.
            self.assertEqual(extensions_of(f"vtk{name}Writer") - {"gz"}, set(about["extensions"]))

    def test_both_kinds_of_class_have_every_command(self):
        for name, proxy in PROXIES.items():
            for kind in getattr(fieldreaders, proxy.get("class")), CLASSES[proxy.get("class")]:
                for element in proxy.iterfind("*[@command]"):
                    self.assertTrue(hasattr(kind, element.get("command")), (name, element.attrib))


@unittest.skipUnless(importlib.util.find_spec("tomllib"), "needs Python 3.11")
@unittest.skipUnless((ROOT / "pyproject.toml").exists(), "needs pyproject.toml")
class EntryPoints(unittest.TestCase):
    def setUp(self):
        import tomllib

        project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
        self.groups = project["entry-points"]

    def test_pyvista_gets_every_extension_that_tells_a_mesh(self):
        meshes = [about for name, about in FORMATS.items() if name != "RunTable"]
        expected = {extension for about in meshes for extension in about["extensions"]}
        claimed = {name.lstrip(".") for name in self.groups["pyvista.readers"]}
        self.assertLessEqual(expected, claimed)
        self.assertEqual({name.split(".")[0] for name in claimed}, expected)

    def test_each_names_something_that_exists(self):
        for target in {target for group in self.groups.values() for target in group.values()}:
            module, name = target.split(":")
            source = ROOT / "Readers/Python" / f"{module.replace('.', '/')}.py"
            self.assertRegex(source.read_text(), rf"(?m)^(def |class )?{name}\b")


unittest.main()
