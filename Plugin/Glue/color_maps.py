"""ParaView shares a color map among all arrays of one name.

A map is ours to set only while it is as a first picture left it.
"""

from __future__ import annotations

import json
from typing import Any

from paraview.modules.vtkRemotingServerManager import vtkSMCoreUtilities, vtkSMSettings

from .proxies import Helper, Record, colored_by, numbers_in, proxy_in, set_properties, terms

# The annotation that has the points which we left.
_MARK = "FieldReaders"


def _key(array: str) -> str:
    return str(vtkSMCoreUtilities.SanitizeName(array))


def _has_settings(array: str) -> bool:
    return bool(vtkSMSettings.GetInstance().HasSetting(f".array_lookup_tables.{_key(array)}"))


def _stretch(color_map: Any, low: float, high: float) -> None:
    points = numbers_in(color_map, "RGBPoints")
    if len(points) >= 8 and points[-4] > points[0]:
        scale = (high - low) / (points[-4] - points[0])
        points[::4] = [low + (value - points[0]) * scale for value in points[::4]]
        set_properties(color_map, {"RGBPoints": points})


def _is_locked(color_map: Any) -> bool:
    return bool(Helper(color_map, "AutomaticRescaleRangeMode").GetAsInt() < 0)


def _is_as_left(color_map: Any) -> bool:
    """ParaView itself moves the range of a map that is not locked."""
    if not color_map.HasAnnotation(_MARK):
        return False
    left, points = json.loads(color_map.GetAnnotation(_MARK)), numbers_in(color_map, "RGBPoints")
    if not _is_locked(color_map):
        del left[::4], points[::4]
    return bool(left == points)


def color_map_of(proxy: Any, array: str) -> Any:
    """In the session of `proxy`; None if there is none yet."""
    return proxy.GetSessionProxyManager().GetProxy("lookup_tables", f"{_key(array)}.PVLookupTable")


def release(representation: Any) -> bool:
    """Undoes what an earlier picture did, for other data. False if the map is the user's."""
    array = colored_by(representation)
    color_map = color_map_of(representation, array) if array else None
    if color_map is None:
        return True
    points = numbers_in(color_map, "RGBPoints")
    if not _is_as_left(color_map):
        return False
    if _is_locked(color_map) and not _has_settings(array):
        for name in "UseLogScale", "RGBPoints", "ColorSpace", "AutomaticRescaleRangeMode":
            color_map.GetProperty(name).ResetToXMLDefaults()
            vtkSMSettings.GetInstance().GetPropertySetting(color_map.GetProperty(name))
        _stretch(color_map, points[0], points[-4])
        ramp = [points[0], 0.0, 0.5, 0.0, points[-4], 1.0, 0.5, 0.0]
        set_properties(proxy_in(color_map, "ScalarOpacityFunction"), {"Points": ramp})
    return True


def apply(representation: Any, picture: Record) -> None:
    array = colored_by(representation)
    color_map = proxy_in(representation, "LookupTable") if array else None
    if color_map is None:
        return
    if not color_map.HasAnnotation(_MARK) and _has_settings(array):
        ours = json.loads(terms["settings"])["array_lookup_tables"].get(_key(array))
        if not ours or numbers_in(color_map, "RGBPoints") != ours["PVLookupTable"]["RGBPoints"]:
            return
    set_properties(color_map, picture.get("colorMap", {}))
    if "range" in picture:
        _stretch(color_map, *picture["range"])
    set_properties(proxy_in(color_map, "ScalarOpacityFunction"), picture.get("opacity", {}))
    color_map.SetAnnotation(_MARK, json.dumps(numbers_in(color_map, "RGBPoints")))
