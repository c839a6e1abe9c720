"""Asks the engine how a new display is best shown, and applies that."""

from __future__ import annotations

import json
from collections.abc import Callable
from functools import partial
from typing import Any

from paraview.modules.vtkRemotingServerManager import vtkSMProxyManager

from . import color_maps
from .proxies import (
    Helper,
    Record,
    colored_by,
    has,
    numbers_in,
    observe,
    proxy_in,
    registered,
    set_properties,
    terms,
)

_NEARLY_OPAQUE = 0.999


def _source_name(source: Any) -> str:
    """What the engine calls one of our sources; empty for any other."""
    hint = source.GetHints() and source.GetHints().FindNestedElementByName("FirstPicture")
    return str(hint.GetAttribute("source")) if hint else ""


def _descends_from_ours(source: Any) -> bool:
    return bool(source and (_source_name(source) or _descends_from_ours(proxy_in(source, "Input"))))


def _ask_for_picture(representation: Any, source_name: str) -> Record:
    """The rules run where the data is. Readers/Pictures/Picture.h tells what they give."""
    undo = vtkSMProxyManager.GetProxyManager().GetUndoStackBuilder()
    was_recording = undo and not undo.GetIgnoreAllChanges()
    if was_recording:
        undo.SetIgnoreAllChanges(True)
    try:
        rules = representation.GetSessionProxyManager().NewProxy("misc", "FieldReadersFirstPicture")
        rules.UnRegister(None)
        rules.GetProperty("Input").Copy(representation.GetProperty("Input"))
        set_properties(rules, {"Source": source_name, "ColoredBy": colored_by(representation)})
        rules.UpdatePipeline()
        rules.UpdatePropertyInformation()
        text = Helper(rules, "Picture").GetAsString()
        del rules
    finally:
        if was_recording:
            undo.SetIgnoreAllChanges(False)
    return dict(json.loads(text or "{}"))


def _shown_in(view: Any) -> list[Any]:
    shown = Helper(view, "Representations")
    return [shown.GetAsProxy(i) for i in range(shown.GetNumberOfElements())]


def _when_in_view(representation: Any, action: Callable[[Any, Any], None]) -> None:
    """By then ParaView has given it a color map, and has scaled that."""
    waits: list[tuple[Any, int]] = []

    def on_change(shown: Any) -> None:
        for view in registered(shown.GetSessionProxyManager(), "views"):
            if waits and has(view, "Representations") and _shown_in(view)[-1:] == [shown]:
                while waits:
                    subject, tag = waits.pop()
                    subject.RemoveObserver(tag)
                action(shown, view)

    for view in registered(representation.GetSessionProxyManager(), "views"):
        if has(view, "Representations"):
            subject = view.GetProperty("Representations")
            waits.append((subject, observe(subject, "ModifiedEvent", representation, on_change)))


def _is_fresh(view: Any) -> bool:
    """It shows nothing else, and the user has not turned its camera."""
    others = [each for each in _shown_in(view)[:-1] if proxy_in(each, "Input")]
    if any(Helper(each, "Visibility", True).GetAsInt() for each in others):
        return False
    return not has(view, "CameraViewUp") or numbers_in(view, "CameraViewUp") == [0, 1, 0]


def _set_after_reset(view: Any, properties: Record) -> None:
    """The GUI, which alone has Undo, resets a new view on Apply. That one change is taken back."""
    waiting = dict(properties) if vtkSMProxyManager.GetProxyManager().GetUndoStackBuilder() else {}

    def take_back(view: Any, name: str) -> None:
        if name in waiting:
            set_properties(view, {name: waiting.pop(name)})

    for name in waiting:
        if has(view, name):
            observe(view.GetProperty(name), "ModifiedEvent", view, partial(take_back, name=name))


def _choose_first_picture(representation: Any) -> None:
    source = proxy_in(representation, "Input")
    if not _descends_from_ours(source):
        color_maps.release(representation)
        return
    name = _source_name(source)
    if name and Helper(representation, "Input").GetOutputPort():
        name = "Caption"
    data = source.GetDataInformation()
    has_wheel = any(data.GetArrayInformation(terms["colors"][0], place) for place in (0, 1))
    if not (name or has_wheel):
        return
    picture = _ask_for_picture(representation, name)
    if "array" in picture and has(representation, "ColorArrayName"):
        Helper(representation, "ColorArrayName").SetInputArrayToProcess(*picture["array"])
    set_properties(representation, picture.get("representation", {}))
    is_map_free = name and color_maps.release(representation)

    def finish(shown: Any, view: Any) -> None:
        if is_map_free:
            color_maps.apply(shown, picture)
        if "view" in picture and _is_fresh(view):
            set_properties(shown, picture.get("alone", {}))
            set_properties(view, picture["view"])
            _set_after_reset(view, picture.get("afterReset", {}))

    _when_in_view(representation, finish)


def _keep_texture_translucent(representation: Any) -> None:
    """ParaView 5 crashes when it asks whether colors with a fourth byte are opaque, if the mesh has
    hidden cells. It does not ask that of a display that is translucent anyway."""
    is_at_risk = vtkSMProxyManager.GetVersionMajor() < 6
    if is_at_risk and colored_by(representation) == terms["texture"]:
        if Helper(representation, "Opacity").GetAsDouble() > _NEARLY_OPAQUE:
            set_properties(representation, {"Opacity": _NEARLY_OPAQUE})


def adopt_representation(representation: Any, is_restored: bool) -> None:
    """One that a state file or Undo restores stays as it is."""
    if not is_restored:
        _choose_first_picture(representation)
    if not has(representation, "MapScalars"):
        return
    showed_colors = is_restored and colored_by(representation) in terms["colors"]

    def follow(shown: Any) -> None:
        nonlocal showed_colors
        if (colored_by(shown) in terms["colors"]) != showed_colors:
            showed_colors = not showed_colors
            set_properties(shown, {"MapScalars": int(not showed_colors)})
        _keep_texture_translucent(shown)

    follow(representation)
    # The property's own event comes too early: the GUI would rescale the map of the array before.
    observe(representation, "UpdateEvent", representation, follow)


def adopt_legend(legend: Any, is_restored: bool) -> None:
    """Colors that are shown as they are get no legend, and other arrays get their unit."""
    is_done = is_restored

    def hide(legend: Any) -> None:
        set_properties(legend, {"Visibility": 0})

    def add_unit(legend: Any) -> None:
        nonlocal is_done
        title, color_map = Helper(legend, "Title").GetAsString(), proxy_in(legend, "LookupTable")
        for shown in registered(legend.GetSessionProxyManager(), "representations")[::-1]:
            has_its_array = title and colored_by(shown) == title
            if has_its_array and proxy_in(shown, "LookupTable") == color_map and not is_done:
                is_done = True
                if _descends_from_ours(proxy_in(shown, "Input")):
                    title = _ask_for_picture(shown, "").get("legend", title)
                    set_properties(legend, {"Title": title})

    maps = (color_maps.color_map_of(legend, name) for name in terms["colors"])
    plain = [each for each in maps if each]
    watched, action = (
        ("Visibility", hide) if proxy_in(legend, "LookupTable") in plain else ("Title", add_unit)
    )
    if has(legend, watched):
        action(legend)
        observe(legend.GetProperty(watched), "ModifiedEvent", legend, action)
