"""The jobs of group_textures.py that run in pvpython."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
import timing
from paraview import simple
from vtkmodules.util.numpy_support import vtk_to_numpy


def _delete(*proxies: Any) -> None:
    for proxy in proxies:
        simple.Delete(proxy)


def analyze_texture(name: str, frames: list[str], array: str) -> tuple[float, list[float]]:
    """The seconds of the filter on a frame that has been read, and the range of a result."""
    reader = simple.OVFReader(FileName=frames)
    reader.UpdatePipeline()
    start = timing.now()
    result = getattr(simple, name)(Input=reader)
    result.UpdatePipeline()
    seconds = timing.now() - start
    data = result.GetClientSideObject().GetOutputDataObject(0)
    places = (data.GetAttributesAsFieldData(place) for place in (data.FIELD, data.POINT, data.ROW))
    values = next(each.GetArray(array) for each in places if each and each.HasArray(array))
    ends = list(values.GetRange())
    _delete(result, reader)
    return seconds, ends


def _converted(frame: str) -> str:
    """Raw .vti with point values and colors, which leaves the stock filters the least to do."""
    path = str(Path(frame).with_suffix(".vti"))
    reader = simple.OVFReader(FileName=[frame], ValuesAt="Points")
    simple.SaveData(path, reader, DataMode="Appended", EncodeAppendedData=0, CompressorType="None")
    _delete(reader)
    return path


class _Player:
    def __init__(self, reader: Any, surface: Any) -> None:
        self._times, self._surface = reader.TimestepValues, surface
        self.view = simple.CreateRenderView(ViewSize=[800, 800], OrientationAxesVisibility=0)
        shown = simple.Show(surface, self.view)
        shown.ColorArrayName, shown.MapScalars = ("POINTS", "Color wheel"), 0
        shown.LookupTable = simple.GetColorTransferFunction("Color wheel")
        simple.ResetCamera(self.view)
        simple.Render(self.view)

    def step(self, index: int) -> float:
        start = timing.now()
        self.view.ViewTime = self._times[index]
        simple.Render(self.view)
        self._surface.GetDataInformation()  # The GUI asks for it at every step.
        return timing.now() - start

    def pixels(self) -> Any:
        image = self.view.SMProxy.CaptureWindow(1)
        return np.array(vtk_to_numpy(image.GetPointData().GetScalars())[:, :3], int)


def play_contour(frames: list[str]) -> tuple[float, float, float]:
    """The best seconds of a step, ours and with stock filters, and the share of like pixels."""
    reader = simple.OVFReader(FileName=frames)
    contour = simple.MagnetizationContour(Input=reader)
    converted = simple.XMLImageDataReader(FileName=list(map(_converted, frames)), TimeArray="None")
    mz = simple.ExtractComponent(Input=converted, InputArray=("POINTS", "m"), Component=2)
    stock = simple.Contour(Input=mz, ContourBy=("POINTS", "Result"), Isosurfaces=[0])
    ours, theirs = _Player(reader, contour), _Player(converted, stock)
    # Each frame is shown once, so no cache can help.
    steps = [(ours.step(i), theirs.step(i)) for i in range(1, len(frames))]
    alike = float((np.abs(ours.pixels() - theirs.pixels()).max(axis=1) < 40).mean())
    _delete(ours.view, theirs.view, contour, reader, stock, mz, converted)
    best, their_best = np.min(steps, axis=0).tolist()
    return best, their_best, alike
