"""Leaves a plot for the render view when the user adds something that belongs there.

Apply shows new data in the active view, and a spectrum or a table leaves its chart active. ParaView
would then hide a mesh, or open one more view for it.
"""

from __future__ import annotations

from typing import Any

from . import engine
from .proxies import has, hint_of, is_on, proxies_in, proxy_in, registered, upstream, values_in


def _is_plot(view: Any) -> bool:
    return not has(view, "CameraPosition") or view.GetXMLName() == "DispersionView"


def _needs_render_view(source: Any) -> bool:
    if engine.name_of(source) == "Reader" and has(source, "SampleCounts"):
        return len([count for count in values_in(source, "SampleCounts") if count > 1]) > 1
    is_our_filter = hint_of(source, "ShowInMenu", "category") == "Field Readers"
    # A hint for one port leaves the other to the render view.
    is_hint_partial = hint_of(source, "View", "port") is not None
    return is_our_filter and (
        is_hint_partial or hint_of(source, "View", "type") in (None, "RenderView")
    )


def _shows_input_of(view: Any, source: Any) -> bool:
    inputs = list(upstream(source))
    return any(
        is_on(each, "Visibility") and proxy_in(each, "Input") in inputs
        for each in proxies_in(view, "Representations")
    )


def choose_for(source: Any) -> None:
    manager = source.GetSessionProxyManager()
    selection = manager.GetSelectionModel("ActiveView")
    active = selection and selection.GetCurrentProxy()
    views = [each for each in registered(manager, "views") if each.GetXMLName() == "RenderView"]
    if active and _is_plot(active) and views and _needs_render_view(source):
        view = max(views, key=lambda each: _shows_input_of(each, source))
        selection.SetCurrentProxy(view, selection.CLEAR_AND_SELECT)
