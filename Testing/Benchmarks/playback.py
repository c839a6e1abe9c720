"""Plays a run in a view of its own, in pvpython."""

from __future__ import annotations

from pathlib import Path

import numpy as np
import timing
from file_values import Array
from paraview import simple
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkIOImage import vtkPNGReader
from vtkmodules.vtkIOXML import vtkXMLImageDataWriter


def convert(frame: str) -> str:
    """To raw .vti, which is the fastest for ParaView's own reader."""
    path = str(Path(frame).with_suffix(".vti"))
    reader = simple.OpenDataFile(frame)
    # The texture is the plugin's way to draw, and would only slow the other reader down.
    reader.ForDisplay = 0
    reader.UpdatePipeline()
    writer = vtkXMLImageDataWriter()
    writer.SetInputData(reader.GetClientSideObject().GetOutputDataObject(0))
    writer.SetFileName(path)
    writer.SetCompressorTypeToNone()
    writer.EncodeAppendedDataOff()
    writer.Write()
    simple.Delete(reader)
    return path


class Playback:
    def __init__(self, frames: list[str], look: dict[str, object] | None = None) -> None:
        """Shows the first frame as Apply does, and then sets the properties in `look`."""
        self._reader = simple.OpenDataFile(frames)
        self._view = simple.CreateRenderView(ViewSize=[800, 800], OrientationAxesVisibility=0)
        shown = simple.Show(self._reader, self._view)
        if look:
            for name, value in look.items():
                setattr(shown, name, value)
            shown.LookupTable = simple.GetColorTransferFunction(shown.ColorArrayName[1])
        simple.ResetCamera(self._view)
        simple.Render(self._view)

    def step(self, index: int) -> float:
        """The seconds until the frame is on the screen."""
        start = timing.now()
        self._view.ViewTime = self._reader.TimestepValues[index]
        simple.Render(self._view)
        self._reader.GetDataInformation()  # The GUI asks for it at every step.
        return timing.now() - start

    def pixels(self, scratch: Path) -> Array:
        simple.SaveScreenshot(str(scratch), self._view)
        image = vtkPNGReader()
        image.SetFileName(str(scratch))
        image.Update()
        return np.array(vtk_to_numpy(image.GetOutput().GetPointData().GetScalars())[:, :3], int)

    def close(self) -> None:
        simple.Delete(self._view)
        simple.Delete(self._reader)
