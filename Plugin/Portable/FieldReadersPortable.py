"""FieldReaders for any ParaView from 5.12 on. Load this file with Tools > Manage Plugins.

The folder "fieldreaders" must stay beside it.
"""

from __future__ import annotations

import importlib
import importlib.util
import sys
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from paraview.modules.vtkRemotingCore import vtkPVPluginTracker
from paraview.modules.vtkRemotingServerManager import vtkSMSettings

# Its own name keeps the package apart from one that pip installed, which may be another version.
_PACKAGE = "_fieldreaders_portable"
_FOLDER = Path(__file__).resolve().with_name("fieldreaders")
# The user's own settings outrank any below 1.
_SETTINGS_PRIORITY = 0.5


def _module(name: str) -> Any:
    start = _FOLDER / "__init__.py"
    specification = importlib.util.spec_from_file_location(_PACKAGE, start)
    if not start.is_file() or not specification or not specification.loader:
        raise ImportError(
            f"FieldReaders cannot find {start}. Unpack the whole zip, and keep its files together."
        )
    if _PACKAGE not in sys.modules:
        sys.modules[_PACKAGE] = importlib.util.module_from_spec(specification)
        specification.loader.exec_module(sys.modules[_PACKAGE])
    return importlib.import_module(f"{_PACKAGE}.{name}")


def _has_native_plugin() -> bool:
    tracker = vtkPVPluginTracker.GetInstance()
    return any(
        tracker.GetPluginName(i) == "FieldReaders" and tracker.GetPluginLoaded(i)
        for i in range(tracker.GetNumberOfPlugins())
    )


def _definitions() -> str:
    """The native plugin's XML, with Python's classes in the place of those of C++."""
    classes = _module("_vtk.classes")
    importlib.import_module("vtkmodules.vtkParallelCore")
    root = ElementTree.Element("ServerManagerConfiguration")
    for path in sorted(_FOLDER.glob("_paraview/*.xml")):
        root.extend(ElementTree.parse(path).getroot())
    for proxy in root.iterfind("*/*[@class]"):
        if not hasattr(classes, proxy.get("class", "")):
            continue  # One of ParaView's own.
        proxy.set("class", f"{classes.__name__}.{proxy.get('class')}")
        proxy.set("si_class", "vtkSIPythonSourceProxy")
    return ElementTree.tostring(root, encoding="unicode")


def _install() -> str:
    """Gives the XML of the proxies; of none if the native plugin is loaded."""
    if _has_native_plugin():
        return "<ServerManagerConfiguration/>"
    for settings in _catalog["settings"], (_FOLDER / "_paraview/Settings.json").read_text():
        vtkSMSettings.GetInstance().AddCollectionFromString(settings, _SETTINGS_PRIORITY)
    _module("_paraview").start(_catalog)
    return _definitions()


_catalog = _module("_library").catalog()
paraview_plugin_name = "FieldReadersPortable"
paraview_plugin_version = str(_catalog["version"])


class Definitions:
    _pvsm_proxy_xml = _install()
