"""What both plugins do in ParaView's client: they set pictures, and follow growing runs.

The native plugin has these files compiled into it. The portable one has them in its package, as
fieldreaders._paraview. They use only ParaView's server manager, and ask the engine through a proxy.
"""

from __future__ import annotations

import importlib
from typing import Any

from paraview.modules.vtkRemotingServerManager import vtkSMProxyManager

from . import first_picture, runs
from .proxies import registered, terms

_ADOPTERS = {
    "sources": runs.adopt_source,
    "representations": first_picture.adopt_representation,
    "scalar_bars": first_picture.adopt_legend,
}


def _adopt_new_proxies(manager: Any, is_restored: bool) -> None:
    """Python is not told which proxy was registered, so this looks for those it has not seen."""
    proxies = manager.GetActiveSessionProxyManager()
    for group, adopt in _ADOPTERS.items() if proxies else ():
        for proxy in registered(proxies, group):
            if not hasattr(proxy, "is_known_to_fieldreaders"):
                proxy.is_known_to_fieldreaders = True
                adopt(proxy, is_restored)


def _on_register(manager: Any, _event: str) -> None:
    proxies, undo = manager.GetActiveSessionProxyManager(), manager.GetUndoStackBuilder()
    # A state file or Undo is bringing back what the user chose.
    is_restored = (proxies and proxies.GetInLoadXMLState()) or (undo and undo.GetIgnoreAllChanges())
    _adopt_new_proxies(manager, bool(is_restored))


def start(engine_terms: dict[str, Any]) -> None:
    """If both plugins are loaded, only the first call counts."""
    manager = vtkSMProxyManager.GetProxyManager()
    if hasattr(manager, "is_known_to_fieldreaders"):
        return
    manager.is_known_to_fieldreaders = True
    terms.update(engine_terms)
    # A proxy that Python meets before its module keeps its base class, in the user's scripts too.
    for module in "vtkRemotingAnimation", "vtkRemotingViews":
        importlib.import_module(f"paraview.modules.{module}")
    _adopt_new_proxies(manager, is_restored=True)
    manager.AddObserver("RegisterEvent", _on_register)
