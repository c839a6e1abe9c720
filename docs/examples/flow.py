"""Usage: pvbatch flow.py FILE.fld PICTURE.png

Draws streamlines of the array "velocity", colored by "pressure", inside the translucent mesh.
"""

import sys

from paraview import simple

reader = simple.AVSFieldReader(FileName=sys.argv[1])
reader.UpdatePipeline()
print("Arrays:", ", ".join(reader.PointData.keys()))

seeds = simple.MaskPoints(Input=simple.CellCenters(Input=reader), OnRatio=41)
lines = simple.StreamTracerWithCustomSource(Input=reader, SeedSource=seeds, Vectors="velocity")
lines.UpdatePipeline()
print("Streamlines:", lines.GetDataInformation().GetNumberOfCells())

view = simple.CreateRenderView(ViewSize=[900, 560], OrientationAxesVisibility=0)
walls = simple.Show(simple.ExtractSurface(Input=reader), view, Opacity=0.2)
walls.ColorArrayName = ["POINTS", ""]
display = simple.Show(lines, view, LineWidth=2)
simple.ColorBy(display, ("POINTS", "pressure"))
display.SetScalarBarVisibility(view, True)

view.CameraFocalPoint, view.CameraPosition, view.CameraViewUp = [0, 0, 0], [0.2, -0.5, 1], [0, 1, 0]
simple.ResetCamera(view)
view.GetActiveCamera().Zoom(1.2)
simple.SaveScreenshot(sys.argv[2], view)
