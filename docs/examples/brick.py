"""Usage: pvbatch brick.py FILE.bov LEVEL PICTURE.png

Draws a slice through a brick and the surface on which its variable has the value LEVEL.
"""

import sys

from paraview import simple

reader = simple.BOVReader(FileName=sys.argv[1], ValuesAt="Points")
reader.UpdatePipeline()
variable = reader.PointData[0]
print(f"{variable.Name}: from {variable.GetRange()[0]:.3g} to {variable.GetRange()[1]:.3g}")

view = simple.CreateRenderView(ViewSize=[900, 560], OrientationAxesVisibility=0)
middle = simple.Slice(Input=reader)
middle.SliceType.Normal = [0, 0, 1]
surface = simple.Contour(Input=reader, Isosurfaces=[float(sys.argv[2])], ComputeScalars=1)
for part in middle, surface:
    display = simple.Show(part, view)
    simple.ColorBy(display, ("POINTS", variable.Name))
simple.GetColorTransferFunction(variable.Name).RescaleTransferFunction(*variable.GetRange())
display.SetScalarBarVisibility(view, True)
simple.Show(simple.Outline(Input=reader), view)

view.CameraFocalPoint, view.CameraPosition, view.CameraViewUp = [0, 0, 0], [0.6, 0.3, 1], [0, 1, 0]
simple.ResetCamera(view)
simple.SaveScreenshot(sys.argv[3], view)
