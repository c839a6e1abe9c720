"""ParaView shares a color map among all arrays of one name.

Its range, its palette and its opacities are each ours for as long as they are as we left them. The
palette and the opacities are compared without their range, since ParaView stretches them with it.
"""

from __future__ import annotations

import json
import math
from typing import Any

from paraview.modules.vtkRemotingServerManager import vtkSMCoreUtilities, vtkSMSettings

from .ledger import read_notes, write_notes
from .proxies import (
    Json,
    assign,
    coloring_of,
    data_information,
    proxy_in,
    set_properties,
    terms,
    values_in,
)

_RESCALING = "AutomaticRescaleRangeMode"
_NEVER = [-1]
_PALETTE = "UseLogScale", "RGBPoints", "ColorSpace"
_RAMP = [0, 0, 0.5, 0, 1, 1, 0.5, 0]


def _key(array: str) -> str:
    return str(vtkSMCoreUtilities.SanitizeName(array))


def color_map_of(proxy: Any, array: str) -> Any:
    """In the session of `proxy`; None if there is none yet."""
    return proxy.GetSessionProxyManager().GetProxy("lookup_tables", f"{_key(array)}.PVLookupTable")


def component_of(color_map: Any) -> int:
    """-1 for the length."""
    is_component = values_in(color_map, "VectorMode") == [1]
    return int(values_in(color_map, "VectorComponent")[0]) if is_component else -1


def range_of(color_map: Any) -> list[float]:
    return _ends(values_in(color_map, "RGBPoints"))


def _ends(points: list[float]) -> list[float]:
    """Both colors and opacities have four numbers a point, of which the first is the value."""
    return [points[0], points[-4]] if points else [0, 1]


def _shape(points: list[float]) -> list[float]:
    """All but the values. Those of a narrow or logarithmic range cannot be compared exactly."""
    return [round(number, 5) for place, number in enumerate(points) if place % 4]


def _are_alike(first: list[float], second: list[float]) -> bool:
    slack = 1e-6 * abs(first[1] - first[0])
    return all(math.isclose(a, b, rel_tol=1e-9, abs_tol=slack) for a, b in zip(first, second))


def _palette_of(color_map: Any) -> list[Any]:
    is_logarithmic, points, space = (values_in(color_map, name) for name in _PALETTE)
    return [is_logarithmic, _shape(points), space]


def _opacities_of(color_map: Any) -> list[float]:
    return values_in(proxy_in(color_map, "ScalarOpacityFunction"), "Points")


def _defaults(color_map: Any, array: str) -> Json:
    """The properties that it had when it was new, unless the user has saved some for that array."""
    new = color_map.GetSessionProxyManager().NewProxy("lookup_tables", "PVLookupTable")
    new.UnRegister(None)
    vtkSMSettings.GetInstance().GetProxySettings(new)
    ours = json.loads(terms["settings"])["array_lookup_tables"].get(_key(array), {})
    for name, value in ours.get("PVLookupTable", {}).items():
        assign(new, name, value)
    return {name: values_in(new, name) for name in (*_PALETTE, _RESCALING)}


def _notes(color_map: Any, array: str) -> Json:
    """What we left; of a map that we have not set yet, what it was made with."""
    if notes := read_notes(color_map, "colors"):
        return notes
    new = _defaults(color_map, array)
    return {
        "range": _ends(new["RGBPoints"]),
        "rescaling": new[_RESCALING],
        "palette": [new["UseLogScale"], _shape(new["RGBPoints"]), new["ColorSpace"]],
        "opacities": _shape(_RAMP),
        "component": -1,
    }


def data_ranges(representation: Any) -> list[list[float]]:
    """Of the values that it shows: the finite ones, and all. Empty if the data lacks the array."""
    association, name = coloring_of(representation)
    array = data_information(representation).GetArrayInformation(name, association)
    if array is None:
        return []
    count = array.GetNumberOfComponents()
    component = min(component_of(proxy_in(representation, "LookupTable")), count - 1)
    if count == 1:
        component = 0
    ranges = array.GetComponentFiniteRange(component), array.GetComponentRange(component)
    return [list(each) for each in ranges]


