"""Keeps what the client knows of a reader true when a script changes one of its properties.

The GUI asks a reader for its times and arrays after each Apply. A script, and so a replayed trace
or Python state, would keep those of the reader as it was made.
"""

from __future__ import annotations

from typing import Any

from paraview.modules.vtkRemotingServerManager import vtkSMTrace

from .proxies import has, observe, registered, values_in


def adopt_source(source: Any, _is_restored: bool) -> None:
    if not has(source, "ForDisplay"):
        return
    is_busy = False

    def ask_again(reader: Any) -> None:
        nonlocal is_busy
        manager = reader.GetSessionProxyManager()
        # A trace would record the answers as changes, which cannot be replayed.
        if is_busy or manager.GetInLoadXMLState() or vtkSMTrace.GetActiveTracer():
            return
        is_busy = True
        try:
            was_still = len(values_in(reader, "TimestepValues")) < 2
            reader.UpdatePipelineInformation()
            if was_still and len(values_in(reader, "TimestepValues")) > 1:
                for scene in registered(manager, "animation"):
                    if scene.IsA("vtkSMAnimationSceneProxy"):
                        scene.UpdateAnimationUsingDataTimeSteps()
        finally:
            is_busy = False

    observe(source, "UpdateEvent", ask_again)
