"""Looks at a view's displays whenever they may have changed, and sets the view to suit them."""

from __future__ import annotations

import dataclasses
from typing import Any

from . import cameras, legends
from .displays import Display, is_followed, memory_of
from .ledger import Ledger, has_notes, write_notes
from .proxies import Json, colored_by, has, is_on, observe, proxies_in, proxy_in

_HAS_CUSTOM_RANGE = "LeftAxisUseCustomRange"
_IS_UNTICKED = "automatic range"


@dataclasses.dataclass
class _Memory:
    is_busy: bool = False
    # It has begun to render since it last got a new display.
    is_rendering: bool = False
    # ParaView has fitted the camera to the data since the last render.
    is_fitted: bool = False
    stretch: Json | None = None
    # What the view was last set for.
    wishes: list[Any] | None = None
    direction: list[float] | None = None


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


def _on_custom_range_edited(held: Any) -> None:
    """A click shows as an unchecked value before it is applied. ParaView's own resets do not."""
    if held.GetUncheckedElement(0) != held.GetElement(0):
        notes = {} if held.GetUncheckedElement(0) else {"isUsers": True}
        write_notes(held.GetParent(), _IS_UNTICKED, notes)


def _keep_power_axis(view: Any, wanted: Json) -> None:
    """ParaView goes back to the automatic range on Apply and on Reset Camera. That of a logarithmic
    axis reaches down to rounding errors, so ours stands in for it."""
    ledger, is_custom = Ledger(view, "axis"), is_on(view, _HAS_CUSTOM_RANGE)
    if not (is_custom or has_notes(view, _IS_UNTICKED) or ledger.is_users("LeftAxisLogScale")):
        ledger.reclaim()
    if not is_custom or ledger.governs(_HAS_CUSTOM_RANGE):
        ledger.apply(wanted)


def _arrange(view: Any, shown: list[Any]) -> None:
    memory: _Memory = view.fieldreaders
    leading = _leading_picture(view, shown)
    picture = leading or {}
    properties = picture.get("view", {})
    followed = [each for each in shown if is_followed(each) and is_on(each, "Visibility")]
    of_displays = [{**picture.get("alone", {}), **each} for each in _wishes_for_inputs(followed)]
    wishes = [properties, of_displays, [each.GetGlobalID() for each in followed]]
    if wishes != memory.wishes:
        memory.wishes = wishes
        for each, wanted in zip(followed, of_displays):
            Ledger(each, "view").apply(wanted, only_defaults=True)
        Ledger(view).apply(properties, only_defaults=True)
    if has(view, _HAS_CUSTOM_RANGE):
        _keep_power_axis(view, picture.get("powerAxis", {}))
    if leading is not None and has(view, "CameraPosition"):
        if (direction := cameras.direction_in(leading)) != memory.direction:
            memory.direction = direction
            cameras.turn(view, direction)
    before, memory.stretch = memory.stretch, picture.get("alone")
    # A plane with other axes no longer lies where the camera looks.
    has_moved = before and memory.stretch and before != memory.stretch
    if has_moved and memory.is_rendering:
        view.StillRender()  # Until then the view's bounds include the plane as it was last drawn.
    if before != memory.stretch:
        # The view measures its data, for its axes, only when it updates.
        view.MarkModified(view)
    has_recovered = len(followed) == 1 and memory_of(followed[0]).has_recovered
    if leading and has(view, "CameraPosition") and (has_moved or has_recovered):
        cameras.fit(view)
    for each in followed:
        memory_of(each).has_recovered = False
    if memory.is_rendering and memory.is_fitted:
        if "margin" in picture:
            cameras.leave_margin(view, picture["margin"])
        memory.is_fitted = False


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
        visible = [memory_of(each) for each in followed if is_on(each, "Visibility")]
        if all(each.time is not None for each in visible):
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


def _on_fit(view: Any) -> None:
    view.fieldreaders.is_fitted = True


def adopt_view(view: Any, is_restored: bool) -> None:
    if has(view, "Representations") and has(view, "ViewTime"):
        view.fieldreaders = _Memory(is_rendering=is_restored)
        observe(view, "UpdateEvent", lambda each: _settle(each, is_data_ready=False))
        observe(view, "UpdateDataEvent", lambda each: _settle(each, is_data_ready=True))
        observe(view, "StartEvent", _on_render)
        observe(view, "ResetCameraEvent", _on_fit)
        if has(view, _HAS_CUSTOM_RANGE):
            held = view.GetProperty(_HAS_CUSTOM_RANGE)
            observe(held, "UncheckedPropertyModifiedEvent", _on_custom_range_edited)