def is_range_ours(color_map: Any) -> bool:
    notes = read_notes(color_map, "colors")
    return (
        bool(notes)
        and values_in(color_map, _RESCALING) == notes["rescaling"] == _NEVER
        and _are_alike(notes["range"], range_of(color_map))
    )


def _is_range_automatic(representation: Any, notes: Json) -> bool:
    """ParaView rescales a map to the data when its array is chosen, which is no user's range."""
    color_map = proxy_in(representation, "LookupTable")
    candidates = [notes["range"]]
    for low, high in data_ranges(representation):
        widened = [low, high]
        vtkSMCoreUtilities.AdjustRange(widened)
        candidates += [widened, [min(low, notes["range"][0]), max(high, notes["range"][1])]]
    return values_in(color_map, _RESCALING) == notes["rescaling"] and any(
        _are_alike(each, range_of(color_map)) for each in candidates
    )


def _rescale(function: Any, ends: list[float]) -> None:
    function.RescaleTransferFunction(ends[0], ends[1], False)


def apply(representation: Any, picture: Json, is_new_coloring: bool) -> None:
    color_map, array = proxy_in(representation, "LookupTable"), coloring_of(representation)[1]
    opacities, colors = proxy_in(color_map, "ScalarOpacityFunction"), picture["colors"]
    notes = _notes(color_map, array)
    may_rescale = is_range_ours(color_map) or (
        is_new_coloring and _is_range_automatic(representation, notes)
    )
    if may_rescale:
        if _palette_of(color_map) == notes["palette"]:
            palette = colors.get("palette") or _defaults(color_map, array)
            set_properties(color_map, {name: palette[name] for name in _PALETTE})
            notes["palette"] = _palette_of(color_map)
        # ParaView would otherwise widen the range at the next Apply.
        set_properties(color_map, {_RESCALING: _NEVER})
        _rescale(color_map, colors["range"])
        notes.update(range=range_of(color_map), rescaling=_NEVER)
    if "component" in picture and component_of(color_map) == notes["component"]:
        set_properties(color_map, {"VectorMode": 1, "VectorComponent": picture["component"]})
        notes["component"] = picture["component"]
    has_our_opacities = _shape(_opacities_of(color_map)) == notes["opacities"]
    if has_our_opacities:
        set_properties(opacities, {"Points": colors["opacity"]})
        notes["opacities"] = _shape(_opacities_of(color_map))
    if has_our_opacities or may_rescale:
        _rescale(opacities, range_of(color_map))
    write_notes(color_map, "colors", notes)


def grow_if_unlocked(representation: Any) -> None:
    """As ParaView does when it shows something in a color map that the user has set."""
    color_map = proxy_in(representation, "LookupTable")
    if values_in(color_map, _RESCALING) != _NEVER:
        representation.RescaleTransferFunctionToDataRange(True, False)


def release(representation: Any, array: str) -> None:
    """Gives the map back for data that is not ours, which ParaView then scales it to."""
    color_map = color_map_of(representation, array)
    if color_map is None or not is_range_ours(color_map):
        return
    notes, ends = read_notes(color_map, "colors"), range_of(color_map)
    new = _defaults(color_map, array)
    if new[_RESCALING] == _NEVER:
        return
    if _palette_of(color_map) == notes["palette"]:
        set_properties(color_map, {name: new[name] for name in _PALETTE})
        _rescale(color_map, ends)
    if _shape(_opacities_of(color_map)) == notes["opacities"]:
        opacities = proxy_in(color_map, "ScalarOpacityFunction")
        set_properties(opacities, {"Points": _RAMP})
        _rescale(opacities, ends)
    set_properties(color_map, {_RESCALING: new[_RESCALING]})
    write_notes(color_map, "colors", {})
