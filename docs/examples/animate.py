"""Usage: pvbatch animate.py ANY_FRAME.omf MOVIE

Saves a whole run. MOVIE is a video such as run.ogv, or run.png for numbered pictures.
"""

import sys

from paraview import simple

run = simple.OVFReader(FileName=sys.argv[1], WholeRun=1)

view = simple.CreateRenderView(ViewSize=[640, 480], OrientationAxesVisibility=0)
simple.Show(run, view)
simple.Show(simple.FrameLabel(Input=run), view)
simple.Show(simple.ColorWheelKey(), view)
simple.ResetCamera(view)
simple.GetAnimationScene().UpdateAnimationUsingDataTimeSteps()
simple.SaveAnimation(sys.argv[2], view, FrameRate=10)
