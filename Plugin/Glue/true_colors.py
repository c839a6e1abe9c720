"""Arrays of colors, such as the wheel, are shown as they are and get no legend, from any source."""

from __future__ import annotations

from typing import Any

from paraview.modules.vtkRemotingServerManager import vtkSMProxyManager

from .color_maps import color_map_of
from .proxies import colored_by, has, is_on, observe, proxy_in, set_properties, terms, values_in

_NEARLY_OPAQUE = 0.999


def _keep_texture_translucent(representation: Any) -> None:
    """ParaView 5 crashes when it asks whether colors with a fourth byte are opaque, if the mesh has
    hidden cells. It does not ask that of a display that is translucent anyway."""
    (opacity,) = values_in(representation, "Opacity")
    if colored_by(representation) == terms["texture"]:
        set_properties(representation, {"Opacity": min(opacity, _NEARLY_OPAQUE)})
    elif opacity == _NEARLY_OPAQUE:
        set_properties(representation, {"Opacity": 1})


def adopt_representation(representation: Any, is_restored: bool) -> None:
    if not has(representation, "MapScalars"):
        return
    showed_colors = colored_by(representation) in terms["colors"] and is_restored

    def follow(shown: Any) -> None:
        nonlocal showed_colors
        if (colored_by(shown) in terms["colors"]) != showed_colors:
            showed_colors = not showed_colors
            set_properties(shown, {"MapScalars": int(not showed_colors)})
        if vtkSMProxyManager.GetVersionMajor() < 6 and has(shown, "Opacity"):
            _keep_texture_translucent(shown)

    follow(representation)
    # The property's own event comes too early: the GUI would rescale the map of the array before.
    observe(representation, "UpdateEvent", follow)


def _hide(legend: Any) -> None:
    if is_on(legend, "Visibility"):
        set_properties(legend, {"Visibility": 0})


def adopt_legend(legend: Any, _is_restored: bool) -> None:
    color_map = proxy_in(legend, "LookupTable")
    if color_map and color_map in (color_map_of(legend, name) for name in terms["colors"]):
        _hide(legend)
        observe(legend, "UpdateEvent", _hide)
