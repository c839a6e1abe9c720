"""Small helpers over ParaView's server manager."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from paraview.modules.vtkRemotingServerManager import vtkSMPropertyHelper, vtkSMProxyIterator
from vtkmodules.vtkCommonCore import vtkWeakReference

Helper = vtkSMPropertyHelper
Record = dict[str, Any]

# From the engine: "colors" are the arrays whose bytes are shown as they are, "texture" is one of
# them, and "settings" are the default settings that the plugin has added.
terms: Record = {}


def observe(subject: Any, event: str, proxy: Any, action: Callable[[Any], None]) -> int:
    """Calls `action(proxy)` without keeping the proxy alive. Gives the observer's tag."""
    reference = vtkWeakReference()
    reference.Set(proxy)

    def on_event(_subject: Any, _event: str) -> None:
        if reference.Get() is not None:
            action(reference.Get())

    return int(subject.AddObserver(event, on_event))


def registered(manager: Any, group: str) -> list[Any]:
    proxies, iterator = [], vtkSMProxyIterator()
    iterator.SetSessionProxyManager(manager)
    iterator.SetModeToOneGroup()
    iterator.Begin(group)
    while not iterator.IsAtEnd():
        proxies.append(iterator.GetProxy())
        iterator.Next()
    return proxies


def has(proxy: Any, name: str) -> bool:
    return proxy.GetProperty(name) is not None


def proxy_in(proxy: Any, name: str) -> Any:
    is_there = has(proxy, name) and Helper(proxy, name).GetNumberOfElements()
    return Helper(proxy, name).GetAsProxy() if is_there else None


def numbers_in(proxy: Any, name: str) -> list[float]:
    return list(Helper(proxy, name).GetDoubleArray())


def set_properties(proxy: Any, properties: dict[str, Any]) -> None:
    """Skips properties that this ParaView lacks. A dictionary sets those of a proxy within."""
    if proxy is None:
        return
    for name, value in properties.items():
        if isinstance(value, dict):
            set_properties(proxy_in(proxy, name), value)
        elif has(proxy, name):
            values, helper = value if isinstance(value, list) else [value], Helper(proxy, name)
            helper.SetNumberOfElements(len(values))
            for i, each in enumerate(values):
                helper.Set(i, each)
    proxy.UpdateVTKObjects()


def colored_by(representation: Any) -> str:
    if not has(representation, "ColorArrayName"):
        return ""
    return Helper(representation, "ColorArrayName").GetInputArrayNameToProcess() or ""
