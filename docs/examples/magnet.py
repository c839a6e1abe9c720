"""Usage: pvbatch magnet.py FILE.omf PICTURE.png

Draws a magnetization with arrows, and prints its skyrmion number.
"""

import sys

from paraview import servermanager, simple

reader = simple.OVFReader(FileName=sys.argv[1])
charge = servermanager.Fetch(simple.SkyrmionNumber(Input=reader))
print(f"Skyrmion number: {charge.GetFieldData().GetArray('Skyrmion number').GetValue(0):.3f}")

view = simple.CreateRenderView(ViewSize=[900, 560], OrientationAxesVisibility=0)
simple.Show(reader, view)
simple.Show(simple.VectorArrows(Input=reader), view)
view.CameraFocalPoint, view.CameraPosition, view.CameraViewUp = [0, 0, 0], [0, -1, 0.8], [0, 0, 1]
simple.ResetCamera(view)
view.GetActiveCamera().Zoom(1.75)
simple.SaveScreenshot(sys.argv[2], view)
