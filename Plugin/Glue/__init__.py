"""What both plugins do in ParaView's client: they set pictures, and follow growing runs.

The native plugin has these files compiled into it. The portable one has them in its package, as
fieldreaders._paraview. They use only ParaView's server manager, and ask the engine through a proxy.

The rule of the pictures is that what we set follows the data, and what the user set stays. `ledger`
tells the two apart, `views` decides when to look again, and `displays` asks the engine and applies
its answer.
"""

from __future__ import annotations

import importlib
import sys
from typing import Any

from paraview.modules.vtkRemotingServerManager import vtkSMProxyManager

from . import active_view, charts, displays, hidden_cells, information, runs, true_colors, views
from .proxies import registered, terms

_ADOPTERS = {
    "sources": (
        displays.adopt_source,
        charts.adopt_source,
        runs.adopt_source,
        information.adopt_source,
        hidden_cells.adopt_source,
    ),
    "representations": (displays.adopt_representation, true_colors.adopt_representation),
    "scalar_bars": (true_colors.adopt_legend,),
    "views": (views.adopt_view,),
}


def _adopt_new_proxies(manager: Any, is_restored: bool, is_clicked: bool = False) -> None:
    """Python is not told which proxy was registered, so this looks for those it has not seen."""
    proxies = manager.GetActiveSessionProxyManager()
    if proxies is None:
        return
    for group, adopters in _ADOPTERS.items():
        for proxy in registered(proxies, group):
            if not hasattr(proxy, "is_known_to_fieldreaders"):
                proxy.is_known_to_fieldreaders = True
                for adopt in adopters:
                    adopt(proxy, is_restored)
                if group == "sources" and is_clicked and not is_restored:
                    active_view.choose_for(proxy)


def _on_register(manager: Any, _event: str) -> None:
    proxies, undo = manager.GetActiveSessionProxyManager(), manager.GetUndoStackBuilder()
    # A state file or Undo is bringing back what the user chose.
    is_restored = (proxies and proxies.GetInLoadXMLState()) or (undo and undo.GetIgnoreAllChanges())
    # No script is at work if this is the only frame of Python's.
    _adopt_new_proxies(manager, bool(is_restored), is_clicked=sys._getframe().f_back is None)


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
