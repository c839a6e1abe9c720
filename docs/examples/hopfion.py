"""Usage: pvbatch hopfion.py FILE.ovf PICTURE.png

Draws the torus of a hopfion beside the linked preimages of +x and -x, and prints its Hopf index.
"""

import sys

from paraview import servermanager, simple

reader = simple.OVFReader(FileName=sys.argv[1])
index = simple.HopfIndex(Input=reader)
number = servermanager.Fetch(index).GetFieldData().GetArray("Hopf index").GetValue(0)
print(f"Hopf index: {number:.2f}")

torus = simple.CreateRenderView(OrientationAxesVisibility=0)
simple.Show(simple.MagnetizationContour(Input=reader), torus)
simple.Show(simple.ColorWheelKey(), torus)
links = simple.CreateRenderView(OrientationAxesVisibility=0)
for direction in [1, 0, 0], [-1, 0, 0]:
    simple.Show(simple.MagnetizationContour(Input=reader, Direction=direction, Level=0.95), links)
simple.Show(simple.OutputPort(index, 1), links)

layout = simple.CreateLayout()
left = layout.SplitHorizontal(0, 0.5)
layout.AssignView(left, torus)
layout.AssignView(left + 1, links)
layout.SetSize(900, 420)
for view in torus, links:
    view.CameraFocalPoint, view.CameraPosition, view.CameraViewUp = [0, 0, 0], [1, -2, 3], [0, 0, 1]
    simple.ResetCamera(view)
    view.GetActiveCamera().Zoom(1.3)
simple.SaveScreenshot(sys.argv[2], layout)
