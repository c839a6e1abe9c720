"""Usage: pvbatch animate.py ANY_FRAME.omf MOVIE

Saves a whole run. MOVIE is a video such as run.ogv, or run.png for numbered pictures.
"""

import sys

from paraview import simple

run = simple.OVFReader(FileName=sys.argv[1], WholeRun=1)
clock = simple.AnnotateTimeFilter(Input=run, Scale=1e9, Format="{time:.3f} ns")

view = simple.CreateRenderView(ViewSize=[640, 480], OrientationAxesVisibility=0)
simple.Show(run, view)
simple.Show(clock, view)
simple.ResetCamera(view)
simple.GetAnimationScene().UpdateAnimationUsingDataTimeSteps()
simple.SaveAnimation(sys.argv[2], view, FrameRate=10)
