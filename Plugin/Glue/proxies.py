"""Small helpers over ParaView's server manager."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any

from paraview.modules.vtkRemotingServerManager import vtkSMPropertyHelper, vtkSMProxyIterator
from vtkmodules.vtkCommonCore import vtkWeakReference

Helper = vtkSMPropertyHelper
Json = dict[str, Any]

# From the engine: "colors" are the arrays whose bytes are shown as they are, "texture" is one of
# them, and "settings" are the default settings that the plugin has added.
terms: Json = {}


def observe(proxy: Any, event: str, action: Callable[[Any], None]) -> None:
    """Calls `action(proxy)`. An action that held the proxy itself would keep it alive for ever."""
    proxy.AddObserver(event, lambda subject, _event: action(subject))


def observe_algorithm(proxy: Any, event: str, action: Callable[[Any], None]) -> None:
    """The same for an event of the proxy's VTK object in this process."""
    reference = vtkWeakReference()
    reference.Set(proxy)

    def on_event(_algorithm: Any, _event: str) -> None:
        if reference.Get() is not None:
            action(reference.Get())

    proxy.GetClientSideObject().AddObserver(event, on_event)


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
    return proxy is not None and proxy.GetProperty(name) is not None


def hint_of(proxy: Any, name: str, attribute: str) -> str | None:
    hint = proxy.GetHints() and proxy.GetHints().FindNestedElementByName(name)
    return hint.GetAttribute(attribute) if hint else None


def proxies_in(proxy: Any, name: str) -> list[Any]:
    if not has(proxy, name):
        return []
    held = proxy.GetProperty(name)
    return [held.GetProxy(i) for i in range(held.GetNumberOfProxies())]


def proxy_in(proxy: Any, name: str) -> Any:
    return next(iter(proxies_in(proxy, name)), None)


def upstream(proxy: Any) -> Iterator[Any]:
    """Its input, that one's input, and so on."""
    while (proxy := proxy_in(proxy, "Input")) is not None:
        yield proxy


def values_in(proxy: Any, name: str) -> list[Any]:
    """Its numbers or texts; none if this ParaView lacks the property."""
    if not has(proxy, name):
        return []
    held = proxy.GetProperty(name)
    return [held.GetElement(i) for i in range(held.GetNumberOfElements())]


def is_on(proxy: Any, name: str) -> bool:
    return any(values_in(proxy, name))


def assign(proxy: Any, name: str, value: Any) -> None:
    """It reaches the server with the next UpdateVTKObjects."""
    values, helper = value if isinstance(value, list) else [value], Helper(proxy, name)
    if values != values_in(proxy, name):
        helper.SetNumberOfElements(len(values))
        for i, each in enumerate(values):
            helper.Set(i, each)


def set_properties(proxy: Any, properties: Json) -> None:
    """Skips properties that this ParaView lacks."""
    for name, value in properties.items():
        if has(proxy, name):
            assign(proxy, name, value)
    proxy.UpdateVTKObjects()


def colored_by(representation: Any) -> str:
    if not has(representation, "ColorArrayName"):
        return ""
    return Helper(representation, "ColorArrayName").GetInputArrayNameToProcess() or ""


def coloring_of(representation: Any) -> list[Any]:
    """The association and the name of its array; empty for a solid color."""
    name = colored_by(representation)
    if not name:
        return []
    return [Helper(representation, "ColorArrayName").GetInputArrayAssociation(), name]


def data_information(consumer: Any) -> Any:
    """Of the input of a display or a filter."""
    port = Helper(consumer, "Input").GetOutputPort()
    return proxy_in(consumer, "Input").GetDataInformation(port)
