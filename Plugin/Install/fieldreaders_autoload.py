"""Loads the FieldReaders plugin in pvpython and pvbatch. Only they import it, by a .pth file."""

from __future__ import annotations

import sys


class _Trigger:
    """Waits until a script imports ParaView."""

    def __init__(self, plugin: str) -> None:
        self._plugin: str | None = plugin

    def find_spec(self, name: str, path: object = None, target: object = None) -> None:
        if name == "paraview.servermanager" and self._plugin:
            plugin, self._plugin = self._plugin, None
            from paraview.modules.vtkRemotingCore import vtkPVPluginLoader

            vtkPVPluginLoader().LoadPlugin(plugin)


def load_with_paraview(plugin: str) -> None:
    sys.meta_path.insert(0, _Trigger(plugin))
