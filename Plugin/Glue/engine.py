"""Asks the engine, whose rules run where the data is. Engine/Display/Picture.h has the terms."""

from __future__ import annotations

import json
from typing import Any

from paraview.modules.vtkRemotingServerManager import vtkSMProxyManager

from .proxies import Helper, Json, hint_of, set_properties, upstream


def name_of(source: Any) -> str:
    """What the engine calls one of our sources; empty for any other."""
    return hint_of(source, "FirstPicture", "source") or ""


def origin_of(source: Any) -> str:
    """The name of the nearest of our sources, from this one up the pipeline; empty if none is."""
    return next(filter(None, map(name_of, [source, *upstream(source)])), "")


def ask(source: Any, port: int, time: float, question: Json) -> Json:
    # The proxy that asks must not turn up in Undo.
    undo = vtkSMProxyManager.GetProxyManager().GetUndoStackBuilder()
    was_recording = undo and not undo.GetIgnoreAllChanges()
    if was_recording:
        undo.SetIgnoreAllChanges(True)
    try:
        rules = source.GetSessionProxyManager().NewProxy("misc", "FieldReadersFirstPicture")
        rules.UnRegister(None)
        Helper(rules, "Input").Set(source, port)
        set_properties(rules, {"Source": origin_of(source), "Question": json.dumps(question)})
        rules.UpdatePipeline(time)
        rules.UpdatePropertyInformation()
        text = Helper(rules, "Picture").GetAsString()
        del rules
    finally:
        if was_recording:
            undo.SetIgnoreAllChanges(False)
    return dict(json.loads(text or "{}"))
