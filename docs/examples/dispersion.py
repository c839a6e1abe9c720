"""Usage: pvbatch dispersion.py ANY_FRAME.ovf PICTURE.png

Draws the dispersion along x, and prints the strongest wave.
"""

import sys

from paraview import servermanager, simple
from vtkmodules.util.numpy_support import vtk_to_numpy

run = simple.OVFReader(FileName=sys.argv[1], WholeRun=1)
dispersion = simple.Dispersion(Input=run, Axis="X")

view = simple.CreateRenderView(ViewSize=[900, 560])
simple.Show(dispersion, view).SetScalarBarVisibility(view, True)
simple.ResetCamera(view)
view.GetActiveCamera().Zoom(1.35)
simple.SaveScreenshot(sys.argv[2], view)

plane = servermanager.Fetch(dispersion)
k, f, _ = plane.GetPoint(vtk_to_numpy(plane.GetPointData().GetArray("Amplitude")).argmax())
print(f"Strongest wave: {k:+.3f} rad/nm, {f:.0f} GHz")
