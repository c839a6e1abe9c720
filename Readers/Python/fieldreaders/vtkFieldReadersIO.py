"""The VTK classes for any VTK. Where the C++ module is built, its wrapper takes this place."""

from ._vtk.classes import CLASSES

globals().update(CLASSES)
