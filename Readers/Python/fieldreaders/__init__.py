"""Read OVF, BOV, OpenDX, AVS field and PQR files, as numpy arrays or as VTK data sets.

`open` needs only numpy. `read` and the classes named vtk... need any VTK.
"""

from __future__ import annotations

import importlib
from typing import TYPE_CHECKING, Any

from ._files import open as open  # noqa: F401
from ._files import read, write
from ._errors import ReadError, ReadWarning, WriteError

if TYPE_CHECKING:
    from ._run import Frame as Frame  # noqa: F401
    from ._run import Run as Run  # noqa: F401
    from .vtkFieldReadersIO import *  # noqa: F403

# Without `open`, which would hide Python's own.
__all__ = [  # noqa: F405
    "ReadError",
    "ReadWarning",
    "WriteError",
    "read",
    "write",
    "vtkAverageMagnetization",
    "vtkAVSFieldReader",
    "vtkBOVReader",
    "vtkColorWheelKey",
    "vtkDispersion",
    "vtkFieldFileReader",
    "vtkFieldFileWriter",
    "vtkFieldReaderFactory",
    "vtkFrameLabel",
    "vtkFrameMarker",
    "vtkModeMap",
    "vtkMolecularPotential",
    "vtkMolecularSurface",
    "vtkOpenDXReader",
    "vtkOpenDXWriter",
    "vtkOVFReader",
    "vtkOVFWriter",
    "vtkPQRReader",
    "vtkRunTableReader",
    "vtkSkyrmionNumber",
    "vtkSpectrum",
    "vtkVectorArrows",
]


def __getattr__(name: str) -> Any:
    """Import numpy and VTK only for those who use them."""
    if name in ("Frame", "Run"):
        return getattr(importlib.import_module("._run", __name__), name)
    if name.startswith("vtk"):
        classes = importlib.import_module(".vtkFieldReadersIO", __name__)
        return classes if name == "vtkFieldReadersIO" else getattr(classes, name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
