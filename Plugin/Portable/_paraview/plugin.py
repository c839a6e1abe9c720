"""Gives ParaView the proxies, and sets up the first picture and the choice of reader."""

from __future__ import annotations

import functools
import importlib
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from paraview.modules.vtkRemotingCore import vtkPVPluginTracker
from paraview.modules.vtkRemotingServerManager import vtkSMProxyManager, vtkSMSettings

from .._library import catalog
from . import first_picture, runs
from .proxies import registered

# The user's own settings outrank any below 1.
_SETTINGS_PRIORITY = 0.5
_HERE = Path(__file__).parent
_ADOPTERS = {
    "sources": runs.adopt_source,
    "representations": first_picture.adopt_representation,
    "scalar_bars": first_picture.adopt_legend,
}


def version() -> str:
    return str(catalog()["version"])


def _has_native_plugin() -> bool:
    tracker = vtkPVPluginTracker.GetInstance()
    return any(
        tracker.GetPluginName(i) == "FieldReaders" and tracker.GetPluginLoaded(i)
        for i in range(tracker.GetNumberOfPlugins())
    )


def _definitions() -> str:
    """The native plugin's XML, with Python's classes in the place of those of C++."""
    classes = importlib.import_module(".._vtk.classes", __package__)
    importlib.import_module("vtkmodules.vtkParallelCore")
    root = ElementTree.Element("ServerManagerConfiguration")
    for path in sorted(_HERE.glob("*.xml")):
        root.extend(ElementTree.parse(path).getroot())
    for proxy in root.iterfind("*/*[@class]"):
        if not hasattr(classes, proxy.get("class", "")):
            continue  # One of ParaView's own.
        proxy.set("class", f"{classes.__name__}.{proxy.get('class')}")
        proxy.set("si_class", "vtkSIPythonSourceProxy")
    return ElementTree.tostring(root, encoding="unicode")


def _is_new(proxy: Any) -> bool:
    # An observer is a mark that lives as long as its proxy, and is not saved with it.
    if proxy.HasObserver("CursorChangedEvent"):
        return False
    proxy.AddObserver("CursorChangedEvent", lambda _proxy, _event: None)
    return True


def _on_register(manager: Any, _event: str) -> None:
    """Python is not told which proxy it is, so this looks for those that it has not seen."""
    proxies = manager.GetActiveSessionProxyManager()
    if proxies is None or _has_native_plugin():
        return
    undo = manager.GetUndoStackBuilder()
    # A state file or Undo is bringing back what the user chose.
    is_restored = proxies.GetInLoadXMLState() or bool(undo and undo.GetIgnoreAllChanges())
    for group, adopt in _ADOPTERS.items():
        for proxy in filter(_is_new, registered(proxies, group)):
            adopt(proxy, is_restored)


@functools.lru_cache(maxsize=None)
def install() -> str:
    """Gives the XML of the proxies; of none if the native plugin is loaded."""
    if _has_native_plugin():
        return "<ServerManagerConfiguration/>"
    for settings in catalog()["settings"], (_HERE / "Settings.json").read_text():
        vtkSMSettings.GetInstance().AddCollectionFromString(settings, _SETTINGS_PRIORITY)
    # A proxy that Python meets before its module keeps its base class, in the user's scripts too.
    for module in "vtkRemotingAnimation", "vtkRemotingViews":
        importlib.import_module(f"paraview.modules.{module}")
    manager = vtkSMProxyManager.GetProxyManager()
    proxies = manager.GetActiveSessionProxyManager()
    for group in _ADOPTERS if proxies else ():
        for proxy in registered(proxies, group):
            _is_new(proxy)
    manager.AddObserver("RegisterEvent", _on_register)
    return _definitions()
