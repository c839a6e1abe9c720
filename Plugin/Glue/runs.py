"""Keeps the client up with runs that are still being written."""

from __future__ import annotations

from pathlib import PurePath
from typing import Any

from vtkmodules.util.misc import calldata_type
from vtkmodules.vtkCommonCore import VTK_INT

from .proxies import Helper, has, observe, registered, set_properties, values_in


def _find_new_files(reader: Any) -> None:
    reader.InvokeCommand("FindNewFiles")
    reader.UpdatePipelineInformation()


def _follow_when_modified(source: Any) -> None:
    """ParaView polls a live source, and marks it as modified if it has news."""
    is_busy = False
    shown: list[float] = []

    def follow(reader: Any) -> None:
        nonlocal is_busy, shown
        if is_busy or not Helper(reader, "FollowRun").GetAsInt():
            return
        is_busy = True
        try:
            _find_new_files(reader)
            before, shown = shown, values_in(reader, "TimestepValues")
            if shown and shown != before:
                for scene in registered(reader.GetSessionProxyManager(), "animation"):
                    set_properties(scene, {"AnimationTime": shown[-1]})
        finally:
            is_busy = False

    observe(source, "ModifiedEvent", follow)


def _refresh_when_listed(helper: Any) -> None:
    """ "Find new files" lists the folder through a helper, and tells a reader nothing unless the
    names make a group in ParaView's eyes. So a whole run looks whenever its folder is listed."""
    listed = Helper(helper, "Path").GetAsString()
    for reader in registered(helper.GetSessionProxyManager(), "sources"):
        if listed and has(reader, "FindNewFiles") and Helper(reader, "WholeRun").GetAsInt():
            names = Helper(reader, "FileName")
            folder = names.GetNumberOfElements() and PurePath(names.GetAsString()).parent
            if folder == PurePath(listed):
                _find_new_files(reader)


def _on_remote_object(session: Any, _event: str, identifier: int) -> None:
    helper = session.GetRemoteObject(identifier)
    if helper and helper.IsA("vtkSMProxy") and helper.GetXMLName() == "FileInformationHelper":
        observe(helper, "UpdateEvent", _refresh_when_listed)


def adopt_source(source: Any, _is_restored: bool) -> None:
    """Makes FollowRun show a reader's newest frame, and WholeRun answer to Reload Files."""
    if not has(source, "FindNewFiles"):
        return
    _follow_when_modified(source)
    session = source.GetSession()
    if not getattr(session, "is_watched_by_fieldreaders", False):
        session.is_watched_by_fieldreaders = True
        observer = calldata_type(VTK_INT)(_on_remote_object)
        session.AddObserver(session.RegisterRemoteObjectEvent, observer)
