"""Loads the FieldReaders plugin in pvpython and pvbatch. A .pth file imports it."""

from __future__ import annotations

import os
import sys


class _Trigger:
    """Waits until a script imports ParaView, so that no other program is slowed down."""

    def __init__(self, plugin: str) -> None:
        self._plugin: str | None = plugin

    def find_spec(self, name: str, path: object = None, target: object = None) -> None:
        if name == "paraview.servermanager" and self._plugin:
            plugin, self._plugin = self._plugin, None
            from paraview.modules.vtkRemotingCore import vtkPVPluginLoader

            vtkPVPluginLoader().LoadPlugin(plugin)


def arm(plugin: str, folder: str) -> None:
    """Load `plugin` if this is a pvpython or pvbatch from `folder`: it fits no other."""
    own_folder, program = os.path.split(os.path.realpath("/proc/self/exe"))
    if own_folder == folder and program.startswith(("pvpython", "pvbatch")):
        sys.meta_path.insert(0, _Trigger(plugin))
