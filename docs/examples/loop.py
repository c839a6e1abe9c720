"""Usage: pvbatch loop.py FRAME.omf TABLE.odt STEP PICTURE.png

Draws one step of a run beside the run's curve, with a marker at that step.
"""

import sys

from paraview import simple

run = simple.OVFReader(FileName=sys.argv[1], WholeRun=1)
table = simple.RunTableReader(FileName=sys.argv[2])
marker = simple.FrameMarker(Input=table, Frames=run)

picture = simple.CreateRenderView(OrientationAxesVisibility=0)
simple.Show(run, picture)
simple.Show(simple.FrameLabel(Input=run), picture)
simple.Show(simple.ColorWheelKey(), picture)
chart = simple.CreateXYPlotView()
chart.LegendLocation = "BottomRight"
simple.Show(marker, chart)

layout = simple.CreateLayout()
left = layout.SplitHorizontal(0, 0.6)
layout.AssignView(left, picture)
layout.AssignView(left + 1, chart)
layout.SetSize(900, 400)
simple.ResetCamera(picture)

scene = simple.GetAnimationScene()
scene.UpdateAnimationUsingDataTimeSteps()
scene.AnimationTime = run.TimestepValues[int(sys.argv[3])]
simple.SaveScreenshot(sys.argv[4], layout)
