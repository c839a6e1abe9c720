"""The VTK classes for any VTK. Where the C++ module is built, its wrapper of this name goes first."""

from ._vtk.classes import CLASSES

globals().update(CLASSES)
