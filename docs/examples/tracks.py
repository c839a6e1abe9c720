"""Usage: pvbatch tracks.py ANY_FRAME.ovf PICTURE.png

Draws the paths of a run's cores over its last frame, above a chart of their positions, and prints
the mean velocity of each.
"""

import sys

import numpy as np
from paraview import servermanager, simple

run = simple.OVFReader(FileName=sys.argv[1], WholeRun=1)
tracks = simple.CoreTracks(Input=run)

table = servermanager.Fetch(tracks)
core, vx, vy = (
    np.array(memoryview(table.GetColumnByName(name))) for name in ("Core", "vx (m/s)", "vy (m/s)")
)
for number in np.unique(core):
    rows = core == number
    print(f"Core {number:.0f}: vx = {vx[rows].mean():.0f} m/s, vy = {vy[rows].mean():.0f} m/s")

picture = simple.CreateRenderView(OrientationAxesVisibility=0)
simple.Show(run, picture)
simple.Show(simple.OutputPort(tracks, 1), picture)
chart = simple.CreateXYPlotView()
simple.Show(tracks, chart)
chart.LegendLocation = "TopLeft"

layout = simple.CreateLayout()
top = layout.SplitVertical(0, 0.55)
layout.AssignView(top, picture)
layout.AssignView(top + 1, chart)
layout.SetSize(900, 640)
simple.ResetCamera(picture)
picture.CameraParallelProjection = 1
picture.CameraParallelScale /= 2.4

scene = simple.GetAnimationScene()
scene.UpdateAnimationUsingDataTimeSteps()
scene.GoToLast()
simple.RenderAllViews()
simple.SaveScreenshot(sys.argv[2], layout)
