"""Looks at the displays of a view whenever that may have changed, and sets the view to suit them."""

from __future__ import annotations

import dataclasses
import math
from typing import Any

from . import legends
from .displays import Display, is_followed, memory_of
from .ledger import Ledger, read_notes, write_notes
from .proxies import (
    Json,
    colored_by,
    has,
    is_on,
    observe,
    proxies_in,
    proxy_in,
    set_properties,
    values_in,
)

# The direction to the camera of a new view, and its upward one.
_FROM_ABOVE = [0, 0, 1, 0, 1, 0]


@dataclasses.dataclass
class _Memory:
    is_busy: bool = False
    is_rendering: bool = False
    # What the view was last set for.
    wishes: list[Any] | None = None
    camera: list[float] | None = None


def _root_of(display: Display) -> Display:
    """A stock filter is drawn where its input is."""
    while parent := display.parent():
        display = parent
    return display


def _leading_picture(view: Any, shown: list[Any]) -> Json | None:
    """The picture that the view is set for. Settings that would be false for other visible data are
    left out, though curves may share a chart."""
    pictures = [
        memory_of(_root_of(Display(each, view)).proxy).picture if is_followed(each) else {}
        for each in shown
        if is_on(each, "Visibility")
        and (has(each, "ColorArrayName") or has(each, "SeriesVisibility"))
    ]
    if not pictures:
        return None
    wishes = [[each.get(key) for key in ("alone", "view", "camera")] for each in pictures]
    is_chart = not has(view, "CameraPosition")
    return pictures[0] if is_chart or wishes.count(wishes[0]) == len(wishes) else None


def _unit(vector: list[float]) -> list[float]:
    length = math.hypot(*vector) or 1
    return [each / length for each in vector]


def _is_looking(view: Any, camera: list[float]) -> bool:
    """Rendering makes the upward direction perpendicular to the other."""
    place, aim = values_in(view, "CameraPosition"), values_in(view, "CameraFocalPoint")
    toward, up = _unit([a - b for a, b in zip(place, aim)]), values_in(view, "CameraViewUp")

    def sideways(vector: list[float]) -> list[float]:
        return _unit([toward[i - 2] * vector[i - 1] - toward[i - 1] * vector[i - 2] for i in range(3)])

    return math.dist(toward + sideways(up), _unit(camera[:3]) + sideways(camera[3:])) < 1e-3


def _turn_camera(view: Any, camera: list[float]) -> None:
    """Unless the user has turned it."""
    left = read_notes(view, "camera").get("left", _FROM_ABOVE)
    if _is_looking(view, camera) or not (_is_looking(view, left) or _is_looking(view, _FROM_ABOVE)):
        return
    aim = values_in(view, "CameraFocalPoint")
    distance = math.dist(values_in(view, "CameraPosition"), aim)
    place = [a + distance * b for a, b in zip(aim, _unit(camera[:3]))]
    set_properties(view, {"CameraPosition": place, "CameraViewUp": camera[3:]})
    write_notes(view, "camera", {} if camera == _FROM_ABOVE else {"left": camera})
    view.ResetCamera()


def _wishes_for_inputs(followed: list[Any]) -> list[Json]:
    """For each display, what the visible filters of its source ask of it."""
    return [
        {
            name: value
            for other in followed
            if proxy_in(proxy_in(other, "Input"), "Input") == proxy_in(each, "Input")
            for name, value in memory_of(other).picture.get("input", {}).items()
        }
        for each in followed
    ]


def _arrange(view: Any, shown: list[Any]) -> None:
    memory: _Memory = view.fieldreaders
    leading = _leading_picture(view, shown)
    picture = leading or {}
    properties = dict(picture.get("view", {}))
    if memory.is_rendering:
        properties.update(picture.get("fromFirstRender", {}))
    followed = [each for each in shown if is_followed(each) and is_on(each, "Visibility")]
    of_displays = [{**picture.get("alone", {}), **each} for each in _wishes_for_inputs(followed)]
    wishes = [properties, of_displays, [each.GetGlobalID() for each in followed]]
    if wishes != memory.wishes:
        memory.wishes = wishes
        for each, wanted in zip(followed, of_displays):
            Ledger(each, "view").apply(wanted, only_defaults=True)
        Ledger(view).apply(properties, only_defaults=True)
    if leading is not None and has(view, "CameraPosition"):
        camera = [*leading["camera"], 0, 0, 1] if "camera" in leading else _FROM_ABOVE
        if camera != memory.camera:
            memory.camera = camera
            _turn_camera(view, camera)


def _follow_legends(view: Any, shown: list[Any]) -> None:
    users: dict[Any, list[Any]] = {}
    for each in shown:
        if is_on(each, "Visibility") and (legend := legends.legend_of(each, view)):
            users.setdefault(legend, []).append(each)
    for legend, owners in users.items():
        pictures = [memory_of(each).picture if is_followed(each) else {} for each in owners]
        legends.follow(legend, colored_by(owners[0]), pictures)


def _settle(view: Any, is_data_ready: bool) -> None:
    memory: _Memory = view.fieldreaders
    if memory.is_busy:
        return
    shown = [each for each in proxies_in(view, "Representations") if proxy_in(each, "Input")]
    followed = list(filter(is_followed, shown))
    if not followed and memory.wishes is None:
        return
    memory.is_busy = True
    try:
        for each in followed:
            if memory_of(each).is_new:
                memory.is_rendering = False
                Display(each, view).show_first_picture()
            elif is_data_ready and is_on(each, "Visibility"):
                Display(each, view).follow()
        # A display from a state file has no picture until its data is there.
        if all(memory_of(each).time is not None or not is_on(each, "Visibility") for each in followed):
            _arrange(view, shown)
            _follow_legends(view, shown)
        if is_data_ready:
            view.Update()
    finally:
        memory.is_busy = False


def _on_render(view: Any) -> None:
    view.fieldreaders.is_rendering = True
    # Otherwise the update that follows has its own event.
    if not view.GetNeedsUpdate():
        _settle(view, is_data_ready=True)


def adopt_view(view: Any, is_restored: bool) -> None:
    if has(view, "Representations") and has(view, "ViewTime"):
        view.fieldreaders = _Memory(is_rendering=is_restored)
        observe(view, "UpdateEvent", lambda each: _settle(each, is_data_ready=False))
        observe(view, "UpdateDataEvent", lambda each: _settle(each, is_data_ready=True))
        observe(view, "StartEvent", _on_render)
