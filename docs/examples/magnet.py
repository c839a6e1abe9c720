"""Usage: pvbatch magnet.py FILE.omf PICTURE.png

Draws a magnetization with arrows, key and labels, and prints its skyrmion number.
"""

import sys

from paraview import servermanager, simple

reader = simple.OVFReader(FileName=sys.argv[1])
reader.UpdatePipeline()
charge = simple.SkyrmionNumber(Input=reader)
numbers = servermanager.Fetch(charge).GetFieldData().GetArray("Skyrmion number")
print(f"Skyrmion number: {numbers.GetValue(0):.3f}")

view = simple.CreateRenderView(ViewSize=[900, 560], OrientationAxesVisibility=0)
simple.Show(reader, view)
simple.Show(simple.VectorArrows(Input=reader), view)
simple.Show(simple.ColorWheelKey(), view)
simple.Show(simple.FrameLabel(Input=reader), view)
simple.Show(simple.OutputPort(charge, 1), view, WindowLocation="Lower Left Corner")
view.CameraFocalPoint, view.CameraPosition, view.CameraViewUp = [0, 0, 0], [0, -1, 0.8], [0, 0, 1]
simple.ResetCamera(view)
view.GetActiveCamera().Zoom(1.6)
simple.SaveScreenshot(sys.argv[2], view)
