"""The jobs that are timed in pvpython, through its proxies as in the GUI. A worker calls these."""

from __future__ import annotations

import inspect
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import timing
from paraview import servermanager, simple
from playback import Playback, convert
from reading import Reading, watched
from texture_jobs import analyze_texture, play_contour  # noqa: F401
from vtkmodules.util.numpy_support import vtk_to_numpy

Properties = dict[str, object]


def load_plugin(path: str) -> None:
    # ParaView 5.11 needs this to load a plugin in Python.
    vars(inspect).setdefault("getargspec", inspect.getfullargspec)
    simple.LoadPlugin(path, remote=True, ns=vars(simple))


def version() -> str:
    manager = servermanager.vtkSMProxyManager
    return f"{manager.GetVersionMajor()}.{manager.GetVersionMinor()}"


def has_proxy(name: str) -> bool:
    return hasattr(simple, name)


def _output(proxy: Any) -> Any:
    return proxy.GetClientSideObject().GetOutputDataObject(0)


def _applied(name: str, properties: Properties, with_ranges: bool = True) -> Any:
    proxy = getattr(simple, name)(**properties)
    proxy.UpdatePipeline()
    if with_ranges:
        # ParaView asks for the range of every array before it shows anything.
        proxy.GetDataInformation()
    return proxy


def _sum(data: Any) -> float:
    """Of the first array."""
    if data.IsA("vtkCompositeDataSet"):
        leaves = data.NewIterator()
        leaves.InitTraversal()
        data = leaves.GetCurrentDataObject()
    held = (data.GetCellData(), data.GetPointData())
    arrays = (each.GetArray(i) for each in held for i in range(each.GetNumberOfArrays()))
    first = next(array for array in arrays if not array.GetName().startswith(("vtk", "avt")))
    return float(vtk_to_numpy(first).sum(dtype=float))


def read(reader: str, properties: Properties, with_ranges: bool = True) -> Reading:
    seconds, peak, proxy = watched(partial(_applied, reader, properties, with_ranges))
    size, total = _output(proxy).GetActualMemorySize() * 1024, _sum(_output(proxy))
    simple.Delete(proxy)
    return seconds, peak, size, total


def spectrum(frame: str) -> tuple[float, int]:
    """The seconds from opening the run, and the row of the strongest frequency above 0."""
    start = timing.now()
    reader = _applied("OVFReader", {"FileName": [frame], "WholeRun": 1})
    result = _applied("Spectrum", {"Input": reader})
    seconds = timing.now() - start
    peak = 1 + int(vtk_to_numpy(_output(result).GetColumnByName("Power"))[1:].argmax())
    simple.Delete(result)
    simple.Delete(reader)
    return seconds, peak


def molecular_surface(path: str, kind: str) -> tuple[float, int]:
    """The seconds of the filter, and its triangles."""
    reader = _applied("PQRReader", {"FileName": [path]})
    start = timing.now()
    surface = _applied("MolecularSurface", {"Input": reader, "Surface": kind})
    seconds, triangles = timing.now() - start, _output(surface).GetNumberOfCells()
    simple.Delete(surface)
    simple.Delete(reader)
    return seconds, triangles


def play(frames: list[str], look: Properties) -> tuple[float, float, float]:
    """The best seconds of a step, ours and of converted files, and the share of like pixels."""
    ours, theirs = Playback(frames), Playback([convert(frame) for frame in frames], look)
    # Each frame is shown once, so no cache can help.
    steps = [(ours.step(i), theirs.step(i)) for i in range(1, len(frames))]
    picture = Path(frames[0]).with_name("picture.png")
    distances = np.abs(ours.pixels(picture) - theirs.pixels(picture)).max(axis=1)
    ours.close()
    theirs.close()
    best, their_best = np.min(steps, axis=0).tolist()
    return best, their_best, float((distances < 40).mean())
