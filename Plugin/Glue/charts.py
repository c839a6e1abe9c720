"""Has Apply open a field of one dimension in a chart, and the next file in a render view again.

ParaView takes the view from a hint in the reader's definition, which all readers of that format
share. It updates a new reader just before it looks at the hint, so the hint is set then.
"""

from __future__ import annotations

from typing import Any

from paraview.modules.vtkPVVTKExtensionsCore import vtkPVXMLElement

from . import engine
from .proxies import has, observe, registered, values_in

_CHART = "XYChartView"


def _set_hint(reader: Any, view_type: str) -> None:
    hints = reader.GetHints()
    if old := hints.FindNestedElementByName("View"):
        hints.RemoveNestedElement(old)
    if view_type:
        hint = vtkPVXMLElement()
        hint.SetName("View")
        hint.SetAttribute("type", view_type)
        hints.AddNestedElement(hint)


def _choose_view(reader: Any) -> None:
    manager = reader.GetSessionProxyManager()
    selection = manager.GetSelectionModel("ActiveView")
    active = selection and selection.GetCurrentProxy()
    if hasattr(reader, "has_fieldreaders_view") or not registered(manager, "views"):
        return
    reader.has_fieldreaders_view = True
    time = next(iter(values_in(active, "ViewTime")), 0)
    if engine.ask(reader, 0, time, {"asksForView": True}).get("isProfile"):
        _set_hint(reader, _CHART)
    elif active and active.GetXMLName() == _CHART:
        _set_hint(reader, "RenderView")
    else:
        _set_hint(reader, "")


def adopt_source(source: Any, is_restored: bool) -> None:
    # The readers of grids are those that have a stride.
    if engine.name_of(source) and has(source, "Stride"):
        _set_hint(source, "")
        if not is_restored:
            observe(source, "UpdateDataEvent", _choose_view)
